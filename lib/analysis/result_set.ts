// The rows of one experiment, without those that did the wrong work, arranged for comparing.
import { BENCHMARK_NAMES, benchmarkWeights } from "../benchmarks/benchmarks.ts";
import type { Launch } from "../results/launch.ts";
import type { Machine } from "../results/machine.ts";
import {
  type FailureRow,
  instanceKey,
  isResult,
  type ResultRow,
  type Row,
  runId,
} from "../results/rows.ts";
import { type Checks, isBad } from "../results/verify.ts";
import { type ColdRatio, estimateRatio, isMeasured, type Times } from "../statistics/ratio.ts";
import { InputError } from "../text/errors.ts";
import { distinct, groupBy } from "../text/lists.ts";
import { unknownName } from "../text/suggest.ts";
import { usualBaseline } from "./ranking.ts";
import { SteadySet } from "./steady.ts";

/** The rows of one folder. */
export interface StoredResults {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly machines: readonly Machine[];
  /** The baseline that the comparison was asked for. */
  readonly baseline?: string;
  /** How many runs of its plan have no row yet. */
  readonly unfinished?: number;
  readonly launches?: readonly Launch[];
  /** What the files of its mismatches are relative to. */
  readonly folder?: string;
  /** Those that the rows were read from. */
  readonly files?: readonly string[];
  readonly terms?: Terms;
  /** Where the folder has rows from several CPU models: all of them. This set has one. */
  readonly cpuModels?: readonly string[];
}

/** What an experiment was asked to reach, and what it cut to end in time. */
export interface Terms {
  readonly command?: string;
  readonly seed?: number;
  /** By implementation. */
  readonly flags?: ReadonlyMap<string, string | undefined>;
  readonly isCold: boolean;
  /** In percent. */
  readonly precision?: number;
  readonly pilotRepeats?: number;
  /** The implementations that cannot stay alive, and so have cold figures alone. */
  readonly coldOnly: readonly string[];
  readonly cuts: readonly Cut[];
}

/** What a trial took off one benchmark on one instance. */
export interface Cut {
  readonly benchmark: string;
  readonly instance: string;
  readonly coldSeeds: number;
  readonly seeds: number;
  readonly leftOut: readonly string[];
  readonly isWhollyLeftOut: boolean;
}

export class ResultSet {
  readonly results: readonly ResultRow[];
  readonly failures: readonly FailureRow[];
  /** Those with any row at all, in the paper's order. */
  readonly benchmarks: readonly string[];
  /** A row of each implementation that has a sound one, by name. */
  readonly implementations: ReadonlyMap<string, ResultRow>;
  readonly steady: SteadySet;
  readonly #sound: Map<string, ResultRow[]>;
  readonly #times = new Map<string, Times>();
  readonly #ratios = new Map<string, ColdRatio | undefined>();

  constructor(readonly stored: StoredResults, readonly checks: Checks) {
    this.results = stored.rows.filter(isResult);
    this.failures = stored.rows.filter((row): row is FailureRow => !isResult(row));
    const present = distinct(stored.rows.map((row) => row.benchmark)).sort();
    this.benchmarks = distinct([...BENCHMARK_NAMES.filter((b) => present.includes(b)), ...present]);

    // A wrong answer on an instance discredits the implementation's other repeats on it.
    const cellOf = (row: ResultRow): string => `${seriesOf(row)}\0${instanceKey(row)}`;
    const bad = new Set(this.results.filter((row) => isBad(checks.get(row)!)).map(cellOf));
    const { launches = [], terms } = stored;
    const mismatched = new Set(
      launches.flatMap(({ benchmark, instance, mismatches }) =>
        mismatches.map(({ implementation }) =>
          runId({ implementation, benchmark, instance, repeat: 0 })
        )
      ),
    );
    const sound = this.results.filter((row) =>
      bad.size + mismatched.size === 0 ||
      !(bad.has(cellOf(row)) || mismatched.has(runId({ ...row, repeat: 0 })))
    );
    const soundRuns = new Set(launches.length > 0 ? sound.map(runId) : []);
    this.steady = new SteadySet(launches, {
      isSound: (launch, implementation) => soundRuns.has(runId({ ...launch, implementation })),
      pilotRepeats: terms?.pilotRepeats,
    });
    this.#sound = groupBy(sound.sort((a, b) => a.repeat - b.repeat), seriesOf);
    const samples = [...this.#sound.values()].map(([row]) => [row.implementation, row] as const);
    this.implementations = new Map(samples.sort(([a], [b]) => a < b ? -1 : Number(a > b)));
  }

  /** The sound rows of one implementation on one benchmark. */
  rowsOf(implementation: string, benchmark: string): readonly ResultRow[] {
    return this.#sound.get(seriesOf({ implementation, benchmark })) ?? [];
  }

  /** Without the instances on which it has a time of 0. */
  timesOf(implementation: string, benchmark: string): Times {
    const series = seriesOf({ implementation, benchmark });
    if (!this.#times.has(series)) {
      const byInstance = [...groupBy(this.rowsOf(implementation, benchmark), instanceKey)]
        .map(([key, rows]) => [key, rows.map(({ time }) => time)] as const);
      this.#times.set(series, new Map(byInstance.filter(([, times]) => isMeasured(times))));
    }
    return this.#times.get(series)!;
  }

  /** The keys of the instances on which it has a time of 0. */
  unmeasured(implementation: string, benchmark: string): Set<string> {
    return new Set(
      this.rowsOf(implementation, benchmark).filter(({ time }) => time === 0).map(instanceKey),
    );
  }

  /** The ratio of cold times over some benchmarks. */
  ratio(
    implementation: string,
    reference: string,
    benchmarks: readonly string[],
  ): ColdRatio | undefined {
    const key = [implementation, reference, ...benchmarks].join("\0");
    if (!this.#ratios.has(key)) {
      const weights = benchmarkWeights(benchmarks);
      const pairings = benchmarks.map((benchmark, i) => ({
        times: this.timesOf(implementation, benchmark),
        baseline: this.timesOf(reference, benchmark),
        weight: weights[i],
      }));
      this.#ratios.set(key, estimateRatio(pairings));
    }
    return this.#ratios.get(key);
  }

  /** The baseline that was asked for, or else the usual one. */
  chooseBaseline(wanted?: string): string | undefined {
    const names = [...this.implementations.keys()];
    if (wanted !== undefined && !names.includes(wanted)) {
      if (this.stored.rows.some((row) => row.implementation === wanted)) {
        throw new InputError(`Cannot use "${wanted}" as the baseline: it has no correct result`);
      }
      throw unknownName("baseline", wanted, names);
    }
    return [wanted, this.stored.baseline].find((name) => names.includes(name!)) ??
      usualBaseline([...this.implementations].map(([name, { track }]) => ({
        name,
        track,
        benchmarks: this.benchmarks.filter((benchmark) => this.rowsOf(name, benchmark).length > 0),
      })));
  }
}

function seriesOf(
  { implementation, benchmark }: Pick<Row, "implementation" | "benchmark">,
): string {
  return `${implementation}\0${benchmark}`;
}

/** Splits rows that must not be pooled: by warm-up into sets, and by toolchain version into names. */
export function keepApart(stored: StoredResults): StoredResults[] {
  const kinds = [...groupBy(stored.rows, (row) => row.untimedPasses)].sort(([a], [b]) => a - b);
  if (kinds.length === 0) return [stored];
  return kinds.map(([untimedPasses, rows]) => {
    const versions = groupBy(rows.filter(isResult), (row) => row.implementation);
    const mixed = [...versions].filter(([, own]) =>
      own.some((row) => row.version !== own[0].version)
    );
    const renamed = new Set(mixed.map(([name]) => name));
    return {
      ...stored,
      label: kinds.length > 1 ? `${stored.label} (warm-up ${untimedPasses})` : stored.label,
      rows: rows.map((row) =>
        isResult(row) && renamed.has(row.implementation)
          ? { ...row, implementation: `${row.implementation}@${row.version}` }
          : row
      ),
    };
  });
}

/** A set for each CPU model, since a time on one says nothing about a time on another. */
export function byCpuModel(stored: StoredResults): StoredResults[] {
  const { machines, launches = [] } = stored;
  const models = distinct(machines.map(({ cpu }) => cpu)).sort();
  if (models.length < 2) return [stored];
  const hosts = groupBy(machines, ({ host }) => host);
  const attempts = groupBy(launches, (launch) => runId({ ...launch, implementation: "" }));
  const modelOf = (row: Row): string => {
    const known = distinct(hosts.get(row.host)?.map(({ cpu }) => cpu) ?? []);
    if (known.length === 1) return known[0];
    // One name can stand for several machines, as in a cloud.
    const own = attempts.get(runId({ ...row, implementation: "" })) ?? [];
    const launch = own.findLast(({ traces }) =>
      traces.some((one) => one.implementation === row.implementation)
    );
    return (launch ?? own.at(-1))?.cpu ?? `an unknown CPU of ${row.host}`;
  };
  const groups = [...groupBy(stored.rows, modelOf)].sort(([a], [b]) => a < b ? -1 : 1);
  if (groups.length < 2) return [stored];
  return groups.map(([model, rows]) => ({
    ...stored,
    rows,
    label: `${stored.label} on ${model}`,
    machines: machines.filter(({ cpu }) => cpu === model),
    launches: stored.launches && launches.filter(({ cpu }) => cpu === model),
    cpuModels: groups.map(([cpu]) => cpu),
  }));
}
