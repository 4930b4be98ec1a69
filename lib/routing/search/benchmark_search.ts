// The search of the sisr benchmark. It needs a matrix, and knows no constraint but the capacity.
import { Random } from "../../base/statistics/random.ts";
import { type Setting, settingFor } from "../../languages/kernels/sisr/setting.ts";
import { TunedSisr } from "../../languages/tuned/sisr.ts";
import { withDrawnTours } from "../../problem/generate.ts";
import type { DistanceMatrix, Loads } from "../../problem/instance.ts";
import { MAX_DISTANCE } from "../../problem/limits.ts";
import type { SearchMetric } from "../../problem/metric.ts";
import type { Search, SearchProblem } from "./search.ts";

interface Prepared {
  readonly matrix: DistanceMatrix;
  readonly setting: Setting;
}

/** So that a caller who solves on the same distances again and again pays for them once. */
const preparedFor = new WeakMap<SearchMetric, Prepared | undefined>();

/** Gives nothing if a road is missing, or too long for this search. */
export function prepareBenchmarkSearch({ n, metric }: SearchProblem): Prepared | undefined {
  if (!preparedFor.has(metric)) preparedFor.set(metric, prepare(n, metric));
  return preparedFor.get(metric);
}

function prepare(n: number, { between, scale }: SearchMetric): Prepared | undefined {
  const distances = new Int32Array(n * n), matrix = { n, distances };
  for (let from = 0; from < n; from++) {
    for (let to = 0; to < n; to++) {
      const distance = between(from, to) * scale;
      if (distance > MAX_DISTANCE) return undefined;
      distances[from * n + to] = distance + 0.5;
    }
  }
  return { matrix, setting: settingFor(matrix) };
}

export class BenchmarkSearch implements Search {
  readonly startTemperature: number;
  readonly #kernel: TunedSisr;
  readonly #scale: number;

  constructor(problem: SearchProblem, loads: Loads, seed: number) {
    const { matrix, setting } = prepareBenchmarkSearch(problem)!;
    this.startTemperature = setting.startTemperature;
    this.#scale = problem.metric.scale;
    this.#kernel = new TunedSisr(matrix, loads, setting);
    this.#kernel.start(withDrawnTours(matrix, 1, new Random(seed)).tours);
  }

  get leastCost(): number {
    return this.#kernel.leastCost / this.#scale;
  }

  iterate(count: number, temperature: number): void {
    this.#kernel.iterate(count, temperature);
  }

  bestRoutes(): number[][] {
    return this.#kernel.finalRoutes().map((stops) => stops.slice(1, -1));
  }
}
