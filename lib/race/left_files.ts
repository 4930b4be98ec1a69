// Reads the solution file that a solver has left, which may be anything at all.
import { join } from "node:path";
import { listFolder, readBytes } from "../system/files.ts";
import { InputError, quote } from "../text/errors.ts";

const MOST_NAMED = 3;

function sizeOfFile(path: string): number | undefined {
  try {
    const { isFile, size } = Deno.statSync(path);
    return isFile ? size : undefined;
  } catch {
    return undefined;
  }
}

/** Only an ordinary file is opened: a pipe would never end. */
export function readLeftFile(path: string, mostBytes: number): Uint8Array {
  const size = sizeOfFile(path);
  if (size === undefined) throw new InputError("it wrote no file at {solution}");
  if (size <= mostBytes) return readBytes(path);
  throw new InputError(`it wrote a file of ${size} bytes, far more than any solution has`);
}

/** The one `.sol` file in a folder, or else its only file. */
export function findLeftFile(folder: string): string {
  const files = listFolder(folder).filter((name) => sizeOfFile(join(folder, name)) !== undefined);
  const solutions = files.filter((name) => /\.sol$/i.test(name));
  const candidates = solutions.length > 0 ? solutions : files;
  if (candidates.length === 1) return join(folder, candidates[0]);
  const names = candidates.slice(0, MOST_NAMED).map((name) => quote(name)).join(", ");
  throw new InputError(
    candidates.length === 0
      ? "it left no file in {folder}"
      : `it left ${candidates.length} files in {folder}, such as ${names}, expected one .sol file`,
  );
}
