// Races whose results are known beforehand.
import { join } from "node:path";
import type { RaceRun, StoredRace } from "../../lib/routing/race/results.ts";
import { DATA } from "./data.ts";

export const SIX = join(DATA, "solutions/six.vrp");

/** Customers 1 to 10 on a line, `step` apart, with the depot at its start. One vehicle can serve all. */
export function lineInstance(step: number) {
  const nodes = Array.from({ length: 11 }, (_, i) => i);
  return `NAME: line\nTYPE: CVRP\nDIMENSION: 11\nCAPACITY: 10\nEDGE_WEIGHT_TYPE: EUC_2D
NODE_COORD_SECTION\n${nodes.map((i) => `${i + 1} ${i * step} 0\n`).join("")}DEMAND_SECTION
${nodes.map((i) => `${i + 1} ${i > 0 ? 1 : 0}\n`).join("")}DEPOT_SECTION\n1\n-1\nEOF\n`;
}

/**
 * One route serves the first `split` customers, and another the rest. Each goes to its furthest
 * customer and back, so they cost `2 * step * (10 + split)`, and their gap is `10 * split` percent.
 */
export function lineRoutes(split: number, step: number) {
  const customers = Array.from({ length: 10 }, (_, i) => i + 1);
  const routes = [customers.slice(split), customers.slice(0, split)].filter(({ length }) => length);
  return routes.map((route, i) => `Route #${i + 1}: ${route.join(" ")}\n`).join("") +
    `Cost ${2 * step * (10 + split)}\n`;
}

/** By solver, instance and seed: a cost, or a run's own fields. The best known cost is always 1000. */
export function inventedRace(
  results: Record<string, (number | Partial<RaceRun>)[][]>,
  instanceName = (index: number) => `i${index}.vrp`,
): StoredRace {
  const names = Object.keys(results), [first] = Object.values(results);
  const runs = names.flatMap((solver) =>
    results[solver].flatMap((seeds, index) =>
      seeds.map((result, seed): RaceRun => ({
        ...{ solver, instance: instanceName(index), limit: "10", seed: seed + 1, status: "ok" },
        ...{ started: "", seconds: 10, grace: 3, wallTime: 10, arrival: 10, isPinned: true },
        ...typeof result === "number" ? { cost: result, routes: 1 } : result,
      }))
    )
  );
  return {
    runs,
    machines: [],
    design: {
      kind: "race",
      solvers: names.map((name) => ({ name, command: name, files: {} })),
      instances: first.map((_, index) => ({
        ...{ name: instanceName(index), path: "", digest: "", n: 101, options: {} },
        ...{
          rule: "native",
          ruleWords: "given",
          isUnrounded: false,
          bestKnown: 1000,
        },
      })),
      limits: [...new Set(runs.map(({ limit }) => limit))],
      repeats: first[0].length,
      baseline: names[0],
      isPinned: true,
      objective: "cost",
    },
  };
}

/** Wilcoxon's two-sided p, by trying every choice of signs. */
export function enumeratedP(differences: number[]) {
  const kept = differences.filter((one) => one !== 0), sizes = kept.map(Math.abs);
  const ranks = sizes.map((size) =>
    sizes.filter((other) => other < size).length +
    (sizes.filter((other) => other === size).length + 1) / 2
  );
  const lean = (isPositive: (i: number) => unknown) =>
    Math.abs(ranks.reduce((sum, rank, i) => sum + (isPositive(i) ? rank : -rank), 0));
  const found = lean((i) => kept[i] > 0);
  let asExtreme = 0;
  for (let signs = 0; signs < 2 ** kept.length; signs++) {
    if (lean((i) => signs >> i & 1) >= found) asExtreme++;
  }
  return asExtreme / 2 ** kept.length;
}
