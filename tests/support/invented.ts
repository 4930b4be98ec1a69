// The summary of an experiment whose ratios are given, with no process and no file.
import { ResultSet } from "../../lib/languages/analysis/result_set.ts";
import { summarise } from "../../lib/languages/analysis/summary.ts";
import { verify } from "../../lib/languages/results/checksums.ts";
import type { Launch } from "../../lib/languages/results/launch.ts";
import type { ResultRow } from "../../lib/languages/results/rows.ts";
import type { StoredResults, Terms } from "../../lib/languages/results/stored_results.ts";
import { findImplementation } from "../../lib/languages/runners/implementations.ts";

export const PAPER = ["2-opt", "Or-opt", "lns", "espprc", "espprc-index", "maxflow"];
export const MODERN = ["split", "granular", "time-windows"];
/** By launch. Student's interval then reaches a factor of 1.02^(4.303 / sqrt 3) = 1.0504 each way. */
const NOISE = [1 / 1.02, 1, 1.02];
/** On 2-opt an implementation takes twice its ratio, and on Or-opt half, so their mean is its own. */
const BY_BENCHMARK: Record<string, number> = { "2-opt": 2, "Or-opt": 0.5 };
export const DEFAULT = {
  "cpp": 1,
  "rust": 1.01,
  "julia": 1.2,
  "csharp": 1.3,
  "go": 1.6,
  "java": 1.7,
  "ts": 1.8,
  "numba": 2.2,
  "pypy": 10,
  "cpp-tuned": 0.2,
  "ts-tuned": 0.4,
};
const WARM_UPS: Record<string, number> = { java: 0.9, numba: 4.5 };
/** Iterations, seconds and the costs of three seeds. The best cost is 1000, so the gaps are 10.1, 1.1 and 0.1. */
const STEPS: [number, number, number[]][] = [
  [1024, 0.01, [1100, 1101, 1102]],
  [262144, 0.2, [1010, 1011, 1012]],
  [1048576, 2.5, [1000, 1001, 1002]],
];

/** The first of `ratios` is the baseline. Rust lacks espprc, and Java never settles. */
export function invented(
  ratios: Record<string, number>,
  benchmarks: string[],
  { sizes = [60], steps: costs = STEPS, ...changes }: Partial<Omit<StoredResults, "steps">> & {
    sizes?: number[];
    steps?: typeof STEPS;
  } = {},
) {
  const rows: ResultRow[] = [], launches: Launch[] = [];
  for (const benchmark of benchmarks) {
    const names = Object.keys(ratios).filter((name) => name !== "rust" || benchmark !== "espprc");
    for (const n of benchmark === "sisr" ? [200] : sizes) {
      NOISE.forEach((noise, i) => {
        const place = { benchmark, instance: `i${n}`, n, seeds: 10, repeat: i + 1 };
        const traces = names.map((implementation) => {
          const { language, track } = findImplementation(implementation) ??
            { language: "C", track: "external" };
          const ratio = ratios[implementation] * noise * (BY_BENCHMARK[benchmark] ?? 1);
          const seconds = implementation === names[0] ? 1 : ratio;
          const time = seconds + (WARM_UPS[implementation] ?? 0);
          rows.push({
            ...{ ...place, implementation, language, track, time, checksum: 7n, untimedPasses: 0 },
            ...{ matrix: "flat", version: `${implementation} 1.0`, instanceHash: "h", host: "a" },
          });
          const slice = { first: 0, count: 10, seconds, pacerSeconds: 1, otherThreadSeconds: 0 };
          const warmUp = [{ ...slice, seconds: time }];
          return { implementation, isSettled: implementation !== "java", warmUp, steady: [slice] };
        });
        const rest = { hash: "h", cpu: "A", core: 1, mismatches: [], seconds: 1, spent: 1 };
        launches.push({ ...place, ...rest, traces });
      });
    }
  }
  const steps = costs.map(([iterations, seconds, costs]) => ({
    ...{ instance: "i200", n: 200, implementation: "cpp", cpu: "A", iterations, seconds },
    costs,
  }));
  const terms: Terms = {
    ...{ isCold: false, isDrawn: false, placed: Object.keys(ratios), coldOnly: [], cuts: [] },
    ...{ inputs: new Map() },
  };
  return summarise(
    new ResultSet(
      { label: "a", rows, machines: [], launches, steps, terms, ...changes },
      verify(rows),
    ),
  )!;
}
