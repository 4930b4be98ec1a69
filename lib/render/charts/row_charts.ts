// Charts with one row for each implementation, in panels one above the other.
import type { Quartiles } from "../../base/statistics/quartiles.ts";
import { formatNumber, shorten, wrap } from "../format.ts";
import {
  type Chart,
  type Heading,
  INK,
  LABEL_BY_INDEX,
  linearScale,
  logScale,
  makeChart,
  PLOT_WIDTH,
  type Spec,
  WIDE_PLOT_WIDTH,
} from "./style.ts";

interface ChartRow {
  readonly label: string;
  readonly colour: string;
  /** Follows its value. */
  readonly remark?: string;
}

export interface DotRow extends ChartRow {
  readonly shape: string;
  readonly value: number;
  readonly interval?: readonly [number, number];
  /** Of the values that it is the mean of. */
  readonly range?: readonly number[];
}

export type BoxRow = ChartRow & Quartiles;

export interface Panel<Row> {
  readonly title?: string;
  readonly rows: readonly Row[];
  /** In place of the chart's. */
  readonly axis?: string;
  /** Panels share a scale if they have the same axis, and agree in this. */
  readonly zoom?: "close" | "far";
}

export interface RowHeading extends Heading {
  readonly axis: string;
  /** Whether the values are ratios, which get a line at 1. */
  readonly isRatio: boolean;
  /** What the chart covers. It is in the picture, which may be shown without its caption. */
  readonly coverage?: string;
  /** Writes the figure beside a row. */
  readonly format?: (value: number) => string;
}

/** A close scale reaches this far beyond its marks, and cuts off what is longer. */
const CLOSE_REACH = 1.35;
/** More rows than this are set closer, so that they still fit on one screen. */
const MANY_ROWS = 20;
const COVERAGE_LETTERS = 64;
const CUT_OFF = "A line or band that reaches the edge goes on beyond it.";

const ownColour: Spec = { field: "colour", type: "nominal", scale: null };

/** A mark for each value, with its interval. */
export function dotChart(heading: RowHeading, panels: readonly Panel<DotRow>[]): Chart {
  const toData = (
    {
      value,
      interval: [low, high] = [value, value],
      range: [least, greatest] = [value, value],
      ...row
    }: DotRow,
  ): Datum => ({
    ...row,
    value,
    least,
    greatest,
    // Two samples can give an interval so wide that it would flatten the rest of the chart.
    low: Math.max(low, value / 30),
    high: Math.min(high, value * 30),
  });
  return rowChart(
    heading,
    panels.map((panel) => ({ ...panel, rows: panel.rows.map(toData) })),
    (x) => [
      {
        mark: { type: "rule", strokeWidth: 9, opacity: 0.25 },
        encoding: { x: x("least"), x2: { field: "greatest" }, color: ownColour },
      },
      {
        mark: { type: "rule", strokeWidth: 2 },
        encoding: { x: x("low"), x2: { field: "high" }, color: ownColour },
      },
      {
        mark: { type: "point", filled: true, size: 60, opacity: 1 },
        encoding: {
          x: x("value"),
          color: ownColour,
          shape: { field: "shape", type: "nominal", scale: null },
        },
      },
    ],
  );
}

/** A box from quartile to quartile, with whiskers to the extremes. */
export function boxChart(heading: RowHeading, panels: readonly Panel<BoxRow>[]): Chart {
  const toData = (row: BoxRow): Datum => ({
    ...row,
    value: row.median,
    low: row.least,
    high: row.greatest,
  });
  return rowChart(
    heading,
    panels.map((panel) => ({ ...panel, rows: panel.rows.map(toData) })),
    (x) => [
      { mark: { type: "rule", color: INK }, encoding: { x: x("low"), x2: { field: "high" } } },
      {
        mark: { type: "bar", height: 10, strokeWidth: 1.5 },
        encoding: { x: x("lower"), x2: { field: "upper" }, fill: ownColour, stroke: ownColour },
      },
      {
        mark: { type: "tick", color: INK, size: 12, thickness: 1, opacity: 1 },
        encoding: { x: x("value") },
      },
    ],
  );
}

interface Datum extends ChartRow {
  readonly value: number;
  readonly low: number;
  readonly high: number;
  readonly least: number;
  readonly greatest: number;
}

const endsOf = ({ low, high, least, greatest }: Datum): number[] => [low, high, least, greatest];

const sharesScale = (a: Panel<Datum>, b: Panel<Datum>): boolean =>
  a.axis === b.axis && a.zoom === b.zoom;

/** The values that a panel's scale must hold. */
function extentOf(panel: Panel<Datum>, panels: readonly Panel<Datum>[]): number[] {
  const rows = panels.filter((other) => sharesScale(panel, other))
    .flatMap((one) => one.rows);
  const values = rows.map(({ value }) => value);
  const reach = panel.zoom === "close" ? CLOSE_REACH : Infinity;
  const [least, greatest] = [Math.min(...values) / reach, Math.max(...values) * reach];
  return rows.flatMap(endsOf).map((end) => Math.min(greatest, Math.max(least, end)));
}

function rowChart(
  heading: RowHeading,
  panels: readonly Panel<Datum>[],
  marks: (x: (field: string) => Spec) => Spec[],
): Chart {
  const all = panels.flatMap(({ rows }) => rows);
  const width = heading.isWide ? WIDE_PLOT_WIDTH : PLOT_WIDTH;
  let index = 0, isCutOff = false;
  const vconcat = panels.map((panel, i) => {
    const { title, rows } = panel;
    const isLastOfScale = i === panels.length - 1 || !sharesScale(panel, panels[i + 1]);
    const { scale, axis } = (heading.isLinear ? linearScale : logScale)(
      [...extentOf(panel, panels), ...heading.isRatio ? [1] : []],
      isLastOfScale ? panel.axis ?? heading.axis : undefined,
    );
    const [left, right] = scale.domain as number[];
    isCutOff ||= rows.flatMap(endsOf).some((end) => end < left || end > right);
    const x = (field: string): Spec => ({
      field,
      type: "quantitative",
      scale: { ...scale, clamp: true },
      axis,
    });
    const y = {
      field: "index",
      type: "ordinal",
      axis: { ...LABEL_BY_INDEX, ticks: false, domain: false, labelPadding: 6 },
    };
    const figures = {
      mark: { type: "text", align: "left", x: width + 8 },
      encoding: { text: { field: "text" } },
    };
    const one = {
      data: { values: [{ one: 1 }] },
      mark: { type: "rule", color: INK, strokeDash: [3, 2] },
      encoding: { x: x("one") },
    };
    return {
      ...title === undefined
        ? {}
        : { title: { text: shorten(title, 56), fontSize: 12, offset: 3, frame: "group" } },
      width,
      height: (all.length > MANY_ROWS ? 14 : 16) * rows.length,
      data: {
        values: rows.map((row) => ({
          ...row,
          index: index++,
          text: [(heading.format ?? formatNumber)(row.value), row.remark ?? []].flat().join(" "),
        })),
      },
      layer: [...heading.isRatio ? [one] : [], { encoding: { y }, layer: [...marks(x), figures] }],
    };
  });
  const { coverage, subtitle } = heading;
  return makeChart(
    { ...heading, subtitle: [...subtitle, ...isCutOff ? [CUT_OFF] : []] },
    all.map(({ label }) => label),
    {
      vconcat,
      spacing: 8,
      ...coverage &&
        {
          title: {
            text: wrap(coverage.replace("at n = ", "at\u00a0n\u00a0=\u00a0"), COVERAGE_LETTERS),
            fontSize: 12,
            fontWeight: "normal",
          },
        },
    },
  );
}
