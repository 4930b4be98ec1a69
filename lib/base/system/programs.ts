// Finding programs, and the words of their command lines.
import { delimiter, join, resolve } from "node:path";
import { InputError, quote } from "../text/errors.ts";

/** The full path of a program, looked up as a shell would. */
export function findProgram(name: string): string | undefined {
  const folders = (Deno.env.get("PATH") ?? "").split(delimiter).filter((folder) => folder !== "");
  return (name.includes("/") ? [name] : folders.map((folder) => join(folder, name)))
    .map((path) => resolve(path))
    .find(isExecutable);
}

export function isExecutable(path: string): boolean {
  try {
    const { isFile, mode } = Deno.statSync(path);
    return isFile && ((mode ?? 0o111) & 0o111) !== 0;
  } catch {
    return false;
  }
}

/** Splits a command at spaces, except within quotes. Nothing is expanded. */
export function splitWords(command: string): string[] {
  if (isExecutable(command) && command.includes("/")) return [command];
  const word = /(?:[^\s"']|"[^"]*"|'[^']*')+/g;
  if (command.replace(word, "").trim() !== "") {
    throw new InputError(`Cannot split ${quote(command, 200)} into words: a quote is still open`);
  }
  return (command.match(word) ?? []).map((text) => text.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

/** One word for a shell, whatever it holds. */
export function shellWord(text: string): string {
  return /^[\w./:=@%+,-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
