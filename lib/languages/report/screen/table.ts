// The screen's one table: a row for each implementation, track by track.
import { distinct } from "../../../base/text/lists.ts";
import { count } from "../../../base/text/text.ts";
import { formatRatio, shorten } from "../../../render/format.ts";
import { fits, inParts, LONGEST_NAME, prose, type ScreenLine } from "../../../render/screen.ts";
import { columns, type Table, toLines } from "../../../render/table.ts";
import { type Quality, qualityIn } from "../../analysis/quality.ts";
import { isTuned } from "../../analysis/ranking.ts";
import type { Summary } from "../../analysis/summary.ts";
import { AS_FAST_IN_SHORT, read } from "../sentences/wording.ts";
import { AT_MOST_SIGN, gapColumns } from "../tables/quality.ts";
import type { Figure, RatioColumn } from "./columns.ts";

export const PARTIAL_MARK = "*";
export const NO_FIGURE = "-";
const NAME_COLUMNS = 2;

/** What stands above the rows of each track. The table opens with like-for-like code. */
const TRACK_HEADINGS = {
  plain: undefined,
  external: "Your own code, given with --external:",
  tuned: "Tuned code gets the same answers by cleverer algorithms, so it does not rank languages:",
};

type Track = keyof typeof TRACK_HEADINGS;

/** A figure, and what follows it in brackets. */
interface Cell {
  readonly text: string;
  readonly ends?: string;
  readonly isInWords?: boolean;
}

interface Row {
  readonly track: Track;
  readonly cells: readonly Cell[];
}

function trackOf(figure: Figure): Track {
  return isTuned(figure) ? "tuned" : figure.track === "like-for-like" ? "plain" : "external";
}

/** Two significant digits. */
function roughly(value: number): string {
  const rounded = Number(value.toPrecision(2));
  return rounded < 1 ? rounded.toPrecision(2) : rounded.toFixed(rounded < 10 ? 1 : 0);
}

export function isPartial({ parts }: Figure, { benchmarks }: RatioColumn): boolean {
  return parts !== undefined && parts.length < benchmarks.length;
}

function ratioCell(figure: Figure, column: RatioColumn): Cell {
  const { ratio, interval, range, isSpeed } = read({ ...figure, ratio: figure.ratio! });
  const format = isSpeed ? roughly : formatRatio;
  const ends = figure.parts ? range?.map(({ value }) => value) : interval;
  return {
    text: format(ratio) + (isSpeed ? AS_FAST_IN_SHORT : "") +
      (isPartial(figure, column) ? PARTIAL_MARK : ""),
    // A figure that has too few launches for an interval says how many it has.
    ends: ends?.map(format).join("–") ?? (figure.launches ? count(figure.launches, "launch") : ""),
    isInWords: isSpeed,
  };
}

/** The gaps that the table shows, which are those of its largest solver column. */
function shownQuality(
  ratios: readonly RatioColumn[],
  { qualities }: Summary,
): { quality: Quality; after: RatioColumn } | undefined {
  return ratios.flatMap((after) => {
    const quality = qualityIn(after.scope, qualities);
    return quality ? [{ quality, after }] : [];
  }).sort((a, b) => a.quality.n! - b.quality.n!).at(-1);
}

function hasWarmUp([first]: readonly RatioColumn[]): boolean {
  return first.figures.some(({ warmUpSeconds }) => warmUpSeconds !== undefined);
}

/** A column's title, with a `#` for one of numbers, and its cell for an implementation. */
type Column = [title: string, cellOf: (name: string) => Cell];

function allColumns(ratios: readonly RatioColumn[], summary: Summary): Column[] {
  const { set, baseline } = summary, gaps = shownQuality(ratios, summary);
  const find = ({ figures }: RatioColumn, name: string): Figure | undefined =>
    figures.find(({ implementation }) => implementation === name);
  const ratio = (column: RatioColumn): Column => [column.title, (name) => {
    const figure = find(column, name);
    return !figure
      ? { text: NO_FIGURE }
      : name === baseline
      ? { text: "1" }
      : ratioCell(figure, column);
  }];
  const gap = (quality: Quality): Column[] =>
    gapColumns(quality, AT_MOST_SIGN).map((
      [title, cellOf],
    ) => [title, (name) => ({ text: cellOf(name) || NO_FIGURE })]);
  const warmUp: Column = ["#warm-up", (name) => {
    const seconds = find(ratios[0], name)?.warmUpSeconds;
    return { text: seconds === undefined ? NO_FIGURE : `${seconds.toFixed(2)} s` };
  }];
  return [
    ["language", (name) => ({ text: shorten(set.implementations.get(name)!.language, 16) })],
    ["name", (name) => ({ text: shorten(name, LONGEST_NAME) })],
    ...ratios.flatMap((column) =>
      column === gaps?.after ? [ratio(column), ...gap(gaps.quality)] : [ratio(column)]
    ),
    ...hasWarmUp(ratios) ? [warmUp] : [],
  ];
}

const inBrackets = ({ ends }: Cell): string => ends ? `(${ends})` : "";

function onOneLine(row: Row): Row[] {
  const cells = row.cells.map((cell) => ({ text: `${cell.text} ${inBrackets(cell)}`.trimEnd() }));
  return [{ ...row, cells }];
}

/** Where room is short, the brackets of a figure in words go underneath it. */
function onTwoLines(row: Row): Row[] {
  if (!row.cells.some((cell) => cell.isInWords && cell.ends)) return onOneLine(row);
  return [row, { ...row, cells: row.cells.map((cell) => ({ text: inBrackets(cell) })) }];
}

export function screenTable(ratios: readonly RatioColumn[], summary: Summary): ScreenLine[] {
  const all = allColumns(ratios, summary), figures = ratios.flatMap((column) => column.figures);
  const rows = (Object.keys(TRACK_HEADINGS) as Track[]).flatMap((track) =>
    distinct(figures.filter((one) => trackOf(one) === track).map((one) => one.implementation))
      .map((name): Row => ({ track, cells: all.map(([, cellOf]) => cellOf(name)) }))
  );
  const toTable = (some: readonly Row[]): Table => ({
    columns: columns(...all.map(([title]) => title)),
    rows: some.map(({ cells }) => cells.map(({ text }) => text)),
  });
  const laidOut = rows.flatMap(fits(toTable(rows.flatMap(onOneLine))) ? onOneLine : onTwoLines);
  return inParts(toTable(laidOut), NAME_COLUMNS).flatMap((part): ScreenLine[] => {
    const [header, ...lines] = toLines(part);
    const body = laidOut.flatMap(({ track }, i) => {
      const heading = track !== laidOut[i - 1]?.track && TRACK_HEADINGS[track];
      return [...prose(heading ? [heading] : []), { text: lines[i] }];
    });
    return [{ text: header, role: "heading" }, ...body.filter(({ text }) => text !== "")];
  });
}
