// BROUTE as the referee: it reads each solution that a solver gives, and judges it against the problem.
import { readInPieces } from "../../../base/system/files.ts";
import { tryReading } from "../../../base/text/errors.ts";
import { loadSolution } from "../../../problem/files/solution_files.ts";
import { readUnpacked } from "../../../problem/formats/packed.ts";
import { formatCost, type Objective } from "../../../problem/solutions/costs.ts";
import { judge } from "../../../problem/solutions/judge.ts";
import {
  longestSolution,
  type Printed,
  PrintedSolutions,
} from "../../../problem/solutions/printed.ts";
import { RouteLines } from "../../../problem/solutions/route_lines.ts";
import { formatSolution, solutionsIn } from "../../../problem/solutions/solution_file.ts";
import type { RaceProblem } from "../instances.ts";
import type { LeftFile } from "../left_files.ts";
import type { Solver } from "../results.ts";
import { OWN_SOLVER, ownSolverCommand } from "../solvers.ts";
import { Incumbent } from "./incumbent.ts";
import type { Finding, Referee, Ruling, Watch, WatchedRun } from "./referee.ts";

/** A file may hold each better solution of a run, one after the other. */
const MOST_SOLUTIONS = 1000;
const NONE_PRINTED = 'it printed no routes, such as "Route #1: 3 1 2"';

export class OwnReferee implements Referee {
  readonly solutionBytes: number;

  constructor(readonly instance: RaceProblem, readonly objective: Objective) {
    this.solutionBytes = longestSolution(instance.problem.n);
  }

  /** BROUTE's own solver reads the file as the referee does. */
  templateOf({ command }: Solver): string {
    if (command !== OWN_SOLVER) return command;
    const { file: { options }, problem: { metric } } = this.instance;
    return ownSolverCommand(
      { ...options, distance: metric.isFiner ? undefined : metric.name },
      this.objective,
    );
  }

  watch({ outlet, seconds }: WatchedRun): Watch {
    const rules = { ...this.instance, objective: this.objective, limit: seconds };
    const { n, depotCount } = rules.problem;
    let incumbent = new Incumbent(rules);
    const add = (found: Printed): void => {
      // Solutions in a surer form show that the earlier ones were lines of a log.
      if (found.form !== incumbent.form) incumbent = new Incumbent(rules, found.form);
      incumbent.add(found);
    };
    const readFile = ({ path, size, arrival }: LeftFile): void =>
      readInPieces(path, size, (bytes) =>
        readUnpacked(bytes, size, (source) => {
          for (const found of solutionsIn(source, new RouteLines(n - depotCount))) {
            add({ ...found, arrival });
          }
        }));
    const printed = outlet === "output" ? new PrintedSolutions(n, depotCount) : undefined;
    return {
      onOutput: (piece, arrival) => printed?.add(piece, arrival).forEach(add),
      finish: (wasStopped, leftFile) => {
        const { fault = NONE_PRINTED } = tryReading(() =>
          printed
            ? printed.end().forEach(add)
            : readFile(leftFile(MOST_SOLUTIONS * this.solutionBytes))
        );
        if (wasStopped) incumbent.dropCutOffAnswer();
        return incumbent.last ? findingOf(incumbent, printed !== undefined) : { lack: fault };
      },
    };
  }

  rejudge(path: string): Ruling {
    const { file, problem } = this.instance, { routes } = loadSolution(path, file, () => {});
    const judgement = judge(problem, { routes });
    return judgement.feasible ? judgement : { fault: judgement.violations[0].message };
  }
}

function findingOf(incumbent: Incumbent, wasPrinted: boolean): Finding {
  const { best, wrongCount: count, firstFault, improvements, rules } = incumbent;
  const { fault, judged } = incumbent.last!, shown = fault === undefined ? best : judged;
  const reading = shown?.solution.notes[0];
  const solution = shown &&
    formatSolution(shown.solution.routes, formatCost(shown.judgement.cost, rules.problem.metric));
  if (fault !== undefined) {
    const cause = best ? `its last solution is wrong, unlike an earlier one: ${fault}` : fault;
    return {
      solution,
      verdict: { status: judged || best ? "infeasible" : "no-solution", cause, reading },
    };
  }
  const { arrival, judgement: { cost, routes, violations: [wrongCost] } } = best!;
  return {
    solution,
    verdict: {
      ...{ status: "ok", cost, routes, arrival, reading } as const,
      misstatement: wrongCost?.message,
      wrongAnswers: count > 0 ? { count, firstFault: firstFault! } : undefined,
      // A cost over time says nothing where fewer routes may cost more.
      improvements: wasPrinted && rules.objective === "cost" ? improvements : undefined,
    },
  };
}
