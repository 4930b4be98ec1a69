// What became faster or slower between two sets of results.
import {
  estimateRatio,
  type FullRatio,
  isDifferent,
  type Times,
  typicalTime,
  withAnyInterval,
} from "../statistics/ratio.ts";
import { estimateMean, toRatio } from "../statistics/student.ts";
import { distinct } from "../text/lists.ts";
import type { ResultSet } from "./result_set.ts";
import type { Sample } from "./steady.ts";

export interface Change {
  readonly implementation: string;
  readonly track: string;
  readonly benchmark: string;
  /** New time over old. Absent where the two sets share no instance for it. */
  readonly ratio?: FullRatio;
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
  /** Where it is a change in a steady ratio, and not in cold times. */
  readonly steady?: { readonly n: number; readonly reference: string };
}

/**
 * Steady ratios are compared where both sets have them. Otherwise cold times are, and with a
 * `baseline` each is first divided by its own set's, which cancels a machine's drift.
 */
export function findChanges(older: ResultSet, newer: ResultSet, baseline?: string): Change[] {
  const implementations = [...new Map([...older.implementations, ...newer.implementations])];
  const reference = baseline ??
    [older.chooseBaseline(), newer.chooseBaseline()].find((name) =>
      older.implementations.has(name!) && newer.implementations.has(name!)
    );
  return [...new Set([...older.benchmarks, ...newer.benchmarks])].flatMap((benchmark) =>
    implementations.flatMap(([implementation, { track }]): Change[] => {
      const steady = reference === undefined || implementation === reference
        ? []
        : steadyChanges([older, newer], { implementation, track, benchmark }, reference);
      if (steady.length > 0) return steady;
      const [before, after] = [older, newer].map((set) => {
        const times = set.cold.timesOf(implementation, benchmark);
        return baseline === undefined
          ? times
          : relativeTo(times, set.cold.timesOf(baseline, benchmark));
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

/** Launches are paired by instance and repeat, so that differences between instances cancel. */
function steadyChanges(
  sets: readonly [older: ResultSet, newer: ResultSet],
  subject: Pick<Change, "implementation" | "track" | "benchmark">,
  reference: string,
): Change[] {
  const { implementation, benchmark } = subject;
  const samplesAt = (n: number, { steady }: ResultSet): Sample[] =>
    steady.settings.filter((setting) => setting.n === n)
      .map((setting) => steady.samplesOf(implementation, reference, { ...setting, benchmark }))
      // Of several CPU models, the one with the most launches speaks for the set.
      .reduce((most, samples) => samples.length > most.length ? samples : most, []);
  const keyOf = ({ launch }: Sample): string =>
    `${launch.hash} ${launch.instance} ${launch.repeat}`;
  const instancesIn = (samples: Sample[]): number =>
    distinct(samples.map(({ launch }) => launch.instance)).length;

  return distinct(sets[0].steady.settings.map(({ n }) => n)).flatMap((n) => {
    const [before, after] = sets.map((set) => samplesAt(n, set));
    const old = new Map(before.map((sample) => [keyOf(sample), sample.logRatio]));
    const paired = after.filter((sample) => old.has(keyOf(sample)));
    if (paired.length === 0) return [];
    const changes = paired.map((sample) => sample.logRatio - old.get(keyOf(sample))!);
    const ratio = { ...toRatio(estimateMean(changes)), instances: instancesIn(paired) };
    const isPartial = ratio.instances < Math.max(instancesIn(before), instancesIn(after));
    return [{ ...subject, ratio, verdict: judge(ratio), isPartial, steady: { n, reference } }];
  });
}

function judge(ratio: FullRatio): Change["verdict"] {
  if (isDifferent(withAnyInterval(ratio))) return ratio.ratio < 1 ? "faster" : "slower";
  return ratio.interval ? "within noise" : "too few runs";
}

function relativeTo(times: Times, baseline: Times): Times {
  return new Map(
    [...times].filter(([key]) => baseline.has(key)).map(([key, repeats]) => {
      const unit = typicalTime(baseline.get(key)!);
      return [key, repeats.map((time) => time / unit)];
    }),
  );
}
