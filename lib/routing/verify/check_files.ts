// Judges the solution files that `verify` is given. One bad file never hides the others.
import { join, resolve } from "node:path";
import { listFolder } from "../../base/system/files.ts";
import { InputError, quotePath } from "../../base/text/errors.ts";
import { count } from "../../base/text/text.ts";
import { listConstraints } from "../../problem/constraints.ts";
import { isCompanionFile, isOtherKindOfFile } from "../../problem/files/folders.ts";
import { type LoadedProblem, loadProblem } from "../../problem/files/problem_files.ts";
import {
  loadBestKnown,
  loadSolution,
  type NamedSolution,
  SOLUTION_FILE,
  solutionBeside,
} from "../../problem/files/solution_files.ts";
import type { ProblemOptions } from "../../problem/formats/problem_file.ts";
import { gapTo } from "../../problem/solutions/best_known.ts";
import { settleConvention } from "../../problem/solutions/convention.ts";
import type { Objective } from "../../problem/solutions/costs.ts";
import { judge } from "../../problem/solutions/judge.ts";
import { listOf } from "../../render/format.ts";
import type { Outcome, Verdict } from "./verdict_lines.ts";

export interface VerifyPlan {
  readonly options: ProblemOptions;
  readonly objective?: Objective;
  onNote(text: string): void;
}

export function loadCheckable(path: string, options: ProblemOptions): LoadedProblem {
  if (SOLUTION_FILE.test(path)) {
    throw new InputError(
      `Cannot verify ${quotePath(path)}: the instance comes first, as in ` +
        "`broute verify X-n101-k25.vrp mine.sol`",
    );
  }
  return checkable(loadProblem(path, options));
}

/** Refuses a problem whose routes could not honestly be called feasible. */
export function checkable(file: LoadedProblem): LoadedProblem {
  const { path, unsupported } = file;
  if (unsupported.length === 0) return file;
  throw new InputError(
    `Cannot verify routes for ${quotePath(path)}: it has ${listConstraints(unsupported)}, ` +
      "which cannot be checked. To check only the customers and the capacity, " +
      "add --ignore-constraints. `broute race --judge` takes a checker of your own",
  );
}

export function verifySolutions(
  file: LoadedProblem,
  paths: readonly string[],
  plan: VerifyPlan,
): Outcome[] {
  const { onNote } = plan, beside = solutionBeside(file.path);
  const isBeside = (path: string): boolean =>
    beside !== undefined && resolve(path) === resolve(beside);
  const known = paths.every(isBeside) ? undefined : loadBestKnown(file.path, file, onNote);
  return paths.map((path) => {
    try {
      const own = loadSolution(path, file, onNote);
      return verdictOn(file, { own, known: isBeside(path) ? own : known }, plan);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { instance: file.path, solution: path, error: error.message };
    }
  });
}

function verdictOn(
  file: LoadedProblem,
  solutions: { own: NamedSolution; known?: NamedSolution },
  { objective: asked, onNote }: VerifyPlan,
): Verdict {
  const { own } = solutions, { notes, ...convention } = settleConvention(file, solutions, asked);
  const { problem, objective, reference } = convention;
  for (const text of notes) onNote(`${quotePath(file.path)}: ${text}`);
  const judgement = judge(problem, own);
  return {
    ...convention,
    instance: file.path,
    solution: own.path,
    written: own,
    judgement,
    gap: judgement.feasible && reference ? gapTo(reference, judgement, objective) : undefined,
    ignored: file.ignored,
  };
}

/** Each instance in a folder that has a solution beside it. */
export function verifyFolder(folder: string, plan: VerifyPlan): Outcome[] {
  const { options, onNote } = plan;
  const files = listFolder(folder).map((name) => join(folder, name));
  const pairs = files.filter((path) => !isCompanionFile(path))
    .map((instance) => ({ instance, solution: solutionBeside(instance) }));
  const outcomes = pairs.flatMap(({ instance, solution }): Outcome[] => {
    try {
      return solution ? verifySolutions(loadCheckable(instance, options), [solution], plan) : [];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!isOtherKindOfFile(instance, error)) {
        return [{ instance, solution: solution!, error: error.message }];
      }
      onNote(`${error.message}. It is passed over`);
      return [];
    }
  });
  if (outcomes.length === 0) {
    throw new InputError(
      `Found no instance with a solution beside it in ${
        quotePath(folder)
      }, such as a.vrp and a.sol`,
    );
  }
  const checked = new Set(outcomes.map(({ solution }) => solution));
  const noteSkipped = (paths: readonly string[], lacking: string): void => {
    if (paths.length === 0) return;
    const names = listOf(paths.map(quotePath), 3);
    onNote(`Skipping ${count(paths.length, "file")} with no ${lacking} of the same name: ${names}`);
  };
  noteSkipped(pairs.flatMap(({ instance, solution }) => solution ? [] : [instance]), "solution");
  noteSkipped(files.filter((path) => SOLUTION_FILE.test(path) && !checked.has(path)), "instance");
  return outcomes;
}
