// Where the results were measured, and with what.
import type { ResultSet } from "../analysis/result_set.ts";
import { distinct, groupBy } from "../text/lists.ts";
import { listOf } from "./format.ts";
import { columns, type Table } from "./table.ts";

export function versionTable({ results }: ResultSet): Table {
  const rows = [...groupBy(results, (row) => row.implementation).values()]
    .map(([row]) => [row.implementation, row.track, row.language, row.matrix, row.version]);
  return {
    columns: columns("implementation", "track", "language", "matrix", "version"),
    rows: rows.sort(),
  };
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
