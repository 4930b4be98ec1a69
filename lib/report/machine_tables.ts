// Where the results were measured, and with what.
import type { ResultSet } from "../analysis/result_set.ts";
import type { ResultRow } from "../results/rows.ts";
import { describeBoundsChecks, UNKNOWN_CHECKS } from "../runners/bounds_checks.ts";
import { distinct, groupBy } from "../text/lists.ts";
import { listOf } from "./format.ts";
import { columns, type Table } from "./table.ts";

export function versionTable({ results }: ResultSet): Table {
  const rows = [...groupBy(results, (row) => row.implementation).values()]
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
  const hosts = groupBy(stored.machines, ({ host, cpu, os }) => host + cpu + os);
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
      const dates = listOf(distinct(visits.map(({ started }) => String(started).slice(0, 10))), 3);
      return [host, cpu, cores, (memoryMegabytes / 1024).toFixed(0), os, load, dates].map(String);
    }),
  };
}
