// The rows of one experiment, without those that did the wrong work, arranged for comparing.
import { InputError } from "../../base/text/errors.ts";
import { distinct } from "../../base/text/lists.ts";
import { unknownName } from "../../base/text/suggest.ts";
import { benchmarksInGroup, GROUPS } from "../benchmarks/benchmarks.ts";
import { type Checks, isBad } from "../results/checksums.ts";
import type { BuildFacts, Launch } from "../results/launch.ts";
import {
  type FailureRow,
  instanceKey,
  isDifferentWork,
  isResult,
  type ResultRow,
  runId,
} from "../results/rows.ts";
import type { StoredResults } from "../results/stored_results.ts";
import { ColdEstimator } from "./cold.ts";
import { differentBaseline, usualBaseline } from "./ranking.ts";
import { SteadyEstimator } from "./steady.ts";

export class ResultSet {
  readonly results: readonly ResultRow[];
  readonly failures: readonly FailureRow[];
  /** The benchmarks that have any row, group by group. */
  readonly benchmarks: readonly string[];
  /** A row of each implementation that has a sound one, by name. */
  readonly implementations: ReadonlyMap<string, ResultRow>;
  /** By implementation: what any of its launches says of its build. */
  readonly builds: Map<string, BuildFacts> = new Map();
  readonly cold: ColdEstimator;
  readonly steady: SteadyEstimator;

  constructor(readonly stored: StoredResults, readonly checks: Checks) {
    const { rows, launches = [], terms } = stored;
    this.results = rows.filter(isResult);
    this.failures = rows.filter((row): row is FailureRow => !isResult(row));
    const present = distinct(rows.map((row) => row.benchmark)).sort();
    const ours = GROUPS.flatMap(benchmarksInGroup).map(({ name }) => name);
    this.benchmarks = distinct([...ours.filter((name) => present.includes(name)), ...present]);

    for (const [name, facts] of launches.flatMap(({ builds }) => Object.entries(builds ?? {}))) {
      this.builds.set(name, { ...facts, ...this.builds.get(name) });
    }

    const sound = soundRows(this.results, checks, launches).sort((a, b) => a.repeat - b.repeat);
    const soundRuns = new Set(launches.length > 0 ? sound.map(runId) : []);
    this.cold = new ColdEstimator(sound, rows);
    this.steady = new SteadyEstimator(launches, {
      isSound: (launch, implementation) => soundRuns.has(runId({ ...launch, implementation })),
      pilotRepeats: terms?.pilotRepeats,
      isDrawn: terms?.isDrawn,
    });
    const byName = new Map(sound.map((row) => [row.implementation, row]));
    this.implementations = new Map([...byName].sort(([a], [b]) => a < b ? -1 : 1));
  }

  /** On how many instances of a benchmark an implementation has a row, whatever came of it. */
  instancesTriedBy(implementation: string, benchmark: string): number {
    const own = this.stored.rows.filter((row) =>
      row.implementation === implementation && row.benchmark === benchmark
    );
    return new Set(own.map(instanceKey)).size;
  }

  /** The baseline that was asked for, or else the usual one. */
  chooseBaseline(wanted?: string): string | undefined {
    const able = [...this.implementations].filter(([, row]) => !isDifferentWork(row));
    const names = able.map(([name]) => name);
    if (this.implementations.has(wanted!) && !names.includes(wanted!)) {
      throw differentBaseline(wanted!);
    }
    if (wanted !== undefined && !names.includes(wanted)) {
      if (this.stored.rows.some((row) => row.implementation === wanted)) {
        throw new InputError(`Cannot use "${wanted}" as the baseline: it has no correct result`);
      }
      throw unknownName("baseline", wanted, names);
    }
    return [wanted, this.stored.baseline].find((name) => names.includes(name!)) ??
      usualBaseline(able.map(([name, { track }]) => ({
        name,
        track,
        benchmarks: this.benchmarks.filter((one) => this.cold.rowsOf(name, one).length > 0),
      })));
  }
}

/** A wrong answer on an instance discredits the implementation's other repeats on it. */
function soundRows(
  rows: readonly ResultRow[],
  checks: Checks,
  launches: readonly Launch[],
): ResultRow[] {
  const cellOf = (row: ResultRow): string =>
    `${row.implementation}\0${row.benchmark}\0${instanceKey(row)}`;
  const bad = new Set(rows.filter((row) => isBad(checks.get(row)!)).map(cellOf));
  const mismatched = new Set(
    launches.flatMap((launch) =>
      launch.mismatches.map((one) => runId({ ...launch, ...one, repeat: 0 }))
    ),
  );
  if (bad.size + mismatched.size === 0) return [...rows];
  return rows.filter((row) =>
    !bad.has(cellOf(row)) && !mismatched.has(runId({ ...row, repeat: 0 }))
  );
}
