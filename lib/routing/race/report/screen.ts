// What `race` and `report` print of a race, before the answer.
import { inParts, prose, type ScreenLine, tabulate } from "../../../render/screen.ts";
import type { Heat, RaceSummary } from "../analysis/summary.ts";
import { instanceKey, instanceTable } from "./instance_tables.ts";
import { heatInWords, limitInWords, yardstickInWords } from "./labels.ts";
import { solverKey, solverTable } from "./tables.ts";

/** The tables alone, as they stand while the race is still running. */
export function standingsScreen(summary: RaceSummary): ScreenLine[] {
  return summary.heats.flatMap((heat) => [
    ...prose([`${heatInWords(heat)}. ${yardstickInWords(heat)}`]),
    ...tabulate(solverTable(heat, summary)),
  ]);
}

function detailScreen(heat: Heat, summary: RaceSummary): ScreenLine[] {
  return (["Cost", "Gap"] as const).flatMap((unit) => [
    ...prose([
      `${unit}s on each instance, with ${limitInWords(heat.limit)}:`,
      ...instanceKey(heat),
    ]),
    ...inParts(instanceTable(heat, summary, unit)).flatMap(tabulate),
  ]);
}

export function raceScreen(summary: RaceSummary, hasDetails: boolean): ScreenLine[] {
  return [
    ...hasDetails ? summary.heats.flatMap((heat) => detailScreen(heat, summary)) : [],
    ...standingsScreen(summary),
    ...prose(solverKey(summary)),
  ];
}
