// Runs the search of `solve`: shows its progress, relays its routes, and ends it on a signal.
import { setTimeout as sleep } from "node:timers/promises";
import { startStopwatch } from "../../base/system/stopwatch.ts";
import { count } from "../../base/text/text.ts";
import { formatCost, type Objective } from "../../problem/solutions/costs.ts";
import type { Judgement } from "../../problem/solutions/judge.ts";
import type { Routes } from "../../problem/solutions/routes.ts";
import { formatDuration } from "../../render/format.ts";
import { Annealing, type Limit } from "../../routing/search/annealing.ts";
import type { SearchProblem } from "../../routing/search/search_problem.ts";
import { catchSignals } from "../signals.ts";
import { isInteractive, note, showStatus } from "../terminal.ts";
import type { Relay } from "./relay.ts";

/** Enough for what a process does before its clock starts, and for a reader to get the last routes. */
const UNSEEN_SECONDS = 0.05;

export interface Outcome {
  readonly routes: Routes;
  readonly judgement: Judgement;
  readonly iterations: number;
  readonly seconds: number;
  /** The exit status, if a signal ended the search. */
  readonly interruptStatus?: number;
}

export async function runSearch(
  problem: SearchProblem,
  { relay, ...options }: { limit: Limit; seed: number; objective: Objective; relay: Relay },
): Promise<Outcome> {
  const stopwatch = startStopwatch();
  // A race counts from the start of the process, and takes only what is printed within the limit.
  const raceClock = (): number =>
    performance.now() / 1000 + UNSEEN_SECONDS + 2 * relay.secondsToSend;
  const run = new Annealing(problem, {
    ...options,
    seconds: relay.to.isStream ? raceClock : stopwatch,
  });
  // Until now there were no routes to save, so a signal has simply ended the process.
  using signals = catchSignals();
  while (!run.isDone) {
    run.step();
    if (run.share < 1) relay.offer(run.search);
    if (isInteractive(Deno.stderr)) showStatus([progressLine(run, problem)]);
    // A signal's handler runs only while this waits. After setImmediate it would often not run.
    await sleep(0);
    if (signals.status !== undefined) break;
  }
  showStatus([]);
  if (!run.isDone) note("Interrupted. These are the best routes so far.", "yellow");
  const routes = run.search.bestRoutes(), seconds = stopwatch();
  const interruptStatus = run.isDone ? undefined : signals.status;
  return {
    routes,
    judgement: relay.finish(routes),
    iterations: run.iterations,
    seconds,
    interruptStatus,
  };
}

function progressLine(
  { search: { leastCost, routeCount }, share, seconds }: Annealing,
  { metric }: SearchProblem,
): string {
  const best = leastCost < Infinity
    ? `best cost ${formatCost(leastCost, metric)} on ${count(routeCount, "route")}`
    : "no feasible routes yet";
  const left = share > 0 ? `, about ${formatDuration(seconds() * (1 / share - 1))} left` : "";
  return `${Math.floor(100 * share)}% done, ${best}${left}`;
}
