// What can be said before measuring: that nothing will be compared, or that the time is too short.
import { LEAST_SAMPLES } from "../statistics/student.ts";
import { type Budget, budgetFor } from "./budget.ts";
import { type Design, entrantsOf, type PlannedCell } from "./design.ts";
import { guessSeconds, pacesOf } from "./forecast.ts";
import { ENDLESS_SECONDS, isPastUsualLimit, leastPair, secondsToAdmit } from "./trial/fit.ts";

/** Whether several implementations were asked for, and no two of them share a cell. */
export function comparesNothing(design: Design): boolean {
  return design.wantsComparison === true &&
    design.cells.every((cell) => entrantsOf(cell, design).length < 2);
}

/** Whether any launch should end before it would be given up. */
export function hasRoomForLaunch(design: Design, budget: Budget): boolean {
  return design.cells.some((cell) => {
    const names = entrantsOf(cell, design).map(({ name }) => name);
    return names.length > 0 && guessSeconds(names, cell, design) <= budget.firstRoom;
  });
}

/** The quickest launch that compares anything, and the budget that gives it an interval. */
export interface Remedy {
  readonly cell: PlannedCell;
  readonly seconds: number;
  readonly budget: number;
}

/** Nothing where no two implementations share a benchmark, or no seed was seen to end. */
export function findRemedy(design: Design, { spent }: Budget): Remedy | undefined {
  const least = design.wantsComparison ? 2 : 1;
  const remedies = design.cells.flatMap((cell): Remedy[] => {
    const able = design.implementations.filter((one) => one.benchmarks.includes(cell.benchmark));
    if (cell.instance.obstacle || able.length < least) return [];
    const entrants = entrantsOf(cell, design), isLetIn = entrants.length >= least;
    const paces = pacesOf(isLetIn ? entrants : able, cell, design);
    const own = isLetIn ? paces : leastPair(paces, design.pacer);
    const shaped = isLetIn
      ? cell
      : { ...cell, isBrief: true, instance: { ...cell.instance, seeds: 1 } };
    const seconds = guessSeconds(own.map(({ name }) => name), shaped, design);
    const slowest = Math.max(...own.map(({ perSeed }) => perSeed));
    const admitting = isPastUsualLimit(slowest) ? secondsToAdmit(slowest, design.cells.length) : 0;
    const budget = budgetFor(Math.max(LEAST_SAMPLES * seconds, admitting), spent);
    return seconds < ENDLESS_SECONDS ? [{ cell, seconds, budget }] : [];
  });
  return remedies.sort((a, b) => a.budget - b.budget)[0];
}
