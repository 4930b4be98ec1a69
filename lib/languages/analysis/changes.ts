// What became faster or slower between two sets of results.
import { estimateChange, estimateOver } from "../../base/statistics/instances.ts";
import {
  estimateRatio,
  type FullRatio,
  isDifferent,
  type Times,
  typicalTime,
  withAnyInterval,
} from "../../base/statistics/ratio.ts";
import { toRatio } from "../../base/statistics/student.ts";
import { distinct } from "../../base/text/lists.ts";
import { fixedAmong, type JudgedRatio, judgePlacement } from "./placement.ts";
import type { ResultSet } from "./result_set.ts";
import type { Sample } from "./steady.ts";

export interface Change {
  readonly implementation: string;
  readonly track: string;
  readonly benchmark: string;
  /** New time over old. Absent where the two sets share no instance for it. */
  readonly ratio?: JudgedRatio;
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
  readonly steady?: { readonly n: number; readonly reference: string; readonly isDrawn: boolean };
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
      const found = estimateRatio([{ times: after, baseline: before }]);
      const names = [implementation, baseline ?? implementation];
      const ratio = found && judgePlacement(found, isAnyFixed([older, newer], names));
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
    distinct(samples.map(({ instance }) => instance)).length;
  const alsoIn = (others: Sample[]) => ({ launch }: Sample): boolean =>
    others.some((other) => other.instance === launch.instance && other.launch.hash === launch.hash);
  const isDrawn = sets.every(({ steady }) => steady.isDrawn);

  return distinct(sets[0].steady.settings.map(({ n }) => n)).flatMap((n) => {
    const [before, after] = sets.map((set) => samplesAt(n, set));
    const old = new Map(before.map((sample) => [keyOf(sample), sample.value]));
    const observations = after.filter((sample) => old.has(keyOf(sample))).map((sample) => ({
      instance: sample.instance,
      value: sample.value - old.get(keyOf(sample))!,
    }));
    if (observations.length === 0) return [];
    const [shared, sharedAfter] = [before.filter(alsoIn(after)), after.filter(alsoIn(before))];
    const paired = estimateOver([{ observations, weight: 1 }], isDrawn);
    // Where one set has repeats and the other has further instances, too few launches pair up.
    const unpaired = paired.error ? undefined : estimateChange(shared, sharedAfter);
    const found = {
      ...toRatio(unpaired?.error ? unpaired : paired),
      instances: instancesIn(shared),
    };
    const ratio = judgePlacement(found, isAnyFixed(sets, [implementation, reference]));
    const isPartial = !isDrawn && ratio.instances < Math.max(...[before, after].map(instancesIn));
    const steady = { n, reference, isDrawn };
    return [{ ...subject, ratio, verdict: judge(ratio), isPartial, steady }];
  });
}

function isAnyFixed(sets: readonly ResultSet[], names: readonly string[]): boolean {
  return sets.some((set) => fixedAmong(set, names).length > 0);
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
