// What became faster or slower between two sets of results.
import { estimateRatio, isDifferent, type Ratio, type Times, typicalTime } from "./ratio.ts";
import type { ResultSet } from "./result_set.ts";

export interface Change {
  readonly implementation: string;
  readonly track: string;
  readonly benchmark: string;
  /** New time over old. Absent where the two sets share no instance for it. */
  readonly ratio?: Ratio;
  readonly verdict:
    | "faster"
    | "slower"
    | "within noise"
    | "too few runs"
    | "only old"
    | "only new"
    | "other instances";
  /** Whether either set has instances that the other lacks. */
  readonly isPartial: boolean;
}

/** With a `baseline`, each time is first divided by its own set's, which cancels a machine's drift. */
export function findChanges(older: ResultSet, newer: ResultSet, baseline?: string): Change[] {
  const implementations = [...new Map([...older.implementations, ...newer.implementations])];
  return [...new Set([...older.benchmarks, ...newer.benchmarks])].flatMap((benchmark) =>
    implementations.flatMap(([implementation, { track }]): Change[] => {
      const [before, after] = [older, newer].map((set) => {
        const times = set.timesOf(implementation, benchmark);
        return baseline === undefined ? times : relativeTo(times, set.timesOf(baseline, benchmark));
      });
      if (before.size + after.size === 0 || implementation === baseline) return [];
      const ratio = estimateRatio([{ times: after, baseline: before }]);
      const isPartial = ratio !== undefined && ratio.instances < Math.max(before.size, after.size);
      const absent = before.size === 0
        ? "only new"
        : after.size === 0
        ? "only old"
        : "other instances";
      return [{
        implementation,
        track,
        benchmark,
        ratio,
        isPartial,
        verdict: ratio ? judge(ratio) : absent,
      }];
    })
  );
}

function judge(ratio: Ratio): Change["verdict"] {
  if (!ratio.interval) return "too few runs";
  return !isDifferent(ratio) ? "within noise" : ratio.ratio < 1 ? "faster" : "slower";
}

function relativeTo(times: Times, baseline: Times): Times {
  return new Map(
    [...times].filter(([key]) => baseline.has(key)).map(([key, repeats]) => {
      const unit = typicalTime(baseline.get(key)!);
      return [key, repeats.map((time) => time / unit)];
    }),
  );
}
