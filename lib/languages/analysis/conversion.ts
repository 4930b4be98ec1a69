// How much longer the same program takes for the same work on a second machine.
import { mean } from "simple-statistics";
import { isMeasured, typicalTime } from "../../base/statistics/ratio.ts";
import { total } from "../../base/text/lists.ts";
import { benchmarkWeights } from "../benchmarks/benchmarks.ts";
import type { Trace } from "../results/launch.ts";
import { isDifferentWork, type ResultRow } from "../results/rows.ts";
import type { BenchmarkRatio } from "./claims.ts";
import { isTuned, usualBaseline } from "./ranking.ts";
import type { ResultSet } from "./result_set.ts";

/** Time on the second machine over time on the first, on one benchmark. */
export interface BenchmarkFactor extends BenchmarkRatio {
  /** Whether it is from cold passes, since the two timed too few of the same seeds once warm. */
  readonly isCold: boolean;
}

/** What one implementation says of the two machines. */
export interface Factor {
  readonly implementation: string;
  /** The geometric mean over its benchmarks. */
  readonly factor: number;
  readonly parts: readonly BenchmarkFactor[];
  /** Its version and flags on each machine. */
  readonly tools: readonly [from: string, to: string];
}

export interface Conversion {
  readonly from: ResultSet;
  readonly to: ResultSet;
  /** The one to quote comes first. There is none where the two share no work. */
  readonly factors: readonly Factor[];
}

/** From the first set to each of the others. */
export function findConversions([from, ...others]: readonly ResultSet[]): Conversion[] {
  return others.map((to) => {
    const shared = [...from.implementations.values()].flatMap((row) => {
      const factor = factorOf(row.implementation, [from, to]);
      return factor ? [{ row, factor }] : [];
    });
    // Tuned code depends on each processor's vector instructions, so it speaks for few programs.
    const plain = shared.filter(({ row }) => !isTuned(row));
    const quoted = usualBaseline((plain.length > 0 ? plain : shared).map(({ row, factor }) => ({
      name: row.implementation,
      track: row.track,
      benchmarks: factor.parts.map(({ benchmark }) => benchmark),
    })));
    const place = ({ implementation }: Factor): number => Number(implementation !== quoted);
    const factors = shared.map(({ factor }) => factor).sort((a, b) => place(a) - place(b));
    return { from, to, factors };
  });
}

type Pair = readonly [from: ResultSet, to: ResultSet];

function factorOf(implementation: string, sets: Pair): Factor | undefined {
  const rows = sets.map((set) => set.implementations.get(implementation));
  if (rows.some((row) => !row || isDifferentWork(row))) return undefined;
  const parts = sets[0].benchmarks.flatMap((benchmark): BenchmarkFactor[] => {
    const steady = steadyFactors(implementation, benchmark, sets);
    const found = steady.length > 0 ? steady : coldFactors(implementation, benchmark, sets);
    if (found.length === 0) return [];
    const ratio = { ratio: Math.exp(mean(found.map(Math.log))), instances: found.length };
    return [{ benchmark, ratio, isCold: steady.length === 0 }];
  });
  if (parts.length === 0) return undefined;
  const weights = benchmarkWeights(parts.map(({ benchmark }) => benchmark));
  const logarithm = total(parts.map(({ ratio }, i) => weights[i] * Math.log(ratio.ratio)));
  const flags = sets.map(({ stored }) => stored.terms?.flags?.get(implementation));
  // Flags that only one of the two recorded are not known to differ.
  const [from, to] = rows.map((row, i) =>
    [row!.version, flags.every(Boolean) && flags[i]].filter(Boolean).join(" ")
  );
  const factor = Math.exp(logarithm / total(weights));
  return { implementation, factor, parts, tools: [from, to] };
}

/** One for each instance. Launches time different seeds, so only the seeds that both timed count. */
function steadyFactors(implementation: string, benchmark: string, sets: Pair): number[] {
  const [from, to] = sets.map(({ steady }) =>
    Map.groupBy(
      steady.settings.flatMap((setting) =>
        steady.samplesOf(implementation, implementation, { ...setting, benchmark })
      ).map(({ launch }) => ({
        launch,
        trace: launch.traces.find((trace) => trace.implementation === implementation)!,
      })),
      ({ launch }) => launch.hash,
    )
  );
  return [...from].flatMap(([hash, own]) => {
    const [{ launch: { seeds }, trace: { warmUp: [coldPass] } }] = own;
    const [before, after] = [own, to.get(hash) ?? []].map((appearances) =>
      secondsBySeed(appearances.map(({ trace }) => trace), seeds)
    );
    const shared = [...before.keys()].filter((seed) => after.has(seed));
    if (shared.length < coldPass.count) return [];
    const [first, second] = [before, after].map((times) =>
      total(shared.map((seed) => times.get(seed)!))
    );
    return first > 0 && second > 0 ? [second / first] : [];
  });
}

/** The mean steady time of each seed that was timed. The seeds of a slice share its time evenly. */
function secondsBySeed(traces: readonly Trace[], seeds: number): Map<number, number> {
  const shares = traces.flatMap(({ steady }) => steady).flatMap(({ first, count, seconds }) =>
    Array.from({ length: Math.min(count, seeds) }, (_, i) => ({
      seed: (first + i) % seeds,
      seconds: seconds / count,
    }))
  );
  return new Map(
    [...Map.groupBy(shares, ({ seed }) => seed)].map((
      [seed, own],
    ) => [seed, mean(own.map(({ seconds }) => seconds))]),
  );
}

/** One for each instance. Its hash tells it, and its name only in the files that have no hash. */
function coldFactors(implementation: string, benchmark: string, sets: Pair): number[] {
  const workOf = (row: ResultRow): string =>
    [row.instanceHash || row.instance, row.n, row.seeds, row.untimedPasses].join("\0");
  const [from, to] = sets.map(({ cold }) =>
    Map.groupBy(cold.rowsOf(implementation, benchmark), workOf)
  );
  return [...from].flatMap(([work, rows]) => {
    const [before, after] = [rows, to.get(work) ?? []].map((own) => own.map(({ time }) => time));
    return after.length > 0 && isMeasured(before) && isMeasured(after)
      ? [typicalTime(after) / typicalTime(before)]
      : [];
  });
}
