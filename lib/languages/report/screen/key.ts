// The lines around the screen's table. They say only what changes how a figure is read.
import { distinct } from "../../../base/text/lists.ts";
import { count } from "../../../base/text/text.ts";
import { listOf, shorten } from "../../../render/format.ts";
import type { Comparison } from "../../analysis/comparison.ts";
import type { Summary } from "../../analysis/summary.ts";
import { bracketed, groupName } from "../labels.ts";
import { spokenName } from "../names.ts";
import type { RatioColumn } from "./columns.ts";
import { isPartial, NO_FIGURE, PARTIAL_MARK } from "./table.ts";

export function caption({ set }: Summary, { estimator, baseline }: Comparison): string {
  const { version, untimedPasses } = set.implementations.get(baseline)!;
  const when = estimator.kind === "steady"
    ? "at full speed"
    : untimedPasses > 0
    ? `after ${count(untimedPasses, "warm-up run")}`
    : "from a cold start";
  const unit = spokenName(baseline, set) + bracketed(shorten(version, 60));
  return `CPU time ${when}, relative to ${unit}. 2.00 means twice as long.`;
}

/** What the brackets of each column hold, and its size. */
function bracketNote(ratios: readonly RatioColumn[], { set, baseline }: Summary): string {
  const interval = `the 95% interval ${
    set.steady.isDrawn ? "for instances like these" : "on these instances"
  }`;
  const kinds = Map.groupBy(ratios, ({ benchmarks, figures }) => {
    if (benchmarks.length > 1) return "the least and greatest ratio on one benchmark";
    const rivals = figures.filter(({ implementation }) => implementation !== baseline);
    return rivals.some(({ ratio }) => ratio?.interval) ? interval : "no interval yet";
  });
  const parts = [...kinds].map(([kind, own]) => {
    const sizes = distinct(own.flatMap(({ scope: { n } }) => n?.toString() ?? []));
    const subjects = kinds.size > 1 ? listOf(distinct(own.map(({ subject }) => subject))) : "";
    return kind +
      bracketed([subjects, sizes.length > 0 && `n = ${listOf(sizes)}`].filter(Boolean).join(", "));
  });
  return `In brackets: ${parts.join(", and ")}.`;
}

function markNotes(ratios: readonly RatioColumn[]): string[] {
  const partial = ratios.flatMap((column) =>
    column.figures.filter((figure) => isPartial(figure, column)).map((figure) =>
      `${figure.implementation} has ${figure.parts!.length} of the ${column.benchmarks.length}`
    )
  );
  const names = distinct(ratios.flatMap(({ figures }) => figures.map((one) => one.implementation)));
  return [
    partial.length > 0 && `${PARTIAL_MARK} ${listOf(distinct(partial), 3)}.`,
    ratios.some(({ figures }) => figures.length < names.length) && `${NO_FIGURE} not measured.`,
  ].filter((note) => note !== false);
}

function otherSizeNotes(ratios: readonly RatioColumn[], { scopes }: Comparison): string[] {
  const hidden = scopes.filter((one) => !ratios.some(({ scope }) => scope === one));
  const places = [...Map.groupBy(hidden, ({ group }) => group)].map(([group, own]) =>
    `${groupName(group)} at n = ${listOf(distinct(own.map(({ n }) => String(n))))}`
  );
  return places.length > 0 ? [`Not shown here: ${places.join("; ")}.`] : [];
}

export function key(ratios: readonly RatioColumn[], summary: Summary): string {
  return [
    bracketNote(ratios, summary),
    ...markNotes(ratios),
    ...otherSizeNotes(ratios, summary.leading),
  ].join(" ");
}
