// A race's figures for programs to read. Gaps are in percent.
import { writeCsv } from "../../../base/text/csv.ts";
import { sumOf } from "../analysis/standings.ts";
import type { RaceSummary } from "../analysis/summary.ts";
import { isOk, isPerCustomer } from "../results.ts";
import { qualifiers } from "./qualifiers.ts";

export const RACE_CSV_FILES = ["runs.csv", "race.csv"] as const;

const RUN_COLUMNS = [
  ...["solver", "instance", "n", "seconds", "seed", "status", "cost", "routes", "gap"],
  ...["wall_time", "cpu_time", "peak_memory_kib", "primal_integral"],
  ...["solution_time", "wait_time", "infeasible_solutions"],
];
const SOLVER_COLUMNS = [
  ...["solver", "seconds", "runs", "ok", "mean_gap", "best_gap"],
  ...["difference", "low", "high", "p_value", "verdict", "notes"],
  ...["measure", "routes_sum", "cost_sum"],
];

/** Drops the errors of rounding, and nothing that was measured. */
const figure = (value?: number): number | undefined => value && Number(value.toFixed(9));

export function raceCsvFiles({ runs, heats }: RaceSummary): Map<string, string> {
  const runRows = runs.map((run) => [
    ...[run.solver, run.instance, run.n, run.seconds, run.seed, run.status, run.cost, run.routes],
    ...[figure(run.gap), run.wallTime, run.cpuTime, run.peakMemoryKib, figure(run.primalIntegral)],
    ...[run.arrival, run.waitTime, isOk(run) ? run.wrongAnswers?.count ?? 0 : undefined],
  ]);
  const solverRows = heats.flatMap((heat) =>
    heat.standings.map((standing) => {
      const { solver, runs, failures, meanGap, bestGap, claim } = standing, { limit } = heat;
      const figures = [
        meanGap,
        bestGap,
        claim?.difference,
        claim?.interval?.[0],
        claim?.interval?.[1],
      ];
      // A difference rests on the baseline's runs too.
      const baseline = heat.standings.filter((one) => one.solver === claim?.baseline);
      return [
        ...[solver, isPerCustomer(limit) ? limit : Number(limit), runs, runs - failures],
        ...figures.map(figure),
        claim?.p && Number(claim.p.toPrecision(9)),
        claim?.verdict,
        qualifiers(heat, [standing, ...baseline]).join(" "),
        claim?.measure,
        ...(["meanRoutes", "meanCost"] as const).map((part) =>
          figure(sumOf(standing, heat.instances, part))
        ),
      ];
    })
  );
  const tables = [[RUN_COLUMNS, ...runRows], [SOLVER_COLUMNS, ...solverRows]];
  return new Map(RACE_CSV_FILES.map((name, i) => [name, writeCsv(tables[i])]));
}
