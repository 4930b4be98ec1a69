// What is said of a race: its failures, its cautions, its records and its answer.
import { distinct, total } from "../../../base/text/lists.ts";
import { count } from "../../../base/text/text.ts";
import { compareScores, formatCost } from "../../../problem/solutions/costs.ts";
import { listOf } from "../../../render/format.ts";
import { bestRun, type ScoredRun, scoreOf } from "../analysis/scores.ts";
import type { Standing } from "../analysis/standings.ts";
import type { Heat, RaceSummary } from "../analysis/summary.ts";
import { isOk, type RaceRun, type RunKey } from "../results.ts";
import { gapSentence } from "./claims.ts";
import { sumCells } from "./instance_tables.ts";
import { limitInWords, percent, referenceInWords, runInWords } from "./labels.ts";
import { qualifiers } from "./qualifiers.ts";

const FAILURES: Readonly<Record<Exclude<RaceRun["status"], "ok">, string>> = {
  "crashed": "crashed",
  "overran": "overran its time",
  "no-solution": "gave no solution",
  "infeasible": "gave infeasible routes",
};

/** The path of a run's routes or of its log, as the reader can open it. */
export type PathOf = (key: RunKey, ending: "sol" | "log") => string;

/** "hgs crashed". */
export function failureInWords({ solver, status }: RaceRun): string {
  return `${solver} ${FAILURES[status as keyof typeof FAILURES]}`;
}

/** One sentence for each solver and way of failing, with its first example. */
export function failureSentences(runs: readonly RaceRun[], pathOf: PathOf): string[] {
  return [...Map.groupBy(runs.filter((run) => !isOk(run)), failureInWords)].map(([words, own]) =>
    `${words} ${own.length > 1 ? `in ${own.length} runs, such as ` : ""}on ${
      runInWords(own[0])
    }: ` +
    `${own[0].cause}. See ${pathOf(own[0], "log")}`
  );
}

function solverCautions(solver: string, runs: readonly ScoredRun[]): string[] {
  const misstated = runs.filter((run) => run.misstatement),
    guessed = runs.find((run) => run.reading);
  const [example] = misstated, erring = runs.find((run) => run.wrongAnswers);
  return [
    ...erring
      ? [
        `On ${
          runInWords(erring)
        }, ${solver} gave routes that were not feasible before its last ones: ` +
        `${erring.wrongAnswers!.firstFault}.`,
      ]
      : [],
    ...example
      ? [
        `${solver} stated a wrong cost in ${
          count(misstated.length, "run")
        }, and the true cost counts. ` +
        `On ${runInWords(example)}: ${example.misstatement}. It may use another distance rule.`,
      ]
      : [],
    ...guessed ? [`In the routes of ${solver} for ${guessed.instance}: ${guessed.reading}.`] : [],
  ];
}

export function raceCautions({ runs, design, machines, solvers }: RaceSummary): string[] {
  const all = solvers.length * design.instances.length * design.limits.length * design.repeats;
  const cpus = distinct(machines.map(({ cpu }) => cpu));
  return [
    ...[...Map.groupBy(runs, (run) => run.solver)].flatMap(([solver, own]) =>
      solverCautions(solver, own)
    ),
    ...runs.length < all
      ? [
        `Unfinished: for every solver to have every instance, limit and seed takes ${
          count(all - runs.length, "more run")
        }.`,
      ]
      : [],
    ...cpus.length > 1
      ? [
        `The runs were on several kinds of processor, so a second did not always buy the same work: ${
          listOf(cpus)
        }.`,
      ]
      : [],
  ];
}

/** The best run on each instance that is better than the best known solution. */
export function recordSentences(
  { instances, runs, design }: RaceSummary,
  pathOf: PathOf,
): string[] {
  const byInstance = Map.groupBy(runs.filter(isOk), (run) => run.instance), { objective } = design;
  return instances.flatMap((instance) => {
    const { name, reference, bestKnown, bestKnownRoutes, bestKnownCaveat, bestKnownOrigin } =
      instance;
    const best = bestRun(byInstance.get(name) ?? [], objective);
    if (!best || bestKnown === undefined) return [];
    if (compareScores(scoreOf(best), reference!, objective) >= 0) return [];
    const [now, before] = [scoreOf(best), reference!].map(({ cost, routes }) =>
      formatCost(cost, instance) + (objective === "vehicles" ? ` on ${count(routes, "route")}` : "")
    );
    const origin = bestKnownOrigin ? ` (${bestKnownOrigin})` : "";
    const where = `The routes are in ${pathOf(best, "sol")}`;
    const isSure = (design.judge || bestKnownRoutes !== undefined) && !bestKnownCaveat;
    if (isSure && objective === "cost") {
      return [
        `${best.solver} beat the best known solution of ${name}, with ${now} against ${before}${origin}. ${where}`,
      ];
    }
    const doubt = isSure
      ? "a record only if that solution is the best known for the fewest vehicles, and not for the least cost"
      : "no record, since that solution may be for another distance rule or number of vehicles";
    return [
      `${best.solver} has ${now} on ${name}, against ${before} for the best known solution${origin}. ` +
      `That is ${doubt}. ${where}`,
    ];
  });
}

/** For a solver that has no rival. */
function resultInWords(standing: Standing, { objective, instances }: Heat): string[] {
  const { solver, meanGap, solved } = standing;
  if (solved.length === 0) return [];
  if (objective === "cost") {
    return [
      `The routes of ${solver} have a mean gap of ${percent(meanGap)} to ${
        referenceInWords(instances)
      }.`,
    ];
  }
  const own = instances.filter(({ name }) => solved.includes(name)),
    [routes, cost] = sumCells(standing, own);
  return [
    `On ${
      count(own.length, "instance")
    }, ${solver} needs ${routes} routes in all, at a cost of ${cost}. ` +
    `In ${referenceInWords(own)} there are ${
      total(own.map(({ reference }) => reference!.routes))
    }.`,
  ];
}

function heatAnswer(heat: Heat): string[] {
  const { standings, instances } = heat;
  const failing = standings.filter(({ failures }) => failures > 0);
  const remarks = [
    ...qualifiers(heat),
    ...failing.length > 0 && failing.length < standings.length
      ? ["A solver that fails ranks behind those that never do, whatever its gap."]
      : [],
    ...standings.some(({ claim }) => claim && claim.instances < instances.length)
      ? ["Two solvers are compared only on the instances that both solved."]
      : [],
  ];
  const claims = standings.flatMap(({ claim }) => claim ? [gapSentence(claim, heat)] : []);
  const alone = standings.flatMap((standing) => resultInWords(standing, heat));
  return [...remarks, ...claims.length > 0 ? claims : alone];
}

/** A paragraph for each time limit. */
export function raceAnswer({ heats }: RaceSummary): string[][] {
  return heats.map((heat) => [
    ...heats.length > 1 ? [`With ${limitInWords(heat.limit)}:`] : [],
    ...heatAnswer(heat),
  ]);
}
