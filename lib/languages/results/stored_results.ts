// What one folder or group of files holds, and how it is split into sets that may be pooled.
import type { Machine } from "../../base/system/machine.ts";
import { distinct } from "../../base/text/lists.ts";
import type { NamedInstance } from "../benchmarks/suites.ts";
import type { Launch } from "./launch.ts";
import { isResult, type Row, runId } from "./rows.ts";
import type { Step } from "./step.ts";

/** The rows of one folder. */
export interface StoredResults {
  readonly label: string;
  readonly rows: readonly Row[];
  /** Whether its files have further rows, which measured nothing. */
  readonly hasRowsLeftOut?: boolean;
  readonly machines: readonly Machine[];
  /** The baseline that the comparison was asked for. */
  readonly baseline?: string;
  /** How many runs of its plan have no row yet. */
  readonly unfinished?: number;
  /** The benchmarks on instances that have no row at all yet. */
  readonly unstarted?: readonly Pick<Cut, "benchmark" | "instance">[];
  /** The implementations that have no row at all yet. */
  readonly unstartedImplementations?: readonly string[];
  readonly launches?: readonly Launch[];
  readonly steps?: readonly Step[];
  /** What the files of its mismatches are relative to. */
  readonly folder?: string;
  /** The files that the rows were read from. */
  readonly files?: readonly string[];
  readonly terms?: Terms;
  /** Where the folder has rows from several CPU models: all of them. This set has one. */
  readonly cpuModels?: readonly string[];
}

/** What an experiment was asked to reach, and what it cut to end in time. */
export interface Terms {
  readonly command?: string;
  readonly seed?: number;
  /** BROUTE's own flags for each implementation. */
  readonly flags?: ReadonlyMap<string, string | undefined>;
  readonly isCold: boolean;
  /** Whether each launch took a new generated instance, so that intervals are for instances like these. */
  readonly isDrawn: boolean;
  /** The implementations whose code lies elsewhere in memory from one launch to the next. */
  readonly placed: readonly string[];
  /** In percent. */
  readonly precision?: number;
  readonly pilotRepeats?: number;
  /** The implementations that cannot stay alive, and so have cold figures alone. */
  readonly coldOnly: readonly string[];
  readonly cuts: readonly Cut[];
  /** By instance name. A stored folder may have none. */
  readonly inputs: ReadonlyMap<string, InputFacts>;
}

/** Where an instance's data came from. */
export interface InputFacts extends Omit<NamedInstance, "name" | "instance"> {
  /** What a benchmark uses and the instance lacks, and so was derived by a fixed rule. */
  readonly derived: readonly ("loads" | "windows")[];
}

/** What a probe took off one benchmark on one instance. */
export interface Cut {
  readonly benchmark: string;
  readonly instance: string;
  readonly coldSeeds: number;
  readonly seeds: number;
  readonly leftOut: readonly string[];
  readonly isWhollyLeftOut: boolean;
  readonly isBrief: boolean;
}

/** Splits rows that must not be pooled: by warm-up into sets, and by toolchain version into names. */
export function keepApart(stored: StoredResults): StoredResults[] {
  const kinds = [...Map.groupBy(stored.rows, (row) => row.untimedPasses)].sort(([a], [b]) => a - b);
  if (kinds.length === 0) return [stored];
  return kinds.map(([untimedPasses, rows]) => {
    const versions = Map.groupBy(rows.filter(isResult), (row) => row.implementation);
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
  const hosts = Map.groupBy(machines, ({ host }) => host);
  const attempts = Map.groupBy(launches, (launch) => runId({ ...launch, implementation: "" }));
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
  const groups = [...Map.groupBy(stored.rows, modelOf)].sort(([a], [b]) => a < b ? -1 : 1);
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
