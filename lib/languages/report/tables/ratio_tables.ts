// The tables of a comparison, for people. Its estimator decides only which columns they have.
import { distinct } from "../../../base/text/lists.ts";
import {
  AS_FAST,
  formatInterval,
  formatMargin,
  formatMegabytes,
  formatNumber,
  listOf,
} from "../../../render/format.ts";
import { columns, type Table, tableOf, withoutEmptyColumns } from "../../../render/table.ts";
import { toldApart } from "../../analysis/claims.ts";
import type { Comparison, Entry, Line, Overall, Part } from "../../analysis/comparison.ts";
import { groupLabel, joinNotes, leftOut, PLACEMENT_NOTE } from "../labels.ts";
import { withTrack } from "../names.ts";
import { endsIn, formatRange, levelWith, read, type Reading } from "../sentences/wording.ts";

/** A cell's text, by the title of its column. A `#` in front marks a column of numbers. */
type Cells<T> = Record<string, (entry: T, baseline: string) => string>;

const shown = ({ ratio, isTuning }: Entry): Reading | undefined =>
  ratio && read({ ratio, isTuning });

function ratioCell(entry: Entry): string {
  const reading = shown(entry);
  return reading ? formatNumber(reading.ratio) + (reading.isSpeed ? ` ${AS_FAST}` : "") : "";
}

const tieNote = ({ tiedWith }: Entry): string =>
  tiedWith.length > 0 ? levelWith(tiedWith.join(" or ")) : "";
const placementNote = ({ ratio }: Entry): string => ratio?.mayBePlacement ? PLACEMENT_NOTE : "";

function overallTieNote(line: Overall): string {
  const apart = listOf(toldApart(line.parts).map(({ benchmark }) => benchmark), Infinity);
  return tieNote(line) && tieNote(line) + (apart && `, except on ${apart}`);
}

const SHARED_CELLS: Cells<Entry> = {
  "implementation": (entry) => entry.implementation,
  "track": (entry) => entry.track,
  "#ratio": ratioCell,
  "#steady ratio": ratioCell,
  "#95% interval": (entry, baseline) =>
    entry.ratio && entry.implementation !== baseline ? formatInterval(shown(entry)!) : "",
  "#warm-up": (entry) => `${entry.warmUpSeconds!.toFixed(2)} s`,
};

const LINE_CELLS: Cells<Line> = {
  ...SHARED_CELLS,
  "benchmark": (line) => line.benchmark,
  "#launches": (line) => String(line.launches),
  "#range over instances": (line, baseline) =>
    line.instanceRange && line.implementation !== baseline
      ? endsIn(shown(line)!, line.instanceRange).map(formatNumber)
        .join(" to ")
      : "",
  "#instances": ({ ratio: { instances } = { instances: 0 }, instancesTried }) =>
    instances < instancesTried ? `${instances} of ${instancesTried}` : String(instances),
  "#peak MB": (line) => formatMegabytes(line.peakMemoryKib),
  "notes": (line, baseline) =>
    joinNotes(
      line.implementation === baseline && "baseline",
      !line.ratio && (line.times?.size ? `no time of ${baseline} to compare with` : "no ratio"),
      tieNote(line),
      placementNote(line),
      line.isSettled === false && "not settled",
      line.shortInstances ? `${line.shortInstances} too short` : line.isTooShort && "too short",
    ),
};

const OVERALL_CELLS: Cells<Overall> = {
  ...SHARED_CELLS,
  "all benchmarks": SHARED_CELLS.implementation,
  "#benchmark range": (line, baseline) =>
    line.implementation === baseline ? "" : formatRange(read(line).range),
  "notes": (line, baseline) =>
    joinNotes(
      line.implementation === baseline && "baseline",
      overallTieNote(line),
      placementNote(line),
      leftOut(line),
    ),
};

const TITLES = {
  steady: {
    ranking: [
      "track",
      "implementation",
      "#steady ratio",
      "#95% interval",
      "#benchmark range",
      "#warm-up",
    ],
    figures: ["#steady ratio", "#95% interval", "#range over instances", "#warm-up", "#launches"],
  },
  cold: {
    ranking: ["all benchmarks", "track", "#ratio", "#95% interval", "#benchmark range"],
    figures: ["#ratio", "#95% interval", "#instances", "#peak MB"],
  },
};

/** One benchmark, or one instance, has no range. */
function withoutEmptyRanges(table: Table): Table {
  return withoutEmptyColumns(table, ({ title }) => title.includes("range"));
}

/** Every implementation over all benchmarks, track by track. */
export function rankingTable(part: Part, { estimator, baseline }: Comparison): Table {
  const titles = [...TITLES[estimator.kind].ranking, "notes"];
  // The title of a scope's table names its group. Cold ratios of several groups may share a table.
  const groupNote = (line: Overall): string =>
    "group" in part || line.n !== undefined ? "" : groupLabel(line);
  const cell = (line: Overall, title: string): string =>
    joinNotes(title === "notes" && groupNote(line), OVERALL_CELLS[title](line, baseline));
  return withoutEmptyRanges(tableOf(titles, part.overall, cell));
}

/** One row for each benchmark and implementation. */
export function lineTable(lines: readonly Line[], { estimator, baseline }: Comparison): Table {
  const titles = [
    "benchmark",
    "implementation",
    "track",
    ...TITLES[estimator.kind].figures,
    "notes",
  ];
  return withoutEmptyRanges(
    tableOf(titles, lines, (line, title) => LINE_CELLS[title](line, baseline)),
  );
}

function byBenchmark(
  { benchmarks, lines }: Part,
  name: string,
  cell: (line: Line) => string,
): string[] {
  const own = lines.filter((line) => line.implementation === name);
  return benchmarks.map((one) => own.filter((line) => line.benchmark === one).map(cell).join());
}

/** The ratios in little room: a column for each benchmark. */
export function gridTable(part: Part, { baseline }: Comparison): Table {
  const cell = (line: Line): string =>
    `${ratioCell(line)} ${line.ratio ? formatMargin(shown(line)!, 0, "(wide)") : ""}`.trim();
  return {
    columns: columns("by benchmark", ...part.benchmarks),
    rows: part.overall.filter((line) => line.implementation !== baseline)
      .map((line) => [withTrack(line), ...byBenchmark(part, line.implementation, cell)]),
  };
}

/** Absolute times in milliseconds, which hold for one machine alone. */
export function timeTable(part: Part): Table {
  const cell = ({ seconds }: Line): string => seconds ? formatNumber(1000 * seconds) : "";
  return {
    columns: columns("implementation", ...part.benchmarks.map((name) => `#${name}`)),
    rows: distinct(part.lines.map((line) => line.implementation)).map((
      name,
    ) => [name, ...byBenchmark(part, name, cell)]),
  };
}

/** Adds columns before the last one, which holds the notes. Their cells depend on a row's implementation. */
export function withColumns(
  table: Table,
  added: readonly [title: string, cellOf: (implementation: string) => string][],
): Table {
  const nameAt = table.columns.findIndex(({ title }) => title === "implementation");
  return {
    columns: table.columns.toSpliced(-1, 0, ...columns(...added.map(([title]) => title))),
    rows: table.rows.map((row) =>
      row.toSpliced(-1, 0, ...added.map(([, cellOf]) => cellOf(row[nameAt])))
    ),
  };
}
