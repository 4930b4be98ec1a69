// The charts of ratios with intervals, beside the rankings: machines side by side, and the studies.
import { distinct } from "../../../base/text/lists.ts";
import { dotChart } from "../../../render/charts/row_charts.ts";
import { type Chart, COLD } from "../../../render/charts/style.ts";
import { AS_FAST, listOf, shorten } from "../../../render/format.ts";
import { hasOwnSize } from "../../analysis/comparison.ts";
import type { Setting } from "../../analysis/estimator.ts";
import type { Study } from "../../analysis/studies.ts";
import type { Summary } from "../../analysis/summary.ts";
import { groupLabel } from "../labels.ts";
import { coverageOf } from "../sentences/coverage.ts";
import { AS_LONG, readsAsSpeed } from "../sentences/wording.ts";
import type { Looks } from "./looks.ts";
import { dot, INTERVALS, markNotes, starIfPartial } from "./ratio_rows.ts";

function kindOf(scopes: readonly Setting[]): string {
  const sizes = distinct(scopes.flatMap(({ n }) => n?.toString() ?? []));
  return sizes.length === 0 ? COLD : `The times are at full speed, at n = ${listOf(sizes)}.`;
}

/** A panel for each implementation, with a row for each result set. */
export function machinesChart(summaries: readonly Summary[], looks: Looks): Chart {
  // Steady figures stand side by side only where every set has them, at one size.
  const sizes = Map.groupBy(
    summaries.flatMap(({ leading }) => leading.main),
    hasOwnSize,
  );
  const isAlike = summaries.every(({ leading, cold }) => leading !== cold) &&
    [...sizes.values()].every((own) => own.every(({ n }) => n === own[0].n));
  const comparisons = summaries.map(({ leading, cold }) => isAlike ? leading : cold);
  const lines = comparisons.flatMap(({ main, baseline, set }) =>
    main.flatMap(({ overall }) => overall).map((line) => ({
      ...line,
      baseline,
      label: shorten(set.stored.label, 26),
      isSpeed: readsAsSpeed(line),
    }))
  );
  const rivals = lines.filter((line) => line.implementation !== line.baseline);
  const isOneBaseline = distinct(summaries.map(({ baseline }) => baseline)).length === 1;
  const unit = isOneBaseline ? looks.label(summaries[0].baseline) : "baseline";
  const groups = Map.groupBy(
    (rivals.length > 0 ? rivals : lines).sort((a, b) => Number(a.isSpeed) - Number(b.isSpeed)),
    (line) => `${line.group} ${line.isSpeed} ${line.implementation}`,
  );
  const panels = [...groups.values()].map((own) => ({
    title: `${looks.label(own[0].implementation)}, ${
      groupLabel(own[0]) || "the paper's benchmarks"
    }`,
    axis: own[0].isSpeed ? `${AS_FAST} as each set's ${unit}` : undefined,
    rows: own.map((line) => {
      const against = isOneBaseline ? "" : ` / ${shorten(looks.label(line.baseline), 20)}`;
      return {
        ...dot(line, looks),
        label: line.label + against + starIfPartial(line),
      };
    }),
  }));
  const coverage = comparisons.map((comparison) =>
    `In ${comparison.set.stored.label}: ${
      comparison.main.map((scope) => coverageOf(scope, comparison).replace("On ", "")).join("; ")
    }.`
  );
  const subtitle = [
    kindOf(lines),
    ...coverage,
    ...markNotes(lines, (line) => `${looks.label(line.implementation)} in ${line.label}`),
  ];
  const title = "Result sets side by side", axis = `${AS_LONG} as each set's ${unit}`;
  return dotChart({ id: "machines", title, subtitle, axis, isRatio: true }, panels);
}

/** A panel for each benchmark. */
export function studyChart(
  { id, title, measure, contrasts, comparison }: Study,
  looks: Looks,
): Chart {
  const references = distinct(contrasts.map(({ reference }) => reference));
  const isPaired = contrasts.some(({ implementation, reference }) => implementation !== reference);
  const unit = references.length === 1 ? looks.label(references[0]) : "the reference";
  const bySpeed = contrasts.toSorted((a, b) => Number(readsAsSpeed(a)) - Number(readsAsSpeed(b)));
  const groups = Map.groupBy(bySpeed, (one) => `${readsAsSpeed(one)} ${one.benchmark}`);
  const panels = [...groups.values()].map((own) => {
    const most = Math.max(...own.map(({ ratio }) => ratio.instances));
    return {
      title: own[0].benchmark,
      axis: readsAsSpeed(own[0])
        ? `${AS_FAST} as ${own[0].isTuning ? "the plain code" : unit}`
        : undefined,
      rows: own.toSorted((a, b) => a.ratio.ratio - b.ratio.ratio).map((contrast) => {
        const { reference, ratio } = contrast, row = dot(contrast, looks);
        const against = isPaired && references.length > 1 ? ` / ${shorten(reference, 20)}` : "";
        const scope = ratio.instances < most ? ` (${ratio.instances} of ${most})` : "";
        return { ...row, label: row.label + against + scope };
      }),
    };
  });
  const axis = measure.replace("the reference", () => unit);
  const against = isPaired && references.length === 1
    ? [`The reference is ${looks.label(references[0])}.`]
    : [];
  const subtitle = [kindOf(comparison.main), INTERVALS, ...against];
  return dotChart({ id: `study-${id}`, title, subtitle, axis, isRatio: true }, panels);
}
