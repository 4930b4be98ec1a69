// What can be said of a comparison's time: how much it still needs, or why it compares nothing.
import { LEAST_SAMPLES } from "../../base/statistics/student.ts";
import { total } from "../../base/text/lists.ts";
import { budgetFor } from "../../experiment/budget.ts";
import { type PlannedCell, seriesKey } from "./design.ts";
import { expectation, guessSeconds, lastLaunches } from "./expected.ts";
import { entrantsOf, type FittedDesign } from "./fitted.ts";
import { briefest, ENDLESS_SECONDS, pacerFirst } from "./probe/fit.ts";
import type { PlannedLaunch } from "./schedule.ts";
import type { Stored } from "./stored.ts";

/** Whether several implementations were asked for, and no two of them share a cell. */
export function comparesNothing(design: FittedDesign): boolean {
  return design.wantsComparison === true &&
    design.cells.every((cell) => entrantsOf(cell, design).length < 2);
}

export interface TimeNeeded {
  readonly seconds: number;
  /** Whether some of the launches have had neither a probe nor one like them, and so may take longer. */
  readonly isLowerBound: boolean;
}

export function timeNeeded(
  launches: readonly PlannedLaunch[],
  design: FittedDesign,
  stored: Stored,
): TimeNeeded {
  const seen = lastLaunches(design, stored.launches);
  return {
    seconds: total(launches.map(expectation(design, stored.launches))),
    isLowerBound: launches.some((launch) => !launch.speeds && !seen.has(seriesKey(launch))),
  };
}

/** The quickest launch that compares anything, and the budget that gives it an interval. */
export interface Remedy {
  readonly cell: PlannedCell;
  readonly seconds: number;
  readonly budget: number;
}

/** No budget helps if no two implementations share a benchmark, or if no seed was seen to end. */
export function findRemedy(design: FittedDesign, spent: number): Remedy | undefined {
  const least = design.wantsComparison ? 2 : 1;
  const remedies = design.cells.flatMap((cell): Remedy[] => {
    const able = pacerFirst(cell, design), entrants = entrantsOf(cell, design);
    if (cell.instance.obstacle || able.length < least) return [];
    const isLetIn = entrants.length >= least;
    const names = (isLetIn ? entrants : able.slice(0, least)).map(({ name }) => name);
    const seconds = guessSeconds(names, isLetIn ? cell : briefest(cell), design);
    // A probe lets them in once every cell has time for such a launch.
    const launches = Math.max(LEAST_SAMPLES, isLetIn ? 0 : design.cells.length);
    const budget = budgetFor(launches * seconds, spent);
    return seconds < ENDLESS_SECONDS ? [{ cell, seconds, budget }] : [];
  });
  return remedies.sort((a, b) => a.budget - b.budget)[0];
}
