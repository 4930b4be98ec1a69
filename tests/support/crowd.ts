// Invented results of every implementation on all ten benchmarks, with the shape of a real run.
import { Random } from "../../lib/base/statistics/random.ts";
import { ResultSet } from "../../lib/languages/analysis/result_set.ts";
import { BENCHMARKS } from "../../lib/languages/benchmarks/benchmarks.ts";
import { verify } from "../../lib/languages/results/checksums.ts";
import type { Launch, Slice } from "../../lib/languages/results/launch.ts";
import type { ResultRow } from "../../lib/languages/results/rows.ts";
import { IMPLEMENTATIONS } from "../../lib/languages/runners/implementations.ts";

/** Steady time over that of cpp. The variants of a language are a little slower than it. */
const RATIOS: Readonly<Record<string, number>> = {
  "cpp": 1,
  "rust": 1.1,
  "julia": 1.15,
  "csharp": 1.3,
  "go": 1.6,
  "java": 1.7,
  "ts": 1.8,
  "numba": 2.2,
  "pypy": 11,
  "numpy": 40,
  "python": 90,
  "cpp-tuned": 0.2,
  "ts-tuned": 0.25,
};
const [SEEDS, LAUNCHES, CPU] = [10, 3, "An invented CPU"];

interface Options {
  /** Externals, which have every benchmark. */
  readonly names?: readonly string[];
  readonly benchmarks?: readonly string[];
  readonly label?: string;
}

/** On the whole solver, the ratios are exactly those above. */
export function crowd(options: Options = {}): ResultSet {
  const { names = [], benchmarks = BENCHMARKS.map(({ name }) => name), label = "crowd" } = options;
  const random = new Random(1);
  const entrants = [
    ...IMPLEMENTATIONS.toSorted((a, b) => Number(b.name === "cpp") - Number(a.name === "cpp")),
    ...names.map((name) => ({ name, language: "C", track: "external", benchmarks })),
  ];
  const rows: ResultRow[] = [], launches: Launch[] = [];
  for (const benchmark of benchmarks) {
    const n = benchmark === "sisr" ? 200 : 60;
    const own = entrants.filter((one) => (one.benchmarks as string[]).includes(benchmark));
    const ratios = own.map(({ name, track }) => {
      const usual = RATIOS[name] ?? (RATIOS[name.split("-")[0]] ?? 1) * (1 + random.next() / 4);
      if (name === "cpp" || benchmark === "sisr") return usual;
      return usual * (0.8 + random.next() / 2) /
        (track === "tuned" && /espprc/.test(benchmark) ? 300 : 1);
    });
    for (let repeat = 0; repeat < LAUNCHES; repeat++) {
      const [instance, hash] = [`n${n}-${repeat}.txt`, `h${n}${repeat}`];
      const key = { benchmark, instance, n, seeds: SEEDS, repeat: 1 };
      const traces = own.map(({ name: implementation, language, track }, i) => {
        const seconds = 0.1 * ratios[i] * (i === 0 ? 1 : 1.02 ** (repeat - 1));
        const warmUp = /^(cpp|rust|go)/.test(implementation) ? 0 : 0.3;
        const slice = (time: number): Slice[] => [
          { first: 0, count: SEEDS, seconds: time, pacerSeconds: 0.1, otherThreadSeconds: 0 },
        ];
        rows.push({
          ...{ ...key, implementation, language, track, instanceHash: hash, untimedPasses: 0 },
          ...{ host: label, matrix: "flat", version: "v1", checksum: 7n, time: seconds + warmUp },
          peakMemoryKib: 4000 * (i + 1),
        });
        return {
          implementation,
          warmUp: slice(seconds + warmUp),
          steady: slice(seconds),
          isSettled: true,
        };
      });
      launches.push({
        ...key,
        hash,
        cpu: CPU,
        core: 0,
        traces,
        mismatches: [],
        seconds: 1,
        spent: 1,
      });
    }
  }
  const steps = [1300, 1100, 1030, 1010, 1000].map((cost, i) => ({
    ...{ instance: "n200-0.txt", n: 200, implementation: "cpp", cpu: CPU },
    ...{ iterations: 1024 * 4 ** i, costs: [cost + 9000], seconds: 0.01 * 4 ** i },
  }));
  return new ResultSet({ label, rows, launches, steps, machines: [] }, verify(rows));
}

/** As users name things, and worse. */
export const LONG_NAMES = [
  "my-adaptive-large-neighbourhood-search-with-cached-insertion-costs-v2-final",
  "W".repeat(120),
  "東京".repeat(30),
  "a name with spaces, 100% of {odd} marks & a_long_tail that goes on",
];
