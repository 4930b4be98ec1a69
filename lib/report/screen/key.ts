// The lines around the screen's table, which say what its figures and columns are.
import type { Comparison } from "../../analysis/comparison.ts";
import type { Summary } from "../../analysis/summary.ts";
import { findBenchmark, traitsOf } from "../../benchmarks/benchmarks.ts";
import { distinct, groupBy } from "../../text/lists.ts";
import { coldKind } from "../findings.ts";
import { listOf } from "../format.ts";
import { spokenName } from "../names.ts";
import { referenceName } from "../quality.ts";
import type { RatioColumn } from "./columns.ts";
import { hasWarmUp, isPartial, NO_FIGURE, PARTIAL_MARK, shownQuality } from "./table.ts";

export function caption(summary: Summary, { estimator, baseline }: Comparison): string {
  const ratios = `CPU time relative to ${spokenName(baseline, summary.set)}`;
  return estimator.kind === "steady"
    ? `${ratios}, for the same algorithm at full speed. 2.00 means twice as long.`
    : `${ratios} from a cold start, that is, in a fresh process ${
      coldKind(summary)
    }. 2.00 means twice as long.`;
}

function subjectOf({ scope: { group }, benchmarks }: RatioColumn): string {
  if (traitsOf(benchmarks[0]).canRunLonger) return `the routing solver ${benchmarks[0]}`;
  if (benchmarks.length === 1) return findBenchmark(benchmarks[0])?.summary ?? "a benchmark";
  return group === "paper"
    ? `the mean of ${benchmarks.length} parts of solvers from Tricoire's paper`
    : `the mean of ${benchmarks.length} parts of today's solvers`;
}

/** One line for each subject. What brackets hold is said the first time that they hold it. */
function subjectLines(ratios: readonly RatioColumn[], { set }: Summary): string[] {
  const interval = `95% interval, ${
    set.steady.isDrawn ? "for instances like these" : "on these instances"
  }`;
  let explained: string | undefined;
  return [...groupBy(ratios, ({ subject }) => subject)].map(([subject, own]) => {
    const sizes = own.flatMap(({ scope: { n } }) => n === undefined ? [] : [String(n)]);
    const brackets = own[0].benchmarks.length > 1 ? "least–greatest" : interval;
    const isNew = brackets !== explained;
    explained = brackets;
    return `${subject}: ${subjectOf(own[0])}` +
      (sizes.length > 0 ? `, on ${listOf(sizes)} vertices` : "") +
      (isNew ? ` (${brackets}).` : ".");
  });
}

function gapLines(ratios: readonly RatioColumn[], summary: Summary): string[] {
  const { quality } = shownQuality(ratios, summary) ?? {};
  if (!quality) return [];
  const isEarly = quality.descents.some(({ gap }) => gap === undefined);
  return [
    `gap: roughly how much longer its routes are than ${
      referenceName([quality])
    } after ${quality.timeLimit} s.` +
    (isEarly ? ' "none yet": no routes.' : ""),
  ];
}

function markLines(ratios: readonly RatioColumn[]): string[] {
  const partial = ratios.flatMap((column) =>
    column.figures.filter((figure) => isPartial(figure, column)).map((figure) =>
      `${figure.implementation} has ${figure.parts!.length} of the ${column.benchmarks.length}`
    )
  );
  const names = distinct(ratios.flatMap(({ figures }) => figures.map((one) => one.implementation)));
  const marks = [
    partial.length > 0 && `${PARTIAL_MARK} over fewer benchmarks: ${listOf(distinct(partial), 3)}.`,
    ratios.some(({ figures }) => figures.length < names.length) && `${NO_FIGURE} not measured.`,
  ].filter(Boolean);
  return marks.length > 0 ? [marks.join("  ")] : [];
}

function otherSizeLines(ratios: readonly RatioColumn[], { scopes }: Comparison): string[] {
  const hidden = scopes.filter((one) => !ratios.some(({ scope }) => scope === one));
  const sizes = distinct(hidden.map(({ n }) => n!)).sort((a, b) => a - b);
  return sizes.length > 0 ? [`Not shown here: results at n = ${listOf(sizes.map(String))}.`] : [];
}

export function keyLines(ratios: readonly RatioColumn[], summary: Summary): string[] {
  const [{ title }, second] = ratios;
  const where = second ? ` of ${title}` : "";
  return [
    ...subjectLines(ratios, summary),
    ...gapLines(ratios, summary),
    ...hasWarmUp(ratios)
      ? [
        `warm-up: the CPU time lost at each start${where}, such as in compiling, before full speed.`,
      ]
      : [],
    ...markLines(ratios),
    ...otherSizeLines(ratios, summary.leading),
  ];
}
