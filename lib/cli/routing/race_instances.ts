// The instances that `race` is given. Each is settled once, before any run.
import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { fileDigest } from "../../base/system/file_digest.ts";
import { readInPieces } from "../../base/system/files.ts";
import { inContext, InputError, quotePath } from "../../base/text/errors.ts";
import { count } from "../../base/text/text.ts";
import { loadEach } from "../../problem/files/folders.ts";
import { type LoadedProblem, loadProblem } from "../../problem/files/problem_files.ts";
import {
  loadBestKnown,
  SOLUTION_FILE,
  solutionBeside,
  stemOf,
} from "../../problem/files/solution_files.ts";
import type { ProblemOptions } from "../../problem/formats/problem_file.ts";
import { SETS } from "../../problem/sets/sets.ts";
import { type Recognition, settleConvention } from "../../problem/solutions/convention.ts";
import { isCostLength, type Objective, OBJECTIVES } from "../../problem/solutions/costs.ts";
import { askJudge } from "../../routing/race/referees/user_judge.ts";
import {
  type Judge,
  type RaceDesign,
  type RaceInstance,
  smallestFirst,
} from "../../routing/race/results.ts";
import { checkable } from "../../routing/verify/check_files.ts";
import { note } from "../terminal.ts";
import { checkSolvable } from "./solvable.ts";

/** An instance, and why its distance rule is the one that it is, if BROUTE has read it. */
export interface Entered {
  readonly instance: RaceInstance;
  readonly reason?: string;
  readonly objective: Objective;
  readonly recognition?: Recognition;
}

interface Entry {
  readonly options: ProblemOptions;
  readonly objective?: Objective;
  readonly judge?: Judge;
  readonly hasOwnSolver: boolean;
}

/** The smallest first. Each file is read now, so that a bad one shows before any run. */
export async function readInstances(paths: readonly string[], entry: Entry): Promise<Entered[]> {
  const { options, objective, judge, hasOwnSolver } = entry, entered: Entered[] = [];
  const load = (path: string): LoadedProblem | undefined => {
    if (SOLUTION_FILE.test(path)) {
      throw new InputError(
        `Cannot race on ${
          quotePath(path)
        }: it is a solution. Name only the instances, or their folder`,
      );
    }
    return judge && !hasOwnSolver ? undefined : loadProblem(path, options);
  };
  for (
    const { name, path, file } of loadEach(paths, load, { wantsBestKnown: true, onNote: note })
  ) {
    if (!judge) checkable(file!);
    if (hasOwnSolver) {
      inContext(`Cannot race the solver broute on ${quotePath(path)}`, () => checkSolvable(file!));
    }
    const stored = { name, path: resolve(path), digest: digestOf(path), options };
    entered.push(
      judge
        ? { instance: await underJudge(stored, judge), objective: "cost" }
        : settle(stored, file!, objective),
    );
  }
  return entered.sort((a, b) => smallestFirst(a.instance, b.instance));
}

/** A race has one objective, which its instances' conventions must agree on. */
export function commonObjective(entered: readonly Entered[]): Objective {
  const [ofCost, ofVehicles] = OBJECTIVES.map((kind) =>
    entered.find((one) => one.objective === kind)
  );
  if (!ofCost || !ofVehicles) return entered[0].objective;
  throw new InputError(
    `Cannot race on both ${quotePath(ofVehicles.instance.name)}, where fewer routes win, and ` +
      `${quotePath(ofCost.instance.name)}, where the least cost does. Choose one with --objective`,
  );
}

function digestOf(path: string): string {
  const digest = fileDigest(path);
  if (digest !== undefined) return digest;
  // A file that cannot be opened has a better cause than the one below.
  if (!existsSync(path)) readInPieces(path, 0, () => {});
  throw new InputError(
    `Cannot race on ${quotePath(path)}: solvers need a file that they can read again`,
  );
}

function settle(stored: RaceInstance, file: LoadedProblem, asked?: Objective): Entered {
  const { path, ignored, terms } = file, { n, depotCount } = terms;
  const known = loadBestKnown(path, file, note);
  const { problem: { metric }, objective, reason, reference, recognition, notes } =
    settleConvention(file, { known }, asked);
  for (const text of notes) note(`${quotePath(path)}: ${text}`);
  return {
    ...{ objective, recognition },
    reason: known ? reason.replace(quotePath(known.path), "the best known solution") : reason,
    instance: {
      ...{ ...stored, n, depotCount, ignored },
      rule: metric.name,
      ruleWords: metric.words,
      isUnrounded: Boolean(metric.isUnrounded),
      hasOtherCosts: !isCostLength(terms),
      bestKnown: reference?.cost,
      bestKnownRoutes: reference?.routes,
      bestKnownCaveat: reference?.caveat,
      bestKnownOrigin: reference?.origin,
      isCountFixed: reference?.cost === undefined ? undefined : reference.isCountFixed,
      set: recognition?.set ??
        SETS.find(({ unlisted }) => unlisted?.names.test(basename(stemOf(path))))?.name,
      vehicles: recognition?.vehicles,
    },
  };
}

/** The judge gives the cost of the best known solution too. */
async function underJudge(stored: RaceInstance, judge: Judge): Promise<RaceInstance> {
  const solution = solutionBeside(stored.path), instance = { ...stored, hasOtherCosts: true };
  if (solution === undefined) return instance;
  const ruling = await askJudge(judge, { instance: stored.path, solution });
  if (ruling.fault === undefined) return { ...instance, bestKnown: ruling.cost };
  note(`The judge calls ${quotePath(solution)} not feasible: ${ruling.fault}`, "yellow");
  return { ...instance, bestKnownCaveat: `is not feasible for the judge: ${ruling.fault}` };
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
  // A stored race keeps the fleet that its runs were judged with.
  const setOf = ({ instance, recognition }: Entered): string | undefined =>
    inDesign.get(instance.name)!.vehicles === instance.vehicles ? recognition?.words : undefined;
  for (const [words, own] of Map.groupBy(entered, setOf)) {
    if (words) note(`The catalogue knows ${count(own.length, "instance")} from ${words}.`);
  }
  for (const [ruling, own] of Map.groupBy(entered.filter(({ reason }) => reason), rulingOf)) {
    note(`${own.length > 1 ? count(own.length, "instance") : own[0].instance.name}: ${ruling}`);
  }
}
