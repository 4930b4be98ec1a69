// What all charts share. Names reach Vega only as label text, never as keys or expressions.
import type { TopLevelSpec } from "vega-lite";
import type { ResultSet } from "../../analysis/result_set.ts";
import { distinct } from "../../analysis/rows.ts";
import { shorten, withTrack } from "../format.ts";

/** The page's style sheet swaps these three in dark mode. */
export const INK = "#222222";
const GRID = "#dddddd";
const PAPER = "#ffffff";
/** The subtitle of a chart that is not about steady speed. */
export const COLD = "Cold passes, as in the paper.";
export const PLOT_WIDTH = 270;

/** From the palettes of Okabe and Ito, and of Tol: the colours that show on both white and black. */
const COLOURS = [
  ...["#0072b2", "#d55e00", "#009e73", "#e69f00", "#cc79a7", "#56b4e9"],
  ...["#999933", "#aa4499", "#888888", "#44aa99", "#cc6677", "#117733"],
];
// The three lists have coprime lengths, so that no two lines are alike even in black and white.
const DASHES = [[], [7, 3], [2, 2], [9, 3, 2, 3], [4, 4]];
const SHAPES = [
  "circle",
  "square",
  "triangle-up",
  "diamond",
  "cross",
  "triangle-down",
  "triangle-left",
];

/** A part of a vega-lite specification. */
export type Spec = Record<string, unknown>;

export interface Chart {
  /** Its file name, without an extension. It holds nothing from a result file. */
  readonly id: string;
  readonly title: string;
  readonly spec: TopLevelSpec;
}

/** Gives each implementation one look, in every chart of a report. */
export class Looks {
  readonly #names: string[];
  readonly #tracks: Map<string, string>;

  constructor(sets: readonly ResultSet[]) {
    const rows = sets.flatMap((set) => [...set.implementations.values(), ...set.failures]);
    this.#names = distinct(rows.map((row) => row.implementation)).sort();
    this.#tracks = new Map(rows.map((row) => [row.implementation, row.track]));
  }

  of(name: string): { colour: string; dash: number[]; shape: string } {
    const i = this.#names.indexOf(name);
    return {
      colour: COLOURS[i % COLOURS.length],
      dash: DASHES[i % DASHES.length],
      shape: SHAPES[i % SHAPES.length],
    };
  }

  /** The name, with its track unless that is like-for-like. */
  label(name: string): string {
    return withTrack({ implementation: name, track: this.#tracks.get(name) ?? "" });
  }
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
      labelOverlap: true,
    },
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
    title: {
      text: shorten(title, 56),
      subtitle: [...subtitle, "Like-for-like track unless marked."],
      fontSize: 14,
    },
    params: [{ name: "labels", value: labels }],
    background: PAPER,
    padding: 8,
    config: {
      font: "Helvetica, Arial, sans-serif",
      aria: false,
      view: { stroke: null },
      title: { anchor: "start", color: INK, subtitleColor: INK, subtitleFontSize: 11, offset: 10 },
      axis: { ...text, gridColor: GRID, domainColor: INK, tickColor: INK },
      legend: text,
      text: { color: INK, fontSize: 11 },
    },
  };
  return { id, title, spec: spec as unknown as TopLevelSpec };
}
