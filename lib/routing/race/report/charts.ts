// The charts of a race: gap against time, a box plot of gaps, and a performance profile.
import { mean } from "simple-statistics";
import { performanceProfiles } from "../../../base/statistics/profile.ts";
import { quartiles } from "../../../base/statistics/quartiles.ts";
import { greatest, least } from "../../../base/text/lists.ts";
import { count } from "../../../base/text/text.ts";
import { type Curve, lineChart, type LineHeading } from "../../../render/charts/line_chart.ts";
import { type Look, lookAt } from "../../../render/charts/looks.ts";
import { boxChart } from "../../../render/charts/row_charts.ts";
import type { Chart } from "../../../render/charts/style.ts";
import { shorten } from "../../../render/format.ts";
import { descentOf, meanGapOn, sharedInstances } from "../analysis/descents.ts";
import type { Heat, RaceSummary } from "../analysis/summary.ts";
import { isPerCustomer, secondsOf } from "../results.ts";
import { limitInWords, percent } from "./labels.ts";

const GAP_AXIS = "mean gap, in %";

function lookOf({ design }: RaceSummary, solver: string): Look {
  return lookAt(design.solvers.findIndex(({ name }) => name === solver));
}

function draw(heading: LineHeading, curves: readonly Curve[], summary: RaceSummary): Chart {
  const looks = {
    of: (name: string) => lookOf(summary, name),
    label: (name: string) => shorten(name),
  };
  return { ...lineChart(heading, curves, looks), notes: heading.subtitle };
}

/** Early gaps can be a hundred times the last ones, which a linear scale would flatten. */
function gapScale(curves: readonly Curve[]): LineHeading["yKind"] {
  const gaps = curves.flatMap(({ points }) => points.map(({ y }) => y));
  return least(gaps) > 0 && greatest(gaps) > 10 * least(gaps) ? undefined : "linear";
}

/** What a mean is over, and what it leaves out. */
function coverage(heats: readonly Heat[], shared: number): string {
  const hasFailures = heats.some(({ standings }) => standings.some(({ failures }) => failures > 0));
  const isPartial = heats.some(({ instances }) => instances.length > shared);
  return `The mean is over ${count(shared, "instance")}${
    isPartial ? " that all these solvers solved" : ""
  }` +
    `${hasFailures ? ", without the failed runs" : ""}. Lower is better.`;
}

function descentChart(heat: Heat, summary: RaceSummary, isWide: boolean): Chart | undefined {
  const instances = sharedInstances([heat]), { limit } = heat;
  if (instances.length === 0) return undefined;
  const curves = heat.standings.filter(({ solved }) => solved.length > 0).map((standing) => ({
    implementation: standing.solver,
    points: descentOf(standing, instances).map(({ share, gap }) => ({
      x: share * parseFloat(limit),
      y: gap,
    })),
  }));
  return draw(
    {
      id: "gap-over-time",
      title: `Gap against time, with a limit of ${limitInWords(limit)}`,
      subtitle: [
        coverage([heat], instances.length),
        "A line starts once every run has printed routes. A solver that only writes a file is one mark, at the limit.",
      ],
      xAxis: isPerCustomer(limit) ? "seconds for each customer" : "seconds",
      yAxis: GAP_AXIS,
      yKind: gapScale(curves),
      isWide,
    },
    curves,
    summary,
  );
}

function gapBoxes(heat: Heat, summary: RaceSummary, isWide: boolean): Chart | undefined {
  const rows = heat.standings.filter(({ solved }) => solved.length > 0).map((standing) => ({
    label: shorten(standing.solver),
    colour: lookOf(summary, standing.solver).colour,
    remark: standing.failures > 0 ? `(${standing.failures} failed)` : undefined,
    ...quartiles(
      [...standing.results.values()].flatMap(({ feasible }) => feasible).map(({ gap }) => gap!),
    ),
  }));
  if (rows.length === 0) return undefined;
  const subtitle = [
    "A box holds the middle half of a solver's feasible runs, and its line reaches the best and the worst. The figure is the median.",
  ];
  const title = `The gaps of all runs, with ${limitInWords(heat.limit)}`;
  const style = { axis: "gap, in %", isRatio: false, isLinear: true, format: percent, isWide };
  return { ...boxChart({ id: "gaps", title, subtitle, ...style }, [{ rows }]), notes: subtitle };
}

function profileChart(heat: Heat, summary: RaceSummary, isWide: boolean): Chart | undefined {
  const { standings } = heat;
  // A run that was never tried is no failure, so only instances that all have tried count.
  const tried = heat.instances.filter(({ name }) =>
    standings.every(({ results }) => results.has(name))
  );
  const costs = standings.map(({ results }) =>
    tried.map(({ name }) => results.get(name)!).map((one) =>
      one.failures > 0 ? Infinity : one.meanCost!
    )
  );
  // A profile shows ratios of costs, which mean nothing unless all are above 0.
  if (costs.flat().some((cost) => cost <= 0)) return undefined;
  const steps = Object.values(performanceProfiles(Object.fromEntries(costs.entries())))
    .map((own) => own.map(({ factor, fraction }) => ({ x: 100 * (factor - 1), y: fraction })));
  if (standings.length < 2 || steps.flat().length === 0) return undefined;
  const end = 1.05 * greatest(steps.flat().map(({ x }) => x)) || 1;
  const curves = steps.map((own, i) => ({
    implementation: standings[i].solver,
    points: [...own[0]?.x === 0 ? [] : [{ x: 0, y: 0 }], ...own, { x: end, y: own.at(-1)?.y ?? 0 }],
  }));
  return draw(
    {
      id: "profile",
      title: `Performance profile, with ${limitInWords(heat.limit)}`,
      subtitle: [
        `On how many of ${
          count(tried.length, "instance")
        } a solver's mean cost is within some percent of the best solver's. ` +
        "Higher is better. An instance on which it had a failed run never counts for it.",
      ],
      xAxis: "% above the best solver's mean cost",
      yAxis: "share of instances",
      yKind: "profile",
      isLinear: true,
      isWide,
    },
    curves,
    summary,
  );
}

/** Those that the runs under one limit allow. All need gaps, which the fewest vehicles do not give. */
export function heatCharts(heat: Heat, summary: RaceSummary, isWide: boolean = false): Chart[] {
  if (heat.objective === "vehicles") return [];
  return [descentChart, gapBoxes, profileChart].flatMap((chart) =>
    chart(heat, summary, isWide) ?? []
  );
}

/** With several limits: what each buys. */
export function limitCharts(summary: RaceSummary, isWide: boolean = false): Chart[] {
  const { heats, solvers } = summary, instances = sharedInstances(heats);
  if (heats.length < 2 || instances.length === 0 || heats[0].objective === "vehicles") return [];
  const curves = solvers.map((name) => ({
    implementation: name,
    points: heats.flatMap(({ limit, standings }) =>
      standings.filter(({ solver, solved }) => solver === name && solved.length > 0).map((
        standing,
      ) => ({
        x: mean(instances.map((instance) => secondsOf(limit, instance))),
        y: meanGapOn(standing, instances),
      }))
    ).sort((a, b) => a.x - b.x),
  })).filter(({ points }) => points.length > 0);
  return [draw(
    {
      id: "gap-by-limit",
      title: "Gap against the time limit",
      subtitle: [
        "Each mark stands for separate runs with that limit.",
        coverage(heats, instances.length),
      ],
      xAxis: `${
        heats.some(({ limit }) => isPerCustomer(limit)) ? "mean " : ""
      }time limit, in seconds`,
      yAxis: GAP_AXIS,
      yKind: gapScale(curves),
      isWide,
    },
    curves,
    summary,
  )];
}
