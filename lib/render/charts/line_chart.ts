// Charts with one line for each implementation. Colour, dashes and markers all tell lines apart.
import type { Look } from "./looks.ts";
import {
  type Chart,
  type Heading,
  linearScale,
  logScale,
  makeChart,
  PLOT_WIDTH,
  type Spec,
  WIDE_PLOT_WIDTH,
} from "./style.ts";

/** A line chart has no names or figures beside its plot, which is wider by this much instead. */
const MARGINS = 170;
const KEY_COLUMN_WIDTH = 185;
const HEIGHT = 220;
const MARKERS_PER_LINE = 5;

export interface Curve {
  readonly implementation: string;
  readonly points: readonly { readonly x: number; readonly y: number }[];
}

export interface LineHeading extends Heading {
  readonly xAxis: string;
  readonly yAxis: string;
  /** A profile goes in steps from 0 to 1. The scale is logarithmic by default. */
  readonly yKind?: "profile" | "linear";
}

/** At most `most` items, evenly spread, with the first and the last among them. */
export function thin<T>(items: readonly T[], most: number): T[] {
  if (items.length <= most) return [...items];
  return Array.from(
    { length: most },
    (_, i) => items[Math.round(i * (items.length - 1) / (most - 1))],
  );
}

export function lineChart(
  heading: LineHeading,
  lines: readonly Curve[],
  looks: { of(name: string): Look; label(name: string): string },
): Chart {
  const width = (heading.isWide ? WIDE_PLOT_WIDTH : PLOT_WIDTH) + MARGINS;
  const values = lines.flatMap(({ points }, series) => {
    const marked = new Set(thin(points, MARKERS_PER_LINE));
    return points.map((point, order) => ({ ...point, series, order, isMarked: marked.has(point) }));
  });
  const bySeries = (part: "colour" | "dash" | "shape"): Spec => ({
    field: "series",
    type: "nominal",
    scale: {
      domain: [...lines.keys()],
      range: lines.map((line) => looks.of(line.implementation)[part]),
    },
    legend: null,
  });
  const isProfile = heading.yKind === "profile";
  const yScale = isProfile
    ? { scale: { domain: [0, 1] }, axis: { title: heading.yAxis, format: ".0%", tickCount: 5 } }
    : heading.yKind === "linear"
    ? { axis: { title: heading.yAxis, tickCount: 6 } }
    : logScale(values.map(({ y }) => y), heading.yAxis);

  const xScale = (heading.isLinear ? linearScale : logScale)(
    values.map(({ x }) => x),
    heading.xAxis,
  );

  const stroke = { stroke: bySeries("colour"), strokeDash: bySeries("dash") };
  const marker = {
    mark: { type: "point", filled: true, size: 40, opacity: 1 },
    encoding: { fill: bySeries("colour"), shape: bySeries("shape") },
  };

  const plot = {
    data: { values },
    encoding: {
      x: { field: "x", type: "quantitative", ...xScale },
      y: { field: "y", type: "quantitative", ...yScale },
    },
    layer: [
      {
        mark: {
          type: "line",
          strokeWidth: 1.6,
          interpolate: isProfile ? "step-after" : "linear",
        },
        encoding: { ...stroke, order: { field: "order" } },
      },
      { ...marker, transform: [{ filter: "datum.isMarked" }] },
    ],
  };

  // Vega's own legend shows a marker or a dashed line, and print needs both.
  const at = (field: string): Spec => ({ field, type: "quantitative", scale: null, axis: null });
  const key = {
    data: {
      values: keyEntries(lines.map(({ implementation }) => looks.label(implementation)), width),
    },
    encoding: { y: at("top") },
    layer: [
      {
        mark: { type: "rule", strokeWidth: 1.6 },
        encoding: { ...stroke, x: at("left"), x2: { field: "right" } },
      },
      { ...marker, encoding: { ...marker.encoding, x: at("middle") } },
      {
        mark: { type: "text", align: "left", dx: 6 },
        encoding: { x: at("right"), text: { field: "label" } },
      },
    ],
  };
  return makeChart(heading, [], { width, height: HEIGHT, layer: [plot, key] });
}

/** Where each entry of the key goes, in pixels, below the plot. */
function keyEntries(labels: readonly string[], width: number): Spec[] {
  const rows = labels.some(({ length }) => length > 26)
    ? labels.length
    : Math.ceil(labels.length / Math.floor(width / KEY_COLUMN_WIDTH));
  return labels.map((label, series) => {
    const left = Math.floor(series / rows) * KEY_COLUMN_WIDTH;
    return {
      series,
      label,
      left,
      middle: left + 16,
      right: left + 32,
      top: HEIGHT + 52 + 16 * (series % rows),
    };
  });
}
