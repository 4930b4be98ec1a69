// What a reader must know beside a race's figures. It goes wherever they do: into the answer, the
// tables, race.csv and the paragraph on the method.
import { distinct } from "../../../base/text/lists.ts";
import { count } from "../../../base/text/text.ts";
import { listConstraints } from "../../../problem/constraints.ts";
import { formatNumber, listOf } from "../../../render/format.ts";
import type { Standing } from "../analysis/standings.ts";
import type { Heat } from "../analysis/summary.ts";

const MOST_NAMED = 3;

/** Each completes a sentence that starts with the solver's name. */
function solverQualifiers(
  { failures, runs, delay, crowdedRuns, wrongAnswers }: Standing,
): string[] {
  return [
    failures > 0 && `failed in ${failures} of ${count(runs, "run")}`,
    delay !== undefined && `usually gave its routes about ${formatNumber(delay)} s after the limit`,
    crowdedRuns > 0 &&
    `lost over a fifth of its time to other programs in ${count(crowdedRuns, "run")}`,
    wrongAnswers > 0 &&
    `gave ${count(wrongAnswers, "infeasible solution")} on the way to feasible routes`,
  ].filter((words) => words !== false);
}

export function ignoresConstraints({ instances }: Pick<Heat, "instances">): boolean {
  return instances.some(({ options, ignored }) =>
    options.ignoresConstraints && ignored?.length !== 0
  );
}

function ignoredSentences(heat: Heat): string[] {
  if (!ignoresConstraints(heat)) return [];
  const names = distinct(heat.instances.flatMap(({ ignored = [] }) => ignored));
  return [
    `Only the customers and the capacity were checked${
      names.length > 0 ? `, and not: ${listConstraints(names)}` : ""
    }. A solver that keeps to more than that has a harder problem.`,
  ];
}

function bestKnownSentences({ instances }: Heat): string[] {
  const doubtful = instances.filter(({ bestKnownCaveat }) => bestKnownCaveat);
  const groups = [...Map.groupBy(doubtful, ({ bestKnownCaveat }) => bestKnownCaveat!)];
  const sentences = groups.slice(0, MOST_NAMED).map(([caveat, own]) =>
    `The best known solution of ${listOf(own.map(({ name }) => name), MOST_NAMED)} ${caveat}` +
    (own[0].bestKnown === undefined ? ". So it gives no gap." : ".")
  );
  const others = groups.slice(MOST_NAMED).flatMap(([, own]) => own.map(({ name }) => name));
  const more = `There is a doubt also about that of ${
    listOf(others, MOST_NAMED)
  }: \`broute verify\` gives it.`;
  return others.length > 0 ? [...sentences, more] : sentences;
}

function openSentences({ instances }: Heat): string[] {
  const open = instances.filter(({ options }) => options.isOpen).length;
  const where = open < instances.length ? ` on ${count(open, "instance")}` : "";
  return open > 0 ? [`Routes ended at their last customer${where}, with no way back.`] : [];
}

function zeroSentences({ instances }: Heat): string[] {
  const names = instances.filter(({ reference }) => reference?.cost === 0).map(({ name }) => name);
  return names.length === 0 ? [] : [
    `The best cost is 0 on ${
      listOf(names, MOST_NAMED)
    }, so a gap there is a share of the largest cost of any run.`,
  ];
}

/** For all the solvers under one limit, or only for some. */
export function qualifiers(heat: Heat, standings: readonly Standing[] = heat.standings): string[] {
  return [
    ...ignoredSentences(heat),
    ...openSentences(heat),
    ...bestKnownSentences(heat),
    ...zeroSentences(heat),
    ...standings.flatMap((standing) => {
      const own = solverQualifiers(standing);
      return own.length > 0 ? [`${standing.solver} ${listOf(own)}.`] : [];
    }),
  ];
}
