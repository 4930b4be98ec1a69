// What `race` is given: its solvers, its time limits and its instances.
import { resolve } from "node:path";
import { fileDigest } from "../../base/system/file_digest.ts";
import { InputError, quote, quotePath } from "../../base/text/errors.ts";
import { parseDecimal, printable } from "../../base/text/text.ts";
import { loadEach } from "../../problem/files/folders.ts";
import { type LoadedProblem, loadProblem } from "../../problem/files/problem_files.ts";
import { loadBestKnown, SOLUTION_FILE } from "../../problem/files/solution_files.ts";
import type { ProblemOptions } from "../../problem/formats/problem_file.ts";
import { settleConvention } from "../../problem/solutions/convention.ts";
import { count } from "../../render/format.ts";
import { hasPlaceholder, misspellings } from "../../routing/race/command.ts";
import {
  type RaceDesign,
  type RaceInstance,
  type Solver,
  sortLimits,
  type TimeLimit,
} from "../../routing/race/results.ts";
import { findSolver, OWN_SOLVER } from "../../routing/race/solvers.ts";
import { checkable } from "../../routing/verify/check_files.ts";
import { note } from "../terminal.ts";

const LIMIT_RANGE = [0.001, 1_000_000];

export async function readSolvers(typed: readonly string[]): Promise<Solver[]> {
  const solvers: Solver[] = [];
  for (const text of typed) {
    const [, name, command] = /^\s*([^=/{]*?)\s*=\s*(.*?)\s*$/s.exec(
      text === OWN_SOLVER ? `${text}=${text}` : text,
    ) ?? [];
    if (!name || !command || name !== printable(name)) {
      throw new InputError(
        `--solver has ${quote(text, 200)}, expected ${OWN_SOLVER} or NAME=COMMAND, such as ` +
          "'hgs=./hgs {instance} {solution} -t {seconds} -seed {seed}'",
      );
    }
    if (solvers.some((one) => one.name === name)) {
      throw new InputError(`--solver has the name ${quote(name)} twice: give each solver its own`);
    }
    solvers.push(await findSolver(name, command));
  }
  solvers.forEach(warnOfSlips);
  return solvers;
}

function warnOfSlips({ name, command }: Solver): void {
  const warn = (text: string): void => note(`Warning: the command of ${name} ${text}`, "yellow");
  const slips = misspellings(command);
  for (const { typed, meant } of slips) {
    warn(`has ${typed}, which is left to the shell. Did you mean {${meant}}?`);
  }
  if (command !== OWN_SOLVER && slips.length === 0 && !hasPlaceholder(command, "instance")) {
    warn("has no {instance}, so it is not told which file to solve.");
  }
}

export function readLimits(typed: readonly string[]): TimeLimit[] {
  const [least, most] = LIMIT_RANGE;
  return sortLimits(typed.map((text) => {
    const unit = text.endsWith("n") ? "n" : "", amount = parseDecimal(text.replace(/n$/, ""));
    if (amount >= least && amount <= most) return amount + unit;
    throw new InputError(
      `--time has ${quote(text)}, expected seconds from ${least} to ${most}, such as 10, ` +
        "or 2.4n for 2.4 seconds for each customer",
    );
  }));
}

/** An instance, and why its distance rule is the one that it is. */
export interface Entered {
  readonly instance: RaceInstance;
  readonly reason: string;
}

/** The smallest first. Each file is read now, so that a bad one shows before any run. */
export function readInstances(paths: readonly string[], options: ProblemOptions): Entered[] {
  const load = (path: string): LoadedProblem => {
    if (!SOLUTION_FILE.test(path)) return checkable(loadProblem(path, options));
    throw new InputError(
      `Cannot race on ${
        quotePath(path)
      }: it is a solution. Name only the instances, or their folder`,
    );
  };
  return loadEach(paths, load, { wantsBestKnown: true, onNote: note })
    .map(({ name, file }) => settle(name, file)).toArray()
    .sort((a, b) => a.instance.n - b.instance.n);
}

/** An instance's distance rule and best known cost are settled once, for all of its runs. */
function settle(name: string, file: LoadedProblem): Entered {
  const { path, n, options, ignored } = file, digest = fileDigest(path);
  if (digest === undefined) {
    throw new InputError(
      `Cannot race on ${quotePath(path)}: solvers need a file that they can read again`,
    );
  }
  const known = loadBestKnown(path, file, note);
  const { problem: { metric }, reason, reference, notes } = settleConvention(file, { known });
  for (const text of notes) note(`${quotePath(path)}: ${text}`);
  return {
    reason: known ? reason.replace(quotePath(known.path), "the best known solution") : reason,
    instance: {
      ...{ name, path: resolve(path), digest, n, options, ignored },
      rule: metric.name,
      ruleWords: metric.words,
      isUnrounded: Boolean(metric.isUnrounded),
      bestKnown: reference?.cost,
      bestKnownRoutes: reference?.routes,
      bestKnownCaveat: reference?.caveat,
    },
  };
}

/** Says which rule each instance has in a design. A stored race may have another than today's. */
export function noteRules(entered: readonly Entered[], { instances }: RaceDesign): void {
  const inDesign = new Map(instances.map((one) => [one.name, one]));
  const rulingOf = ({ instance, reason }: Entered): string => {
    const { rule, ruleWords } = inDesign.get(instance.name)!;
    const why = ruleWords === instance.ruleWords
      ? reason
      : `as in this folder's runs (a new --out would get ${instance.rule})`;
    return `${rule} distances, ${why}: ${ruleWords}`;
  };
  for (const [ruling, own] of Map.groupBy(entered, rulingOf)) {
    note(`${own.length > 1 ? count(own.length, "instance") : own[0].instance.name}: ${ruling}`);
  }
}
