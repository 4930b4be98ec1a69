// What is said of a race: its failures, its cautions, its records and its answer.
import { median } from "simple-statistics";
import type { ScoredRun } from "../../analysis/race/scores.ts";
import type { Heat, RaceSummary } from "../../analysis/race/summary.ts";
import { isOk, type RaceRun, type RunKey } from "../../results/race.ts";
import { exceeds } from "../../solutions/amounts.ts";
import { formatCost } from "../../solutions/costs.ts";
import { distinct, groupBy } from "../../text/lists.ts";
import { count, formatNumber, listOf } from "../format.ts";
import { gapSentence } from "../wording.ts";
import { limitInWords, percent, referenceInWords, runInWords } from "./labels.ts";

/** Routes are late if they come after the limit by more than both of these. Ending takes a moment. */
const PUNCTUAL = { seconds: 0.1, share: 0.01 };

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
  return [...groupBy(runs.filter((run) => !isOk(run)), failureInWords)].map(([words, own]) =>
    `${words} ${own.length > 1 ? `in ${own.length} runs, such as ` : ""}on ${
      runInWords(own[0])
    }: ` +
    `${own[0].cause}. See ${pathOf(own[0], "log")}`
  );
}

function lateness(solver: string, runs: readonly ScoredRun[]): string[] {
  return [...groupBy(runs, (run) => run.limit)].flatMap(([limit, own]) => {
    const delays = own.map((run) => run.arrival! - run.seconds)
      .filter((delay, i) => delay > Math.max(PUNCTUAL.seconds, PUNCTUAL.share * own[i].seconds));
    return 2 * delays.length > own.length
      ? [
        `The routes of ${solver} usually came about ${formatNumber(median(delays))} s after the ` +
        `limit of ${limitInWords(limit)}, so it had more time than that.`,
      ]
      : [];
  });
}

function solverCautions(solver: string, runs: readonly ScoredRun[]): string[] {
  const misstated = runs.filter((run) => run.misstatement),
    guessed = runs.find((run) => run.reading);
  const [example] = misstated;
  return [
    ...lateness(solver, runs.filter(isOk)),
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
    ...[...groupBy(runs, (run) => run.solver)].flatMap(([solver, own]) =>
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

/** The best run on each instance whose best known solution was beaten. */
export function recordSentences({ instances, runs }: RaceSummary, pathOf: PathOf): string[] {
  const byInstance = groupBy(runs.filter(isOk), (run) => run.instance);
  return instances.flatMap((instance) => {
    const { name, bestKnown } = instance;
    const [best] = byInstance.get(name)?.sort((a, b) => a.cost! - b.cost!) ?? [];
    if (!best || bestKnown === undefined || !exceeds(bestKnown, best.cost!)) return [];
    const [now, before] = [best.cost!, bestKnown].map((cost) => formatCost(cost, instance));
    return [
      `${best.solver} beat the best known solution of ${name}, with ${now} against ${before}. ` +
      `The routes are in ${pathOf(best, "sol")}`,
    ];
  });
}

function heatAnswer({ standings, instances }: Heat): string[] {
  const failing = standings.filter(({ failures }) => failures > 0);
  const failures = [
    ...failing.map(({ solver, failures, runs }) =>
      `${solver} failed in ${failures} of ${count(runs, "run")}.`
    ),
    ...failing.length > 0 && failing.length < standings.length
      ? ["A solver that fails ranks behind those that never do, whatever its gap."]
      : [],
    ...standings.some(({ claim }) => claim && claim.instances < instances.length)
      ? ["Two solvers are compared only on the instances that both solved."]
      : [],
  ];
  const claims = standings.flatMap(({ claim }) => claim ? [gapSentence(claim)] : []);
  const alone = standings.filter(({ meanGap }) => meanGap !== undefined).map((
    { solver, meanGap },
  ) =>
    `The routes of ${solver} have a mean gap of ${percent(meanGap)} to ${
      referenceInWords(instances)
    }.`
  );
  return [...failures, ...claims.length > 0 ? claims : alone];
}

/** A paragraph for each time limit. */
export function raceAnswer({ heats }: RaceSummary): string[][] {
  return heats.map((heat) => [
    ...heats.length > 1 ? [`With ${limitInWords(heat.limit)}:`] : [],
    ...heatAnswer(heat),
  ]);
}
