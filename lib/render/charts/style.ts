// What all charts share. Names reach Vega only as label text, never as keys or expressions.
import type { TopLevelSpec } from "vega-lite";
import { greatest, least } from "../../base/text/lists.ts";

/** The page's style sheet swaps these three in dark mode. */
export const INK = "#222222";
const GRID = "#dddddd";
const PAPER = "#ffffff";
/** The subtitle of a chart that is not about steady speed. */
export const COLD = "The times are of cold passes.";
/** In pixels: for a phone or a column of a paper, and for the whole width of the page. */
export const PLOT_WIDTH = 200;
export const WIDE_PLOT_WIDTH = 620;

/** A part of a vega-lite specification. */
export type Spec = Record<string, unknown>;

export interface Chart {
  /** Its file name, without an extension. It holds nothing from a result file. */
  readonly id: string;
  /** These go in its caption, and not in the picture. */
  readonly title: string;
  readonly notes: readonly string[];
  readonly spec: TopLevelSpec;
}

/** A log scale that holds `values`, with round ticks that do not crowd. */
export function logScale(values: readonly number[], title?: string): { scale: Spec; axis: Spec } {
  const low = values.reduce((a, b) => Math.min(a, b)) / 1.08;
  const high = values.reduce((a, b) => Math.max(a, b)) * 1.08;
  const first = Math.floor(Math.log10(low));
  const powers = Array.from(
    { length: Math.ceil(Math.log10(high)) - first + 1 },
    (_, i) => first + i,
  );
  const within = (steps: number[], stride: number = 1): number[] =>
    powers.filter((power) => power % stride === 0)
      .flatMap((power) => steps.map((step) => Number(`${step}e${power}`)))
      .filter((tick) => tick >= low && tick <= high);
  const candidates = [
    within([1, 1.1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9]),
    within([1, 1.5, 2, 3, 4, 6, 8]),
    within([1, 2, 5]),
    within([1, 3]),
    ...[1, 2, 4, 8].map((stride) => within([1], stride)),
  ];
  const ticks = candidates.find(({ length }) => length <= 7) ?? [];
  return {
    scale: { type: "log", domain: [low, high], nice: false },
    axis: {
      values: ticks,
      labelExpr: "'' + datum.value",
      title: title ?? null,
      grid: true,
      labelOverlap: "greedy",
      labelSeparation: 4,
    },
  };
}

/** The same on a linear scale, which also holds 0. */
export function linearScale(
  values: readonly number[],
  title?: string,
): { scale: Spec; axis: Spec } {
  const [low, high] = [Math.min(0, least(values)), Math.max(0, greatest(values))];
  return {
    scale: { domain: [low, high > low ? high : 1], nice: true },
    axis: { title: title ?? null, grid: true, tickCount: 6, labelOverlap: "greedy" },
  };
}

/** Reads an axis's or legend's text from the list given to `makeChart`. */
export const LABEL_BY_INDEX: Spec = {
  labelExpr: "labels[datum.value]",
  title: null,
  labelLimit: 0,
};

export interface Heading {
  readonly id: string;
  readonly title: string;
  readonly subtitle: readonly string[];
  /** Whether it is to fill the width of the page. */
  readonly isWide?: boolean;
  /** Whether the scale across is linear. By default it is logarithmic. */
  readonly isLinear?: boolean;
}

export function makeChart(
  { id, title, subtitle }: Heading,
  labels: readonly string[],
  body: Spec,
): Chart {
  const text = {
    labelColor: INK,
    titleColor: INK,
    labelFontSize: 11,
    titleFontSize: 11,
    titleFontWeight: "normal",
  };
  const spec = {
    ...body,
    params: [{ name: "labels", value: labels }],
    background: PAPER,
    padding: 8,
    config: {
      font: "Helvetica, Arial, sans-serif",
      aria: false,
      view: { stroke: null },
      title: { anchor: "start", color: INK },
      axis: { ...text, gridColor: GRID, domainColor: INK, tickColor: INK },
      legend: text,
      text: { color: INK, fontSize: 11 },
    },
  };
  return {
    id,
    title,
    notes: [...subtitle, "Code is like-for-like unless it is marked otherwise."],
    spec: spec as unknown as TopLevelSpec,
  };
}
