// Chooses the search for a problem, and runs it.
import { total } from "../../base/text/lists.ts";
import { hasLimitedFleet } from "../../problem/plain_problem.ts";
import { Annealing, type Limit } from "./annealing.ts";
import { BenchmarkSearch, prepareBenchmarkSearch } from "./benchmark_search.ts";
import { GeneralSearch } from "./general_search.ts";
import type { SearchProblem } from "./search.ts";

/** The benchmark's search is as good or better up to so many customers, and so many on a route. */
const SMALL = 2000, SHORT = 50;

export interface RunOptions {
  readonly limit: Limit;
  readonly seed: number;
  /** The time so far. What it takes to set up a search counts against a limit of seconds. */
  seconds(): number;
}

/** Gives the run after each of its steps, so that the caller can report on it and stop it. */
export function* solveInSteps(problem: SearchProblem, options: RunOptions): Generator<Annealing> {
  const { limit, seed, seconds } = options;
  const search = suitsBenchmarkSearch(problem)
    ? new BenchmarkSearch(problem, problem.loads!, seed)
    : new GeneralSearch(problem, seed);
  yield* new Annealing(search, limit, seconds).steps();
}

function suitsBenchmarkSearch(problem: SearchProblem): boolean {
  const { n, loads, windows, maxDuration } = problem, customers = n - 1;
  if (!loads || windows || maxDuration !== undefined || hasLimitedFleet(problem)) return false;
  const fewestRoutes = Math.ceil(total(Array.from(loads.demands)) / loads.capacity) || 1;
  return customers <= Math.min(SMALL, SHORT * fewestRoutes) &&
    prepareBenchmarkSearch(problem) !== undefined;
}
