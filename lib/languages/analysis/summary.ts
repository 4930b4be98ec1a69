// All that is said of one set of results.
import { compare, type Comparison } from "./comparison.ts";
import { findQualities, type Quality } from "./quality.ts";
import type { ResultSet } from "./result_set.ts";

export interface Summary {
  readonly set: ResultSet;
  readonly baseline: string;
  readonly cold: Comparison;
  /** What a report leads with: steady speed where the baseline has any, and otherwise `cold`. */
  readonly leading: Comparison;
  /** For each size that the whole solver was run at. */
  readonly qualities: readonly Quality[];
}

/** The summary, or nothing if no row is sound. */
export function summarise(set: ResultSet, wantedBaseline?: string): Summary | undefined {
  const baseline = set.chooseBaseline(wantedBaseline);
  if (baseline === undefined) return undefined;
  const [steady, cold] = [set.steady, set.cold].map((one) => compare(set, one, baseline));
  const leading = steady.scopes.length > 0 ? steady : cold;
  return { set, baseline, cold, leading, qualities: findQualities(set, steady) };
}
