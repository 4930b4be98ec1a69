// The files that a solver's command depends on: those that it names, and what a script may import.
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, extname, join, resolve } from "node:path";
import { fileDigest } from "../../base/system/file_digest.ts";
import { readInPieces } from "../../base/system/files.ts";
import { findProgram } from "../../base/system/programs.ts";
import { distinct } from "../../base/text/lists.ts";

/** A word of a command, with the `>` or `tee` before it that would make it an output. */
const WORD = /(>\s*|\btee\s+(?:-a\s+)?)?((?:[^\s"'`;&|<>()=]|"[^"]*"|'[^']*')+)/g;

interface ScriptKind {
  /** As the first line of a script names it. */
  readonly interpreter: RegExp;
  /** The endings of the files that such a script can load. */
  readonly endings: readonly string[];
}

const PYTHON: ScriptKind = { interpreter: /python|pypy/, endings: [".py", ".pyx", ".so"] };
const SHELL: ScriptKind = { interpreter: /\b(ba|da|z|k)?sh\b/, endings: [".sh", ".bash"] };
const SCRIPT_KINDS: readonly ScriptKind[] = [
  PYTHON,
  SHELL,
  { interpreter: /node|deno|bun/, endings: [".js", ".mjs", ".cjs", ".ts", ".mts", ".wasm"] },
  { interpreter: /julia/, endings: [".jl"] },
  { interpreter: /Rscript/, endings: [".r"] },
  { interpreter: /ruby/, endings: [".rb"] },
  { interpreter: /perl/, endings: [".pl", ".pm"] },
  { interpreter: /lua/, endings: [".lua"] },
  { interpreter: /octave/, endings: [".m"] },
  { interpreter: /java/, endings: [".java", ".jar", ".class"] },
];
/** These mark a folder of installed packages, or of a race's results. */
const FOREIGN_MARKS = ["pyvenv.cfg", "conda-meta", ".package-lock.json", "runs.jsonl"];
/** A script in a home folder may have millions of files below it. The nearest come first. */
const MOST_FOLDERS = 2000;

/** The file that a word of a command stands for. */
export function pathOf(word: string, command: string): string {
  const path = word.replace(/^~(?=\/)/, () => homedir())
    .replace(/\$\{?(\w+)\}?/g, (typed, name) => Deno.env.get(name) ?? typed);
  return (`${command} `.startsWith(`${word} `) && findProgram(path)) || resolve(path);
}

const kindByEnding = (name: string): ScriptKind | undefined =>
  SCRIPT_KINDS.find(({ endings }) => endings.includes(extname(name).toLowerCase()));

export const isCode = (name: string): boolean => kindByEnding(name) !== undefined;

/** As words for `pathOf`. */
export function filesOf(command: string): string[] {
  const isFile = (word: string): boolean => fileDigest(pathOf(word, command)) !== undefined;
  const files = new Set(namesIn(command).filter(isFile));
  const texts = [command], beside: string[] = [];
  // The loop also reaches what it adds, since a shell script may start a script of another kind.
  for (const word of files) {
    const path = pathOf(word, command), start = startOf(path);
    const firstLine = /^#!.*/.exec(start)?.[0] ?? "";
    const kind = kindByEnding(word) ?? SCRIPT_KINDS.find((one) => one.interpreter.test(firstLine));
    // A program from the PATH, such as python3, may be a script too, but its folder is not the solver's.
    if (!kind || (!isCode(word) && !word.includes("/") && path !== resolve(word))) continue;
    beside.push(...filesBelow(path === resolve(word) ? dirname(word) : dirname(path), kind));
    if (kind !== SHELL) continue;
    texts.push(start);
    for (
      const name of namesIn(start).flatMap((
        one,
      ) => [one, join(dirname(word), one.replace(/.*\//, ""))])
    ) {
      if (isFile(name) && (isCode(name) || findProgram(pathOf(name, command)))) files.add(name);
    }
  }
  const startsModule = texts.some((text) => /(python|pypy)\S*\s+(-\w+\s+)*-m\s/.test(text));
  return distinct([...files, ...beside, ...startsModule ? filesBelow(".", PYTHON) : []]);
}

/** The words of a command that could name a file which it reads, also within quotes or after `cd`. */
function namesIn(command: string): string[] {
  const words = [...command.matchAll(WORD)].filter(([, output]) => !output).flatMap(
    ([, , word]) => {
      const bare = word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2");
      return bare === word ? [word] : [bare, ...namesIn(bare)];
    },
  ).filter((word) => !word.endsWith(".log"));
  const folders = words.filter((_, i) => words[i - 1] === "cd");
  return [...words, ...folders.flatMap((folder) => words.map((word) => join(folder, word)))];
}

function startOf(path: string): string {
  return readInPieces(path, 0, (pieces) => new TextDecoder().decode([...pieces()][0]));
}

function filesBelow(top: string, { endings }: ScriptKind): string[] {
  const folders = [top], files: string[] = [];
  for (const folder of folders) {
    for (const { name, isDirectory } of entriesOf(folder)) {
      const path = join(folder, name);
      if (endings.includes(extname(name).toLowerCase())) files.push(path);
      if (!isDirectory || folders.length >= MOST_FOLDERS) continue;
      if (!FOREIGN_MARKS.some((mark) => existsSync(join(path, mark)))) folders.push(path);
    }
  }
  return files;
}

/** Without hidden ones. What cannot be listed cannot be imported either. */
function entriesOf(folder: string): Deno.DirEntry[] {
  try {
    return [...Deno.readDirSync(folder)].filter(({ name }) => !name.startsWith("."))
      .sort((a, b) => a.name < b.name ? -1 : 1);
  } catch {
    return [];
  }
}
