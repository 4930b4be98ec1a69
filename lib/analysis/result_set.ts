// The rows of one experiment, without those that did the wrong work, arranged for comparing.
import { InputError } from "../text/errors.ts";
import { unknownName } from "../text/suggest.ts";
import { answerName, BENCHMARK_NAMES } from "../worker/benchmarks.ts";
import type { Machine } from "./machine.ts";
import { estimateRatio, type Ratio, type Times } from "./ratio.ts";
import {
  distinct,
  type FailureRow,
  groupBy,
  instanceKey,
  isResult,
  type ResultRow,
  type Row,
} from "./rows.ts";
import { type Checks, isBad } from "./verify.ts";

/** Ours, and then the paper's. */
const USUAL_BASELINES = ["cpp", "ts", "c++14", "c++98"];

/** The rows of one folder. */
export interface StoredResults {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly machines: readonly Machine[];
  /** The baseline that the comparison was asked for. */
  readonly baseline?: string;
  /** How many runs of its plan have no row yet. */
  readonly unfinished?: number;
}

export class ResultSet {
  readonly results: readonly ResultRow[];
  readonly failures: readonly FailureRow[];
  /** Those with any row at all, in the paper's order. */
  readonly benchmarks: readonly string[];
  /** A row of each implementation that has a sound one, by name. */
  readonly implementations: ReadonlyMap<string, ResultRow>;
  readonly #sound: Map<string, ResultRow[]>;
  readonly #times = new Map<string, Times>();
  readonly #ratios = new Map<string, Ratio | undefined>();

  constructor(readonly stored: StoredResults, readonly checks: Checks) {
    this.results = stored.rows.filter(isResult);
    this.failures = stored.rows.filter((row): row is FailureRow => !isResult(row));
    const present = distinct(stored.rows.map((row) => row.benchmark)).sort();
    this.benchmarks = distinct([...BENCHMARK_NAMES.filter((b) => present.includes(b)), ...present]);

    // A wrong answer on an instance discredits the implementation's other repeats on it.
    const cellOf = (row: ResultRow): string => `${seriesOf(row)}\0${instanceKey(row)}`;
    const bad = new Set(this.results.filter((row) => isBad(checks.get(row)!)).map(cellOf));
    const sound = this.results.filter((row) => bad.size === 0 || !bad.has(cellOf(row)));
    this.#sound = groupBy(sound.sort((a, b) => a.repeat - b.repeat), seriesOf);
    const samples = [...this.#sound.values()].map(([row]) => [row.implementation, row] as const);
    this.implementations = new Map(samples.sort(([a], [b]) => a < b ? -1 : Number(a > b)));
  }

  /** The sound rows of one implementation on one benchmark. */
  rowsOf(implementation: string, benchmark: string): readonly ResultRow[] {
    return this.#sound.get(seriesOf({ implementation, benchmark })) ?? [];
  }

  timesOf(implementation: string, benchmark: string): Times {
    const series = seriesOf({ implementation, benchmark });
    if (!this.#times.has(series)) {
      const byInstance = [...groupBy(this.rowsOf(implementation, benchmark), instanceKey)];
      this.#times.set(
        series,
        new Map(byInstance.map(([key, rows]) => [key, rows.map((r) => r.time)])),
      );
    }
    return this.#times.get(series)!;
  }

  /** The ratio over some benchmarks. Two that have the same answer share the weight of one. */
  ratio(
    implementation: string,
    reference: string,
    benchmarks: readonly string[],
  ): Ratio | undefined {
    const key = [implementation, reference, ...benchmarks].join("\0");
    if (!this.#ratios.has(key)) {
      const answers = benchmarks.map(answerName);
      const pairings = benchmarks.map((benchmark, i) => ({
        times: this.timesOf(implementation, benchmark),
        baseline: this.timesOf(reference, benchmark),
        weight: 1 / answers.filter((answer) => answer === answers[i]).length,
      }));
      this.#ratios.set(key, estimateRatio(pairings));
    }
    return this.#ratios.get(key);
  }

  /** The baseline that was asked for, or else the usual one, or else the one with most to compare. */
  chooseBaseline(wanted?: string): string | undefined {
    const names = [...this.implementations.keys()];
    if (wanted !== undefined && !names.includes(wanted)) {
      if (this.stored.rows.some((row) => row.implementation === wanted)) {
        throw new InputError(`Cannot use "${wanted}" as the baseline: it has no correct result`);
      }
      throw unknownName("baseline", wanted, names);
    }
    const usual = [wanted, this.stored.baseline, ...USUAL_BASELINES].find((name) =>
      names.includes(name!)
    );
    const standing = (name: string): number =>
      this.benchmarks.filter((benchmark) => this.rowsOf(name, benchmark).length > 0).length +
      (this.implementations.get(name)!.track === "tuned" ? -100 : /^cpp/.test(name) ? 0.5 : 0);
    return usual ?? names.sort((a, b) => standing(b) - standing(a))[0];
  }
}

function seriesOf(
  { implementation, benchmark }: Pick<Row, "implementation" | "benchmark">,
): string {
  return `${implementation}\0${benchmark}`;
}

/** Splits rows that must not be pooled: by warm-up into sets, and by toolchain version into names. */
export function keepApart(stored: StoredResults): StoredResults[] {
  const kinds = [...groupBy(stored.rows, (row) => row.warmup)].sort(([a], [b]) => a - b);
  if (kinds.length === 0) return [stored];
  return kinds.map(([warmup, rows]) => {
    const versions = groupBy(rows.filter(isResult), (row) => row.implementation);
    const mixed = [...versions].filter(([, own]) =>
      own.some((row) => row.version !== own[0].version)
    );
    const renamed = new Set(mixed.map(([name]) => name));
    return {
      ...stored,
      label: kinds.length > 1 ? `${stored.label} (warm-up ${warmup})` : stored.label,
      rows: rows.map((row) =>
        isResult(row) && renamed.has(row.implementation)
          ? { ...row, implementation: `${row.implementation}@${row.version}` }
          : row
      ),
    };
  });
}
