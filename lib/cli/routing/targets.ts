// The files that `solve` and `verify` write. They are checked first, so that no result is lost.
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { accessing, createFiles, makeFolder, writeWhole } from "../../base/system/files.ts";
import { InputError, quotePath } from "../../base/text/errors.ts";
import { output, STANDARD_OUTPUT } from "../terminal.ts";

/** Two names of one file give the same, whether or not it exists yet. */
function truePath(path: string): string {
  try {
    return Deno.realPathSync(path);
  } catch {
    const whole = resolve(path), folder = dirname(whole);
    return folder === whole ? whole : join(truePath(folder), basename(whole));
  }
}

/** A terminal or a pipe, which writing does not replace. */
export function isStream(path: string): boolean {
  if (path === STANDARD_OUTPUT) return true;
  if (!existsSync(path)) return false;
  const { isFile, isDirectory } = Deno.statSync(path);
  return !isFile && !isDirectory;
}

export function checkTargets(
  paths: readonly string[],
  inputs: readonly string[],
  mayReplace: boolean,
): void {
  if (paths.filter((path) => path === STANDARD_OUTPUT).length > 1) {
    throw new InputError("Cannot write two things to standard output: give one of them a file");
  }
  const files = paths.filter((path) => !isStream(path));
  files.forEach((path, index) => {
    const refuse = (cause: string): never => {
      throw new InputError(`Cannot write ${quotePath(path)}: ${cause}`);
    };
    const isSame = (other: string): boolean => truePath(other) === truePath(path);
    const exists = existsSync(path);
    if (inputs.some(isSame)) refuse("it is a file being read");
    if (files.slice(0, index).some(isSame)) refuse("both --out and --plot name it");
    if (path.endsWith("/") || (exists && Deno.statSync(path).isDirectory)) {
      refuse("it is a folder, expected the name of a file");
    }
    if (exists && !mayReplace) refuse("it exists. To replace it, add --force");
    let dir = dirname(truePath(path));
    while (!existsSync(dir)) dir = dirname(dir);
    accessing("write", path, () => Deno.removeSync(Deno.makeTempFileSync({ dir })));
  });
}

export function writeTarget(path: string, content: string | Uint8Array, mayReplace: boolean): void {
  if (path === STANDARD_OUTPUT) return output(content);
  // A file may have appeared during the search.
  if (!mayReplace && !isStream(path)) {
    return createFiles(dirname(path), { [basename(path)]: content });
  }
  makeFolder(dirname(path));
  writeWhole(path, content);
}
