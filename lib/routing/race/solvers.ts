// The solvers and the judge of a race, and the digests that show when one has changed.
import { resolve } from "node:path";
import { fileDigest, modulesDigest } from "../../base/system/file_digest.ts";
import { runProcess } from "../../base/system/process.ts";
import { findProgram, shellWord } from "../../base/system/programs.ts";
import { selfCode, selfCommand, selfEnvironment, VERSION } from "../../base/system/self.ts";
import { InputError, quote } from "../../base/text/errors.ts";
import type { ProblemOptions } from "../../problem/formats/problem_file.ts";
import type { Objective } from "../../problem/solutions/costs.ts";
import type { Judge, Solver } from "./results.ts";
import { filesOf, pathOf } from "./solver_files.ts";

/** The command that stands for BROUTE's own solver. */
export const OWN_SOLVER = "broute";
/** Stands for all of BROUTE's files. No path is written like this. */
const OWN_CODE = "BROUTE's own code";

export async function findSolver(name: string, command: string): Promise<Solver> {
  if (command === OWN_SOLVER) {
    return { name, command, files: { [OWN_CODE]: digestOf(OWN_CODE, command)! } };
  }
  return { name, command, files: await findFiles(command, `the solver ${quote(name)}`) };
}

export async function findJudge(command: string): Promise<Judge> {
  return { command, files: await findFiles(command, "the judge"), workingFolder: resolve() };
}

/** Refuses a command whose program is plainly not there. */
async function findFiles(command: string, owner: string): Promise<Solver["files"]> {
  const program = /^[\w./+-]+(?=\s|$)/.exec(command)?.[0];
  if (program && !findProgram(program)) {
    const lookUp = await runProcess(["/bin/sh", "-c", 'command -v -- "$1"', "sh", program]);
    if (lookUp.code !== 0) {
      const hint = findProgram(`./${program}`)
        ? `. For the one in this folder, write ./${program}`
        : "";
      throw new InputError(
        `Cannot run ${owner}: found no command ${quote(program, 200)}${hint}`,
      );
    }
  }
  const files = filesOf(command).map((word) => [word, digestOf(word, command)]);
  return Object.fromEntries(files.filter(([, digest]) => digest));
}

function digestOf(word: string, command: string): string | undefined {
  if (word !== OWN_CODE) return fileDigest(pathOf(word, command));
  const { folder, file } = selfCode();
  return (folder ? modulesDigest(folder) : file && fileDigest(file)) || VERSION;
}

/** The first of a solver's files that is no longer what it was. It is quick unless one was touched. */
export function changedFile({ command, files }: Solver | Judge): string | undefined {
  return Object.keys(files).find((word) =>
    (digestOf(word, command) ?? files[word]) !== files[word]
  );
}

/** With placeholders. */
export function ownSolverCommand(
  { distance, capacity, vehicles, readAs, ignoresConstraints, isOpen }: ProblemOptions,
  objective: Objective,
): string {
  const flags = Object.entries({
    distance,
    objective,
    capacity,
    vehicles,
    "read-as": readAs?.join(","),
  })
    .flatMap(([flag, value]) => value === undefined ? [] : [`--${flag}=${value}`]);
  return [
    ...[...selfEnvironment(), ...selfCommand()].map(shellWord),
    "solve {instance} --time {seconds} --seed {seed} --stream",
    ...flags.map(shellWord),
    ...ignoresConstraints ? ["--ignore-constraints"] : [],
    ...isOpen ? ["--open"] : [],
  ].join(" ");
}
