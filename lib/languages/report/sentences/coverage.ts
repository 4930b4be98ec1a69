// Which benchmarks a chart or a table covers, by name.
import { listOf, shorten } from "../../../render/format.ts";
import type { Comparison, Scope } from "../../analysis/comparison.ts";
import { benchmarkInFull, comparedBenchmarks, settingLabel } from "../labels.ts";

const MOST_NAMED = 12;

/** "On split, granular and time-windows, at n = 60". */
export function coverageOf(scope: Scope, comparison: Comparison): string {
  const names = comparedBenchmarks(scope, comparison.baseline).map((name) =>
    benchmarkInFull(shorten(name))
  );
  const list = listOf(names, MOST_NAMED), setting = settingLabel(scope, comparison);
  return `On ${list}` + (setting && `, at ${setting}`);
}
