// Where the results were measured, and with what.
import type { Machine } from "../../../base/system/machine.ts";
import { distinct } from "../../../base/text/lists.ts";
import { count } from "../../../base/text/text.ts";
import { listOf, shorten } from "../../../render/format.ts";
import { columns, type Table } from "../../../render/table.ts";
import type { ResultSet } from "../../analysis/result_set.ts";
import { isGeneratedName } from "../../benchmarks/suites.ts";
import type { ResultRow } from "../../results/rows.ts";
import { describeBoundsChecks, UNKNOWN_CHECKS } from "../../runners/bounds_checks.ts";

/** The instances, the machine and the date, in a few words each. An unfinished experiment says so. */
export function provenance({ results, stored: { machines, unfinished } }: ResultSet): string[] {
  const names = distinct(results.map(({ instance }) => instance)).sort();
  const sizes = listOf(distinct(results.map(({ n }) => n)).sort((a, b) => a - b).map(String), 4);
  const instances = names.every(isGeneratedName)
    ? count(names.length, "random instance")
    : listOf(names.map((name) => shorten(name)), 4);
  const kinds = distinct(machines.map(({ cpu, cores }) => `${cpu}, ${count(cores, "core")}`));
  return [
    `${instances}, with ${sizes} places`,
    kinds.join("; ") || "machine not recorded",
    datesOf(machines),
    unfinished ? "unfinished" : "",
  ].filter((fact) => fact !== "");
}

function datesOf(machines: readonly Machine[]): string {
  return listOf(distinct(machines.map(({ started }) => String(started).slice(0, 10))), 3);
}

export function versionTable({ results }: ResultSet): Table {
  const rows = [...Map.groupBy(results, (row) => row.implementation).values()]
    .map((
      [row],
    ) => [
      row.implementation,
      row.track,
      row.language,
      row.matrix,
      boundsChecksOf(row),
      row.version,
    ]);
  return {
    columns: columns("implementation", "track", "language", "matrix", "bounds checks", "version"),
    rows: rows.sort(),
  };
}

/** The paper's programs share names such as `julia` with ours, but their rows have no hash. */
function boundsChecksOf({ implementation, version, track, instanceHash }: ResultRow): string {
  const isBuiltIn = instanceHash !== "" && (track === "like-for-like" || track === "tuned");
  return isBuiltIn ? describeBoundsChecks(implementation, version) : UNKNOWN_CHECKS;
}

export function machineTable({ stored }: ResultSet): Table {
  const hosts = Map.groupBy(stored.machines, ({ host, cpu, os }) => host + cpu + os);
  return {
    columns: columns(
      "host",
      "CPU",
      "#cores",
      "#memory GB",
      "system",
      "#highest load at a start",
      "dates",
    ),
    rows: [...hosts.values()].map((visits) => {
      const [{ host, cpu, cores, memoryMegabytes, os }] = visits;
      const load = Math.max(...visits.map((visit) => visit.load));
      return [host, cpu, cores, (memoryMegabytes / 1024).toFixed(0), os, load, datesOf(visits)].map(
        String,
      );
    }),
  };
}
