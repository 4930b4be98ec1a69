// Absolute times, which hold for one machine alone.
import { benchmarksIn, isWithin } from "../analysis/comparison.ts";
import type { Summary } from "../analysis/summary.ts";
import { distinct } from "../text/lists.ts";
import { formatNumber } from "./format.ts";
import { scopeLabel } from "./steady_tables.ts";
import { columns, type Table } from "./table.ts";

interface Timed {
  readonly implementation: string;
  readonly benchmark: string;
  readonly seconds?: number;
}

function millisecondTable(lines: readonly Timed[], benchmarks: readonly string[]): Table {
  const cell = (name: string, benchmark: string): string => {
    const { seconds } =
      lines.find((line) => line.implementation === name && line.benchmark === benchmark) ?? {};
    return seconds ? formatNumber(1000 * seconds) : "";
  };
  return {
    columns: columns("implementation", ...benchmarks.map((name) => `#${name}`)),
    rows: distinct(lines.map((line) => line.implementation)).map((
      name,
    ) => [name, ...benchmarks.map((one) => cell(name, one))]),
  };
}

export function timeTables({ steady, lines, set }: Summary): { title: string; table: Table }[] {
  const warm = steady?.scopes.map((scope) => ({
    title: `${scopeLabel(scope, steady)}: steady CPU milliseconds for one seed`,
    table: millisecondTable(
      steady.lines.filter((line) => isWithin(scope, line)).map((line) => ({
        ...line,
        seconds: line.secondsPerSeed,
      })),
      benchmarksIn(steady, scope),
    ),
  }));
  const cold = millisecondTable(
    lines.map((line) => ({ ...line, seconds: line.time })),
    set.benchmarks,
  );
  return [...warm ?? [], {
    title: "CPU milliseconds for a cold pass, as a geometric mean over instances",
    table: cold,
  }];
}
