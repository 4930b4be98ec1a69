// All that is said of one set of results.
import { compare, type Comparison } from "./comparison.ts";
import { ResultSet } from "./result_set.ts";

export interface Summary {
  readonly set: ResultSet;
  readonly baseline: string;
  readonly cold: Comparison;
  /** What a report leads with: steady speed where the baseline has any, and otherwise `cold`. */
  readonly leading: Comparison;
}

/** The summary, or nothing if no row is sound. */
export function summarise(set: ResultSet, wantedBaseline?: string): Summary | undefined {
  const baseline = set.chooseBaseline(wantedBaseline);
  if (baseline === undefined) return undefined;
  const [steady, cold] = [set.steady, set.cold].map((one) => compare(set, one, baseline));
  return { set, baseline, cold, leading: steady.scopes.length > 0 ? steady : cold };
}
