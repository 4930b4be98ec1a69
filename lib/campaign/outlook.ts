// What can be said before measuring: that nothing will be compared, or that the time is too short.
import { LEAST_SAMPLES } from "../statistics/student.ts";
import { type Budget, budgetFor } from "./budget.ts";
import { type Design, entrantsOf, type PlannedCell } from "./design.ts";
import { guessSeconds, pacesOf } from "./forecast.ts";
import { ENDLESS_SECONDS, leastPair } from "./trial/fit.ts";

/** Whether several implementations were asked for, and no two of them share a cell. */
export function comparesNothing(design: Design): boolean {
  return design.wantsComparison === true &&
    design.cells.every((cell) => entrantsOf(cell, design).length < 2);
}

/** The quickest launch that compares anything, and the budget that gives it an interval. */
export interface Shortfall {
  readonly cell: PlannedCell;
  readonly seconds: number;
  readonly budget: number;
}

/** Where no launch that compares anything fits into the time, but a known budget would do. */
export function findShortfall(design: Design, budget: Budget): Shortfall | undefined {
  const options = design.cells.flatMap((cell) => {
    const able = design.implementations.filter((one) => one.benchmarks.includes(cell.benchmark));
    const least = Math.min(able.length, 2), entrants = entrantsOf(cell, design);
    if (cell.instance.obstacle || (least < 2 && design.wantsComparison)) return [];
    const isLetIn = entrants.length >= least;
    const own = isLetIn ? entrants : leastPair(pacesOf(able, cell, design), design.pacer);
    const seconds = guessSeconds(
      own.map(({ name }) => name),
      isLetIn ? cell : { ...cell, isBrief: true },
      design,
    );
    return [{ cell, seconds, fits: isLetIn && seconds <= budget.firstRoom }];
  }).sort((a, b) => a.seconds - b.seconds);
  if (options.length === 0 || options.some(({ fits }) => fits)) return undefined;
  const [{ cell, seconds }] = options;
  return seconds < ENDLESS_SECONDS
    ? { cell, seconds, budget: budgetFor(LEAST_SAMPLES * seconds, budget.spent) }
    : undefined;
}
