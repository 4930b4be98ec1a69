// How the parts of a race are named in its tables and sentences.
import { distinct } from "../../../base/text/lists.ts";
import { count } from "../../../base/text/text.ts";
import { countRange, formatPoints } from "../../../render/format.ts";
import type { ScoredInstance } from "../analysis/scores.ts";
import type { Heat, RaceSummary } from "../analysis/summary.ts";
import { isPerCustomer, type RunKey, type TimeLimit } from "../results.ts";

/** Marks an instance whose gaps are to the best routes of this race. */
export const NO_BEST_KNOWN = "*";

/** "10 s", or "2.4 s for each customer". */
export function limitInWords(limit: TimeLimit): string {
  return `${parseFloat(limit)} s${isPerCustomer(limit) ? " for each customer" : ""}`;
}

export function runInWords({ instance, limit, seed }: RunKey): string {
  return `${instance} (${limitInWords(limit)}, seed ${seed})`;
}

export function percent(gap: number | undefined): string {
  return gap === undefined ? "" : `${formatPoints(gap)}%`;
}

/** What gaps are measured from. It follows "Gaps to". */
export function referenceInWords(instances: readonly ScoredInstance[]): string {
  const lacking = instances.filter(({ bestKnown }) => bestKnown === undefined).length;
  if (lacking === instances.length) return "the best routes that any run found";
  const listed = instances.filter((one) => one.bestKnown !== undefined && one.bestKnownOrigin);
  const share = listed.length + lacking < instances.length ? `${listed.length} of them ` : "";
  const origins = distinct(listed.map(({ bestKnownOrigin }) => bestKnownOrigin)).join("; ");
  const known = `the best known solutions${origins && ` (${share}from ${origins})`}`;
  if (lacking === 0) return known;
  return `${known}, or for ${
    count(lacking, "instance")
  } with none to the best routes that any run found`;
}

/** How many seeds each solver has had on each instance. */
export function seedCounts({ standings }: Heat): number[] {
  return standings.flatMap(({ results }) => [...results.values()].map(({ runs }) => runs.length));
}

/** "5 instances, 3 seeds and a limit of 10 s". */
export function heatInWords(heat: Heat): string {
  const { instances, limit } = heat, seeds = seedCounts(heat);
  return `${count(instances.length, "instance")}, ${countRange(seeds, "seed")} and a limit of ${
    limitInWords(limit)
  }`;
}

/** Names as papers print them, with no file ending, unless that is what tells two apart. */
export function instanceLabels({ instances }: Pick<RaceSummary, "instances">): Map<string, string> {
  const stems = instances.map(({ name }) => name.replace(/(?<=.)\.[a-z]\w*(\.gz)?$/i, ""));
  const areDistinct = new Set(stems).size === stems.length;
  return new Map(instances.map(({ name, bestKnown }, i) => [
    name,
    (areDistinct ? stems[i] : name) + (bestKnown === undefined ? NO_BEST_KNOWN : ""),
  ]));
}

/** What the better of two solvers finds, such as "shorter routes". */
export function betterRoutes(heat: Heat): string {
  if (heat.objective === "vehicles") return "better routes";
  return hasOtherCosts(heat) ? "cheaper routes" : "shorter routes";
}

/** Whether the cost of routes may be other than their length. */
export function hasOtherCosts({ instances }: Heat): boolean {
  return instances.some((instance) => instance.hasOtherCosts);
}

/** What a table's figures are measured against. */
export function yardstickInWords({ objective, instances }: Heat): string {
  return objective === "vehicles"
    ? "Fewer routes win, and the cost only breaks ties."
    : `Gaps are to ${referenceInWords(instances)}.`;
}

/** A mean or a sum of means, with decimals only if it has any. */
export function routeCount(routes: number): string {
  return String(Number(routes.toFixed(2)));
}

export const signed = (points: number): string =>
  formatPoints(points).replace(/^(?!-|0\.00$)/, "+");
