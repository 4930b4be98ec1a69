// The tables of a report, with their titles, and with languages by their usual names.
import { AS_FAST } from "../../../render/format.ts";
import { columns, onlyColumns, type Table } from "../../../render/table.ts";
import type { CaptionedTable } from "../../../render/table_files.ts";
import type { Comparison, Entry, Part, Scope } from "../../analysis/comparison.ts";
import type { Conversion } from "../../analysis/conversion.ts";
import { qualityIn } from "../../analysis/quality.ts";
import type { ResultSet } from "../../analysis/result_set.ts";
import { findStudies } from "../../analysis/studies.ts";
import type { Summary } from "../../analysis/summary.ts";
import { spokenName, usualName } from "../names.ts";
import { conversionTable } from "../sentences/conversion.ts";
import { coverageOf } from "../sentences/coverage.ts";
import { differentWorkSentences, differentWorkTable } from "../sentences/different_work.ts";
import { coldKind, intervalMeaning } from "../sentences/remarks.ts";
import { PYTHON_STUDY, pythonWaysTable } from "./python_ways.ts";
import { gapColumns, gapMethod, withGaps } from "./quality.ts";
import { lineTable, rankingTable, timeTable, withColumns } from "./ratio_tables.ts";

const NAME_COLUMNS = ["implementation", "all benchmarks"];

const nameColumn = (table: Table): number =>
  table.columns.findIndex(({ title }) => NAME_COLUMNS.includes(title));

function withUsualNames(table: Table, set: ResultSet): Table {
  const at = nameColumn(table);
  return {
    columns: table.columns.with(at, { title: "implementation" }),
    rows: table.rows.map((row) => row.with(at, usualName(row[at], set))),
  };
}

/** For the notes that say who cannot be told from whom. */
function withSpokenTies<Own extends Part>(part: Own, set: ResultSet): Own {
  const spoken = <T extends Entry>(entry: T): T => ({
    ...entry,
    tiedWith: entry.tiedWith.map((name) => spokenName(name, set)),
  });
  return { ...part, lines: part.lines.map(spoken), overall: part.overall.map(spoken) };
}

/** The table that stands under a ranking's chart on the page, with what built or ran each implementation. */
export function chartTable(scope: Scope, summary: Summary): Table {
  const { set, leading } = summary, ranking = rankingTable(withSpokenTies(scope, set), leading);
  const titles = ranking.columns.with(nameColumn(ranking), { title: "implementation" });
  const versionOf = (name: string): string => set.implementations.get(name)!.version;
  const table = withColumns(withGaps({ ...ranking, columns: titles }, scope, summary), [
    ["compiler or runtime", versionOf],
  ]);
  // The chart above it shows the tracks.
  const kept = table.columns.flatMap(({ title }, i) => title === "track" ? [] : [i]);
  return withUsualNames(onlyColumns(table, kept), set);
}

/** "paper", or "paper-2" where the group was run at several sizes. */
function idOf(scope: Scope, { scopes }: Comparison): string {
  const own = scopes.filter(({ group }) => group === scope.group);
  return own.length > 1 ? `${scope.group}-${own.indexOf(scope) + 1}` : scope.group;
}

/** The steady tables of each scope, then the cold ones, and then absolute times. */
export function captionedTables(summary: Summary): CaptionedTable[] {
  const { leading, cold, set } = summary, unit = usualName(summary.baseline, set);
  const titled = (id: string, title: string, table: Table, ...notes: string[]): CaptionedTable => {
    const hasSpeeds = table.rows.flat().some((cell) => cell.endsWith(AS_FAST));
    const speeds = hasSpeeds
      ? [`Where a ratio says "${AS_FAST}", so do its interval and its range.`]
      : [];
    const caption = [`${title}.`, ...notes, ...speeds].join(" ");
    return { id, title, caption, table: withUsualNames(table, set) };
  };
  const ranking = (scope: Scope, comparison: Comparison, kind: string): CaptionedTable =>
    titled(
      `${comparison === cold ? "cold-" : ""}${idOf(scope, comparison)}-ranking`,
      `Overall ranking by ${kind}. ${coverageOf(scope, comparison)}`,
      rankingTable(withSpokenTies(scope, set), comparison),
      "A ratio is the geometric mean over the benchmarks, and below 1 is faster.",
    );

  const steadyKind = `steady CPU time relative to ${unit}`;
  const steadyScopes = leading === cold ? [] : leading.scopes;
  const steady = steadyScopes.flatMap((scope) => {
    const id = idOf(scope, leading), coverage = coverageOf(scope, leading);
    const quality = qualityIn(scope, summary.qualities), gaps = quality ? gapColumns(quality) : [];
    const method = gapMethod(quality ? [quality] : []);
    const ratios = lineTable(withSpokenTies(scope, set).lines, leading);
    const gapTable = {
      columns: columns("implementation", ...gaps.map(([title]) => title)),
      rows: scope.overall.map((
        { implementation: name },
      ) => [name, ...gaps.map(([, cellOf]) => cellOf(name))]),
    };
    return [
      ...scope.benchmarks.length > 1 ? [ranking(scope, leading, steadyKind)] : [],
      titled(
        `${id}-ratios`,
        `${coverage}: ${steadyKind}`,
        withColumns(ratios, gaps.slice(0, 1)),
        "Below 1 is faster.",
        ...intervalMeaning(summary),
        ...method,
      ),
      // A second column of gaps would make the table of ratios too wide for a paper.
      ...gaps.length > 1
        ? [titled(`${id}-gaps`, `${coverage}: the gap at two time limits`, gapTable, ...method)]
        : [],
    ];
  });
  const coldRatios = `CPU time of a cold pass relative to ${unit}`;
  return [
    ...steady,
    ...findStudies(summary).filter(({ id }) => id === PYTHON_STUDY).map(pythonWaysTable),
    ...differentWorkSentences(summary).map((caption) => ({
      id: "different-work",
      title: "Different work",
      caption,
      table: differentWorkTable(summary),
    })),
    titled(
      "cold-ratios",
      `${coldRatios}, on each benchmark`,
      lineTable(withSpokenTies(cold, set).lines, cold),
      `This is the paper's method: one pass in a newly started process, ${coldKind(summary)}.`,
      "A ratio is the geometric mean over the instances, and below 1 is faster.",
    ),
    ...cold.scopes.map((scope) => ranking(scope, cold, coldRatios)),
    ...steadyScopes.map((scope) =>
      titled(
        `${idOf(scope, leading)}-times`,
        `${coverageOf(scope, leading)}: steady CPU milliseconds for one seed tour`,
        timeTable(scope),
      )
    ),
    titled(
      "cold-times",
      "CPU milliseconds for a cold pass, as a geometric mean over the instances",
      timeTable(cold),
    ),
  ];
}

/** Nothing where the two sets share no work. `place` counts the second set from 1. */
export function captionedConversion(conversion: Conversion, place: number): CaptionedTable[] {
  const [from, to] = [conversion.from, conversion.to].map(({ stored }) => stored.label);
  const title = `CPU time on ${to} divided by CPU time on ${from}, for the same work`;
  const caption =
    `${title}. Multiply a time limit on ${from} by the factor to get the one on ${to}.`;
  return conversion.factors.length > 0
    ? [{ id: `set1-to-set${place}`, title, caption, table: conversionTable(conversion) }]
    : [];
}
