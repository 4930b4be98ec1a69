// How many launches were asked for: by the repeats, by a precision, or by a budget to fill.
import { observationsNeeded } from "../../base/statistics/instances.ts";
import { distinct } from "../../base/text/lists.ts";
import { ResultSet } from "../analysis/result_set.ts";
import type { SteadyEstimator } from "../analysis/steady.ts";
import { verify } from "../results/checksums.ts";
import { isResult } from "../results/rows.ts";
import { type Design, seriesKey } from "./design.ts";
import { entrantsOf, type FittedDesign, termsOf } from "./fitted.ts";
import { allWaiting, MAX_REPEATS, type Quota, runIn } from "./schedule.ts";
import type { Stored } from "./stored.ts";
import { slotsOf } from "./sweeps.ts";

export function fixedRepeats({ repeats, pilotRepeats = 0 }: Design): number {
  return Math.max(repeats, pilotRepeats);
}

/** What a design asks for whatever the results. */
export function fixedQuota(design: Design): Quota {
  return () => fixedRepeats(design);
}

export function quotaOf(design: FittedDesign, stored: Stored): Quota {
  if (design.fillsTime) return fillingQuota(design, stored);
  if (design.precision === undefined) return fixedQuota(design);
  const rows = [...stored.rows.values()], { launches } = stored;
  const results = { label: "", machines: [], rows, launches, terms: termsOf(design) };
  const { steady } = new ResultSet(results, verify(rows.filter(isResult)));
  const pilot = allWaiting(design, fixedQuota(design), (id) => stored.rows.has(id));
  const inPilot = new Set(pilot.map(seriesKey)), precise = precisionQuota(design, steady);
  return (cell, name) =>
    Math.max(fixedRepeats(design), inPilot.has(seriesKey(cell)) ? 0 : precise(cell, name));
}

/** The second of Stein's two stages: what each implementation's pilot calls for. */
export function precisionQuota(design: Design, steady: SteadyEstimator): Quota {
  const { precision, baseline = design.pacer! } = design;
  const isDrawn = design.drawsInstances === true, series = Map.groupBy(design.cells, seriesKey);
  const quota: Quota = (cell, implementation) => {
    const { benchmark, instance: { name, n } } = cell;
    const counts = steady.settings.filter((setting) => setting.n === n).map((setting) => {
      const samples = steady.samplesOf(implementation, baseline, { ...setting, benchmark });
      const needed = observationsNeeded(samples, { percent: precision!, isDrawn });
      if (isDrawn) return needed / series.get(seriesKey(cell))!.length;
      const instances = distinct(samples.map(({ instance }) => instance));
      return instances.includes(name) ? needed / instances.length : 0;
    });
    return Math.ceil(Math.max(0, ...counts));
  };
  // A baseline that is not the pacer has to be there whenever another is.
  return (cell, implementation) =>
    implementation === baseline
      ? Math.max(...design.implementations.map(({ name }) => quota(cell, name)))
      : quota(cell, implementation);
}

/** No end of launches, but for one that has failed in every repeat or has nobody to be compared with. */
function fillingQuota(design: FittedDesign, { rows }: Stored): Quota {
  const repeats = fixedRepeats(design), sweeps = Array.from({ length: repeats }, (_, i) => i + 1);
  const working = new Map([...slotsOf(design)].map(([cell, slotIn]) => {
    const names = entrantsOf(cell, design).map(({ name }) => name).filter((name) =>
      sweeps.map((sweep) => rows.get(runIn(slotIn(sweep), name))).some((row) =>
        !row || isResult(row)
      )
    );
    return [cell, names.length > 1 || !design.wantsComparison ? names : []];
  }));
  return (cell, name) => working.get(cell)!.includes(name) ? MAX_REPEATS : repeats;
}
