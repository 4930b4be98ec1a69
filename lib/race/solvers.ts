// The solvers of a race, and the digests that show when one has changed.
import { homedir } from "node:os";
import { resolve } from "node:path";
import { VERSION } from "../campaign/loop/manifest.ts";
import type { ProblemOptions } from "../formats/problem_file.ts";
import type { Solver } from "../results/race.ts";
import { fileDigest, modulesDigest } from "../system/file_digest.ts";
import { runProcess } from "../system/process.ts";
import { findProgram, shellWord } from "../system/programs.ts";
import { selfCode, selfCommand } from "../system/self.ts";
import { InputError, quote } from "../text/errors.ts";

/** The command that stands for BROUTE's own solver. */
export const OWN_SOLVER = "broute";
/** Stands for all of BROUTE's files. No path is written like this. */
const OWN_CODE = "BROUTE's own code";

/** A word of a command, with the `>` or `tee` before it that would make it an output. */
const WORD = /(>\s*|\btee\s+(?:-a\s+)?)?((?:[^\s"'`;&|<>()=]|"[^"]*"|'[^']*')+)/g;

/** Refuses a command whose program is plainly not there. */
export async function findSolver(name: string, command: string): Promise<Solver> {
  if (command === OWN_SOLVER) {
    return { name, command, files: { [OWN_CODE]: digestOf(OWN_CODE, false)! } };
  }
  const program = /^[\w./+-]+(?=\s|$)/.exec(command)?.[0];
  if (program && !findProgram(program)) {
    const lookUp = await runProcess(["/bin/sh", "-c", 'command -v -- "$1"', "sh", program]);
    if (lookUp.code !== 0) {
      const hint = findProgram(`./${program}`)
        ? `. For the one in this folder, write ./${program}`
        : "";
      throw new InputError(
        `Cannot run the solver ${quote(name)}: found no command ${quote(program, 200)}${hint}`,
      );
    }
  }
  const files = namesIn(command).flatMap((word) => {
    const found = digestOf(word, word === program);
    return found === undefined ? [] : [[word, found]];
  });
  return { name, command, files: Object.fromEntries(files) };
}

/** The words of a command that could name a file which it reads, also within quotes. */
function namesIn(command: string): string[] {
  return [...command.matchAll(WORD)].filter(([, output]) => !output).flatMap(([, , word]) => {
    const bare = word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2");
    return bare === word ? [word] : [bare, ...namesIn(bare)];
  }).filter((word) => !word.endsWith(".log"));
}

function digestOf(word: string, isProgram: boolean): string | undefined {
  if (word === OWN_CODE) {
    const { folder, file } = selfCode();
    return (folder ? modulesDigest(folder) : file && fileDigest(file)) || VERSION;
  }
  const path = word.replace(/^~(?=\/)/, () => homedir())
    .replace(/\$\{?(\w+)\}?/g, (typed, name) => Deno.env.get(name) ?? typed);
  return fileDigest((isProgram && findProgram(path)) || resolve(path));
}

/** The first of a solver's files that is no longer what it was. It is quick unless one was touched. */
export function changedFile({ command, files }: Solver): string | undefined {
  return Object.keys(files).find((word) =>
    (digestOf(word, command.startsWith(word)) ?? files[word]) !== files[word]
  );
}

/** The command with placeholders that the shell is to run. BROUTE's own reads the file as the judge does. */
export function templateOf({ command }: Solver, options: ProblemOptions): string {
  if (command !== OWN_SOLVER) return command;
  const { distance, capacity, readAs, ignoresConstraints } = options;
  const flags = Object.entries({ distance, capacity, "read-as": readAs?.join(",") })
    .flatMap(([flag, value]) => value === undefined ? [] : [`--${flag}=${value}`]);
  return [
    ...selfCommand().map(shellWord),
    "solve {instance} --time {seconds} --seed {seed} --stream",
    ...flags.map(shellWord),
    ...ignoresConstraints ? ["--ignore-constraints"] : [],
  ].join(" ");
}
