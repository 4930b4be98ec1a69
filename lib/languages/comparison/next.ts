// The one rule for what a comparison does next.
import { LEAST_SAMPLES } from "../../base/statistics/student.ts";
import type { Situation } from "../../experiment/loop.ts";
import { traitsOf } from "../benchmarks/benchmarks.ts";
import { type Design, type PlannedCell, seriesKey } from "./design.ts";
import type { Measurement } from "./execute.ts";
import { expectation } from "./expected.ts";
import { cellKey, fitted, type FittedDesign } from "./fitted.ts";
import { BUILD_SECONDS } from "./guesses.ts";
import { needsProbe, seedLimit } from "./probe/fit.ts";
import { fixedRepeats, quotaOf } from "./quota.ts";
import { type PlannedLaunch, runsOf, startedCells, waitingOn } from "./schedule.ts";
import { type PlannedSteps, planSteps, secondsOfSteps, steppedCells, stepTime } from "./steps.ts";
import type { Stored } from "./stored.ts";
import { makesInterval } from "./sweeps.ts";

/** A build or a probe runs alone, so that it disturbs no measurement. */
export type Work = Measurement | { readonly kind: "build" } | {
  readonly kind: "probe";
  readonly cellKey: string;
};

export function isMeasurement(work: Work): work is Measurement {
  return work.kind !== "build" && work.kind !== "probe";
}

/**
 * Takes the measurement that is furthest behind, among those whose expected time fits. What that
 * measurement needs first, a build or a probe, comes in its place.
 */
export function next(
  request: Design,
  stored: Stored,
  { running, secondsLeft }: Situation<Work>,
): Work | undefined {
  if (!running.every(isMeasurement)) return undefined;
  const design = fitted(request, stored), started = startedCells(stored.rows.values());
  const secondsOf = expectation(design, stored.launches);
  const waiting = [
    ...firstLaunches(design, stored, running),
    ...waitingSteps(design, stored, { running, secondsLeft }, started),
  ];
  for (const measurement of inTurn(waiting, design, { stored, running })) {
    if (measurement.kind === "steps") return measurement;
    const opening = running.length === 0 ? openingOf(measurement, design, stored) : undefined;
    const launch = opening ?? measurement, isBuildDue = !opening && stored.unbuilt.length > 0;
    const isProbeDue = needsProbe(launch, design, started);
    const before = (isBuildDue ? BUILD_SECONDS * stored.toCompile : 0) +
      (isProbeDue ? seedLimit(design) : 0);
    if (before + secondsOf(launch) > secondsLeft) continue;
    if (!isBuildDue && !isProbeDue) return launch;
    if (running.length > 0) return undefined;
    return isBuildDue ? { kind: "build" } : { kind: "probe", cellKey: cellKey(launch) };
  }
}

/** The first launch that each cell waits for. */
function firstLaunches(
  design: FittedDesign,
  stored: Stored,
  running: readonly Measurement[],
): PlannedLaunch[] {
  const busy = new Set(running.flatMap((work) => work.kind === "steps" ? [] : runsOf(work)));
  return waitingOn(design, quotaOf(design, stored), (id) => stored.isTaken(id) || busy.has(id))
    .flatMap((launches) => launches.take(1).toArray());
}

function waitingSteps(
  design: FittedDesign,
  { steps, stepsEnded, launches }: Stored,
  { running, secondsLeft }: Situation<Measurement>,
  started: ReadonlySet<string>,
): PlannedSteps[] {
  const busy = running.filter(({ kind }) => kind === "steps").map(cellKey);
  const cells = secondsLeft > 0 ? steppedCells(design) : [];
  const share = stepTime(design, launches) / cells.length;
  return cells.flatMap((cell) => {
    const key = cellKey(cell), spent = secondsOfSteps(cell, steps);
    // A gap is over the steps that all instances of a size have, so the others follow the first.
    const needed = secondsOfSteps(firstOfSeries(cell, design), steps) - spent;
    const seconds = needed > 0 ? share : Math.min(share, spent + secondsLeft);
    const isOpen = started.has(key) && !stepsEnded.has(key) && !busy.includes(key);
    return isOpen && needed <= secondsLeft && planSteps(cell, design, steps, seconds) || [];
  });
}

function firstOfSeries(cell: PlannedCell, { cells }: Design): PlannedCell {
  return cells.find((other) => seriesKey(other) === seriesKey(cell))!;
}

/** Sorts by the launches that each has behind it. A benchmark's lead counts until it has an interval. */
function inTurn(
  waiting: readonly Measurement[],
  design: Design,
  { stored: { launches }, running }: { stored: Stored; running: readonly Measurement[] },
): Measurement[] {
  const begun = [
    ...launches.map(({ benchmark, instance, repeat }) => [benchmark, instance, repeat] as const),
    ...running.flatMap((one) =>
      one.kind === "steps" ? [] : [[one.benchmark, one.instance.name, one.repeat] as const]
    ),
  ];
  const counts = new Map(
    [...Map.groupBy(begun, ([benchmark]) => benchmark)].map((
      [benchmark, own],
    ) => [benchmark, new Set(own.map(String)).size]),
  );
  const placeOf = (one: Measurement): number[] => {
    const { benchmark, instance: { n } } = one, { lead = 0 } = traitsOf(benchmark);
    if (one.kind === "steps") {
      // The steps on a size's first instance come once the solver has an interval. Steps on other
      // instances wait until every benchmark has one.
      const isFirst = cellKey(firstOfSeries(one, design)) === cellKey(one);
      return isFirst ? [0, 0, 0, -lead, Number.MAX_VALUE] : [0, 1, LEAST_SAMPLES, -lead, 0];
    }
    // One implementation alone compares nothing, so it yields to all but what only adds precision.
    const tier = one.sweep! > fixedRepeats(design) ? 2 : Number(one.implementations.length === 1);
    // A benchmark with no figure yet needs one most.
    const standing = Math.min(1, (counts.get(benchmark) ?? 0) - lead);
    return [tier, standing, one.ordinal! - (makesInterval(one) ? lead : 0), -lead, n];
  };
  return waiting.map((one) => ({ one, place: placeOf(one) }))
    .sort((a, b) => a.place.map((part, i) => part - b.place[i]).find(Boolean) ?? 0)
    .map(({ one }) => one);
}

/** An experiment's first launch does not wait for the other builds, if two are ready for it. */
function openingOf(
  launch: PlannedLaunch,
  { pacer }: Design,
  { isEmpty, unbuilt }: Stored,
): PlannedLaunch | undefined {
  const implementations = launch.implementations.filter((name) => !unbuilt.includes(name));
  // The others are compared with these through the pacer, so cold passes alone must wait.
  const isPossible = isEmpty && implementations.length > 1 && implementations.includes(pacer!);
  return isPossible ? { ...launch, implementations } : undefined;
}
