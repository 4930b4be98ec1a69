// The tables that routing papers print, with a row for each instance: one of costs, and one of gaps.
import { least } from "../../../base/text/lists.ts";
import { count } from "../../../base/text/text.ts";
import { carefulSum, exceeds, shortened } from "../../../problem/solutions/amounts.ts";
import { formatCost } from "../../../problem/solutions/costs.ts";
import { shorten } from "../../../render/format.ts";
import { LONGEST_NAME } from "../../../render/screen.ts";
import { type Column, columns, type Table, withoutEmptyColumns } from "../../../render/table.ts";
import type { ScoredInstance } from "../analysis/scores.ts";
import { type InstanceResult, type Standing, sumOf } from "../analysis/standings.ts";
import type { Heat, RaceSummary } from "../analysis/summary.ts";
import { instanceLabels, NO_BEST_KNOWN, percent, routeCount } from "./labels.ts";

/** Marks a figure that leaves out failed runs. */
const FAILED = "†";

/** What a solver's mean or its best run shows on one row. */
interface Entry {
  readonly cells: readonly string[];
  /** The least on a row is bold. The second number breaks ties. Absent where nothing was solved. */
  readonly rank?: readonly [number, number];
}

/** The mean, and the best run. */
type Entries = readonly [Entry, Entry];

/** What a table has for each solver, and for the best known solution. */
interface Layout {
  /** They follow a solver's "mean" or "best". */
  readonly parts: readonly string[];
  entriesOf(result: InstanceResult, instance: ScoredInstance): Entries;
  readonly lastTitle: string;
  lastEntriesOf(standing: Standing, instances: readonly ScoredInstance[]): Entries;
}

function entry(cells: readonly string[], routes: number | undefined, value?: number): Entry {
  return { cells, rank: routes === undefined ? undefined : [routes, value ?? 0] };
}

function costCells(
  { meanCost, bestCost }: Pick<InstanceResult, "meanCost" | "bestCost">,
  rule: { isUnrounded?: boolean },
): string[] {
  const mean = Number.isInteger(bestCost) && !rule.isUnrounded
    ? meanCost!.toFixed(1)
    : shortened(meanCost!);
  return [mean, formatCost(bestCost!, rule)];
}

function gapEntry(gap: number | undefined, extraRoutes: number | undefined): Entry {
  if (gap !== undefined) return entry([percent(gap)], 0, gap);
  if (extraRoutes === undefined) return { cells: ["none"] };
  const words = `${extraRoutes > 0 ? "+" : ""}${routeCount(extraRoutes)}`;
  return entry([`${words} ${Math.abs(extraRoutes) === 1 ? "route" : "routes"}`], extraRoutes);
}

const GAPS: Layout = {
  parts: [""],
  entriesOf: (
    one,
  ) => [gapEntry(one.meanGap, one.meanExtraRoutes), gapEntry(one.bestGap, one.bestExtraRoutes)],
  lastTitle: "mean gap",
  lastEntriesOf: (
    { meanGap, bestGap },
  ) => [gapEntry(meanGap, undefined), gapEntry(bestGap, undefined)],
};

const COSTS: Layout = {
  ...GAPS,
  entriesOf(result: InstanceResult, instance: ScoredInstance): Entries {
    const [mean, best] = costCells(result, instance);
    return [entry([mean], 0, result.meanCost), entry([best], 0, result.bestCost)];
  },
};

type Totals = Pick<InstanceResult, "meanRoutes" | "meanCost" | "bestRoutes" | "bestCost">;

function withRoutes(totals: Totals, rule: { isUnrounded?: boolean }): Entries {
  const { meanRoutes, meanCost, bestRoutes, bestCost } = totals, none = { cells: ["none", "none"] };
  if (meanRoutes === undefined) return [none, none];
  const [mean, best] = costCells(totals, rule);
  return [
    entry([routeCount(meanRoutes), mean], meanRoutes, meanCost),
    entry([routeCount(bestRoutes!), best], bestRoutes, bestCost),
  ];
}

const ruleOfSums = (instances: readonly ScoredInstance[]): { isUnrounded: boolean } => ({
  isUnrounded: instances.some(({ isUnrounded }) => isUnrounded),
});

/** As SINTEF's users print results for the fewest vehicles. */
const ROUTES_AND_COSTS: Layout = {
  parts: [" routes", " cost"],
  entriesOf: withRoutes,
  lastTitle: "sum",
  lastEntriesOf(standing: Standing, instances: readonly ScoredInstance[]): Entries {
    const [meanRoutes, meanCost, bestRoutes, bestCost] =
      (["meanRoutes", "meanCost", "bestRoutes", "bestCost"] as const)
        .map((figure) => sumOf(standing, instances, figure));
    return withRoutes({ meanRoutes, meanCost, bestRoutes, bestCost }, ruleOfSums(instances));
  },
};

/** The routes and the cost of a solver's mean runs, added up, and then those of its best runs. */
export function sumCells(standing: Standing, instances: readonly ScoredInstance[]): string[] {
  return ROUTES_AND_COSTS.lastEntriesOf(standing, instances).flatMap(({ cells }) => cells);
}

function isLeast({ rank }: Entry, rivals: readonly Entry[]): boolean {
  const ranks = rivals.flatMap((one) => one.rank ? [one.rank] : []);
  const fewest = least(ranks.map(([routes]) => routes));
  const level = ranks.filter(([routes]) => !exceeds(routes, fewest));
  return rivals.length > 1 && rank !== undefined && level.includes(rank) &&
    !exceeds(rank[1], least(level.map(([, value]) => value)));
}

/** `rows` has the entries of each solver. */
function solverColumns(
  standings: readonly Standing[],
  { parts }: Layout,
  rows: readonly (readonly Entries[])[],
): Column[] {
  return standings.flatMap(({ solver }, place) =>
    ["mean", "best"].flatMap((figure, side) => {
      const boldRows = new Set([...rows.keys()].filter((row) =>
        isLeast(rows[row][place][side], rows[row].map((entries) => entries[side]))
      ));
      return parts.map((part, i) => ({
        title: `${shorten(solver, LONGEST_NAME)} ${figure}${part}`,
        isNumeric: true,
        isAttached: parts.length > 1 ? i > 0 : side > 0,
        boldRows,
      }));
    })
  );
}

function failureNote({ standings }: Heat, { name }: ScoredInstance): string {
  return standings.flatMap(({ solver, results }) => {
    const { failures = 0, runs = [] } = results.get(name) ?? {};
    return failures > 0
      ? [`${shorten(solver, LONGEST_NAME)} failed in ${failures} of ${count(runs.length, "run")}`]
      : [];
  }).join(", ");
}

function marked([mean, best]: Entries, { failures }: Pick<InstanceResult, "failures">): Entries {
  const mark = (one: Entry): Entry =>
    failures > 0 && one.rank ? { ...one, cells: one.cells.map((cell) => cell + FAILED) } : one;
  return [mark(mean), mark(best)];
}

/** The routes, where they count, and the cost: of one instance's reference, or the sums of several. */
function referenceCells(instances: readonly ScoredInstance[], hasRoutes: boolean): string[] {
  const references = instances.flatMap(({ reference }) => reference ?? []);
  const [routes, cost] = (["routes", "cost"] as const).map((part) =>
    carefulSum(references.map((one) => one[part]))
  );
  const cells = references.length > 0 && references.length === instances.length
    ? [String(routes), formatCost(cost, ruleOfSums(instances))]
    : ["", ""];
  return cells.slice(hasRoutes ? 0 : 1);
}

export function instanceTable(heat: Heat, summary: RaceSummary, unit: "Cost" | "Gap"): Table {
  const { instances } = heat,
    labels = instanceLabels(summary),
    hasRoutes = heat.objective === "vehicles";
  const layout = unit === "Gap" ? GAPS : hasRoutes ? ROUTES_AND_COSTS : COSTS;
  const standings = summary.solvers.flatMap((name) =>
    heat.standings.filter(({ solver }) => solver === name)
  );
  const entries = instances.map((instance) =>
    standings.map(({ results }): Entries => {
      const result = results.get(instance.name);
      if (result?.feasible.length) return marked(layout.entriesOf(result, instance), result);
      const empty = { cells: layout.parts.map(() => result ? "failed" : "not run") };
      return [empty, empty];
    })
  );
  const last = standings.map((one) => marked(layout.lastEntriesOf(one, instances), one));
  const cellsOf = (row: readonly Entries[]): string[] => row.flat().flatMap(({ cells }) => cells);
  const rows = instances.map((instance, row) => [
    shorten(labels.get(instance.name)!),
    ...referenceCells([instance], hasRoutes),
    ...cellsOf(entries[row]),
    failureNote(heat, instance),
  ]);
  const partial = standings.filter(({ solved }) =>
    solved.length > 0 && solved.length < instances.length
  );
  const lastRow = [
    layout.lastTitle,
    ...referenceCells(layout === ROUTES_AND_COSTS ? instances : [], hasRoutes),
    ...cellsOf(last),
    partial.map(({ solver, solved }) =>
      `${shorten(solver, LONGEST_NAME)} covers ${count(solved.length, "instance")}`
    ).join(", "),
  ];
  return withoutEmptyColumns({
    columns: [
      ...columns("instance", hasRoutes ? "#best known routes" : "#best known"),
      ...hasRoutes ? [{ title: "best known cost", isNumeric: true, isAttached: true }] : [],
      ...solverColumns(standings, layout, [...entries, last]),
      ...columns("notes"),
    ],
    rows: [...rows, lastRow],
  });
}

/** What the marks in the table of the instances mean, if it has any. */
export function instanceKey({ instances, standings, objective }: Heat): string[] {
  return [
    objective === "vehicles" &&
    "Fewer routes win. There is a gap only where every run has as many routes as the best known solution.",
    instances.some(({ bestKnown }) => bestKnown === undefined) &&
    `${NO_BEST_KNOWN} has no best known solution to compare with, so the best routes that any run found stand in for it.`,
    standings.some(({ failures }) => failures > 0) &&
    `${FAILED} marks a figure that leaves out failed runs.`,
  ].filter((sentence) => sentence !== false);
}
