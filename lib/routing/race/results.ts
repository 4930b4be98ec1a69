// What is stored of a race: what it was asked to do, and what each run gave.
import type { Machine } from "../../base/system/machine.ts";
import { distinct } from "../../base/text/lists.ts";
import type { RuleName } from "../../problem/formats/distance_rules.ts";
import type { ProblemOptions } from "../../problem/formats/problem_file.ts";
import type { Objective } from "../../problem/solutions/costs.ts";

export interface Solver {
  readonly name: string;
  /** As it was typed, with its placeholders. */
  readonly command: string;
  /** A digest of each file that the command depends on, by its name. */
  readonly files: Readonly<Record<string, string>>;
}

/** The user's own checker, which takes the place of BROUTE's. */
export interface Judge extends Omit<Solver, "name"> {
  /** Where its command was typed. */
  readonly workingFolder: string;
}

export interface RaceInstance {
  readonly name: string;
  /** In full. Solvers are given this file, and their routes are judged against a copy of it. */
  readonly path: string;
  readonly digest: string;
  readonly options: ProblemOptions;
  /** These four are absent under the user's own judge, since BROUTE then does not read the file. */
  readonly n?: number;
  readonly rule?: RuleName;
  /** Completes "Distances are ...". */
  readonly ruleWords?: string;
  readonly isUnrounded?: boolean;
  /** Where it has several. */
  readonly depotCount?: number;
  /** Whether the cost of routes may be other than their length. */
  readonly hasOtherCosts?: boolean;
  /** The cost of the best known solution under that rule, and its number of routes. */
  readonly bestKnown?: number;
  readonly bestKnownRoutes?: number;
  /** Completes "Its best known solution ...": why it gives no gap, or why beating it is no record. */
  readonly bestKnownCaveat?: string;
  /** The source and date of that cost, where it is the catalogue's. */
  readonly bestKnownOrigin?: string;
  /** Whether published results must use exactly that number of routes. */
  readonly isCountFixed?: boolean;
  /** The standard set that it is from. */
  readonly set?: string;
  /** The most routes that there may be, where that is the catalogue's number. */
  readonly vehicles?: number;
  /** The names of the constraints that `options` leaves unchecked. */
  readonly ignored?: readonly string[];
}

/** A value of `--time`: seconds, or with an `n` at its end, seconds for each customer. */
export type TimeLimit = string;

export interface RaceDesign {
  /** Tells its folder from that of a comparison. */
  readonly kind: "race";
  readonly solvers: readonly Solver[];
  readonly instances: readonly RaceInstance[];
  readonly limits: readonly TimeLimit[];
  /** The seeds go from 1 to this. */
  readonly repeats: number;
  readonly baseline: string;
  readonly isPinned: boolean;
  readonly objective: Objective;
  readonly judge?: Judge;
}

/** One solver on one instance, with one time limit and one seed. */
export interface RunKey {
  readonly solver: string;
  readonly instance: string;
  readonly limit: TimeLimit;
  readonly seed: number;
}

export const STATUSES = ["crashed", "overran", "no-solution", "infeasible", "ok"] as const;

/** When a feasible solution arrived that was better than all before it. */
export type Improvement = readonly [seconds: number, cost: number];

export interface RaceRun extends RunKey {
  readonly status: typeof STATUSES[number];
  /** Why it failed. */
  readonly cause?: string;
  /** These three are of an `ok` run. The user's own judge gives no number of routes. The arrival is when they came. */
  readonly cost?: number;
  readonly routes?: number;
  readonly arrival?: number;
  /** The judge's words, if the solver stated another cost. */
  readonly misstatement?: string;
  /** Of an `ok` run: the solutions before its last that were not feasible. */
  readonly wrongAnswers?: { readonly count: number; readonly firstFault: string };
  /** How its routes were read, where that was open to doubt. */
  readonly reading?: string;
  /** The better solutions that a solver printed within the time limit. */
  readonly improvements?: readonly Improvement[];
  /** As an ISO date. Of two attempts at a run, the later counts. */
  readonly started: string;
  readonly seconds: number;
  readonly grace: number;
  readonly isPinned: boolean;
  readonly wallTime: number;
  readonly cpuTime?: number;
  /** How long other programs kept it from the processor. */
  readonly waitTime?: number;
  readonly peakMemoryKib?: number;
}

export interface StoredRace {
  readonly design: RaceDesign;
  readonly runs: readonly RaceRun[];
  readonly machines: readonly Machine[];
}

export function raceRunId({ solver, instance, limit, seed }: RunKey): string {
  return JSON.stringify([solver, instance, limit, seed]);
}

export const isOk = (run: RaceRun): boolean => run.status === "ok";

/** Under the user's own judge: whether that has ruled on its solution. */
export const wasJudged = (run: RaceRun): boolean => isOk(run) || run.status === "infeasible";

/** Whether other programs took more than a fifth of its time. */
export function wasCrowdedOut({ waitTime = 0, seconds, wallTime }: RaceRun): boolean {
  return waitTime > Math.max(seconds, wallTime) / 5;
}

/** Whether `--retry-failed` makes it again. */
export const deservesRetry = (run: RaceRun): boolean => !isOk(run) || wasCrowdedOut(run);

export const isPerCustomer = (limit: TimeLimit): boolean => limit.endsWith("n");

type Size = Pick<RaceInstance, "n" | "depotCount">;

export function customersOf({ n, depotCount = 1 }: Size): number | undefined {
  return n && n - depotCount;
}

export const smallestFirst = (a: RaceInstance, b: RaceInstance): number => (a.n ?? 0) - (b.n ?? 0);

/** To a thousandth of a second, and never 0. */
export function secondsOf(limit: TimeLimit, instance: Size): number {
  const seconds = parseFloat(limit) * (isPerCustomer(limit) ? customersOf(instance)! : 1);
  return Math.max(1, Math.round(1000 * seconds)) / 1000;
}

/** From the shortest to the longest, and those for each customer last. */
export function sortLimits(limits: readonly TimeLimit[]): TimeLimit[] {
  return distinct(limits).sort((a, b) =>
    Number(isPerCustomer(a)) - Number(isPerCustomer(b)) || parseFloat(a) - parseFloat(b)
  );
}

export function isRaceRun(value: unknown): value is RaceRun {
  const run = value as RaceRun | undefined;
  if (!run || !STATUSES.includes(run.status)) return false;
  const { improvements = [] } = run;
  const numbers = [run.seed, run.seconds, run.grace, run.wallTime];
  return [run.solver, run.instance, run.limit, run.started].every((one) =>
    typeof one === "string"
  ) &&
    [...numbers, ...isOk(run) ? [run.cost, run.routes ?? 0, run.arrival] : []].every(
      Number.isFinite,
    ) &&
    Array.isArray(improvements) &&
    improvements.every((one) => Number.isFinite(one?.[0]) && Number.isFinite(one[1]));
}
