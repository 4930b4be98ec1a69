// The answer: what a language or a change costs, in time and in route length, and what tuning buys.
// The terminal ends with it, and the page opens with it.
import { formatNumber, listOf } from "../../../render/format.ts";
import type { Claim } from "../../analysis/claims.ts";
import type { Overall, Scope } from "../../analysis/comparison.ts";
import { findCorners, findStandings, type Standing } from "../../analysis/standings.ts";
import type { Summary } from "../../analysis/summary.ts";
import { benchmarkInWords, bracketed, comparedBenchmarks, leftOut } from "../labels.ts";
import { spokenName } from "../names.ts";
import { formatGap, referenceName } from "../tables/quality.ts";
import { differentWorkSentences } from "./different_work.ts";
import { levelWith, predicate } from "./wording.ts";

const MOST_SENTENCES = 3;
/** So many rivals get a claim with its interval. */
const MOST_IN_FULL = 2;
/** With more than this, only the fastest and the slowest are named. */
const MOST_LISTED = 4;

/** In two or three sentences. */
export function answerSentences(summary: Summary): string[] {
  const standings = findStandings(summary), different = differentWorkSentences(summary);
  if (standings.length + different.length === 0) {
    return [`Nothing can be compared with ${spokenName(summary.baseline, summary.set)}.`];
  }
  const [first, ...further] = standings.filter(({ plain }) => plain.length > 0);
  const tuned = standings.find((standing) => standing.tuned);
  const opening = first ? [speedSentence(first, summary)] : [];
  const tuning = tuned ? [tuningSentence(tuned, summary, tuned === first)] : [];
  // Of a few rivals, the other benchmarks say more than the routes do.
  const middle = [
    ...further.filter(({ plain }) => plain.length <= MOST_IN_FULL)
      .map((standing) => speedSentence(standing, summary)),
    ...routeSentences(first ?? tuned, summary),
  ].slice(0, MOST_SENTENCES - opening.length - tuning.length);
  const leading = first?.plain ?? (tuned ? [tuned.tuned!] : []);
  const isRough = leading.length > 0 && leading.every(({ verdict }) => verdict === "unjudged");
  return [
    ...first ? [...opening, ...middle, ...tuning] : [...tuning, ...middle],
    ...isRough ? ["There are too few runs to say how sure this is."] : [],
    ...different,
  ];
}

/** What the answer had no room for. */
export function furtherSentences(summary: Summary): string[] {
  const said = answerSentences(summary);
  return findStandings(summary).flatMap((standing) => {
    const isTuningSaid = said.includes(tuningSentence(standing, summary, true));
    return [
      ...standing.plain.length > 0 ? [speedSentence(standing, summary)] : [],
      ...routeSentences(standing, summary),
      ...standing.tuned && !isTuningSaid ? [tuningSentence(standing, summary, false)] : [],
      ...cornerSentences(standing, summary),
    ];
  }).filter((sentence) => !said.includes(sentence));
}

/** "On the whole solver". The size is named where there are several. */
function place(scope: Scope, { leading, baseline }: Summary): string {
  const benchmarks = comparedBenchmarks(scope, baseline);
  const what = benchmarks.length > 1
    ? `Over ${benchmarks.length} ${
      scope.group === "paper" ? "benchmarks of Tricoire's paper" : "modern benchmarks"
    }`
    : `On ${benchmarkInWords(benchmarks[0])}`;
  if (scope.n === undefined) return `${what}, from a cold start`;
  const hasOtherSize = leading.scopes.some(({ group, n }) =>
    group === scope.group && n !== scope.n
  );
  return hasOtherSize ? `${what} at n = ${scope.n}` : what;
}

function subjectOf(line: Overall, { set }: Summary): string {
  return spokenName(line.implementation, set) + bracketed(leftOut(line));
}

function inFull(line: Overall, summary: Summary): string {
  const than = spokenName(line.reference, summary.set);
  return `${subjectOf(line, summary)} ${predicate(line, { than })}`;
}

function speedSentence({ scope, plain }: Standing, summary: Summary): string {
  const baseline = spokenName(summary.baseline, summary.set);
  if (plain.length <= MOST_IN_FULL) {
    return `${place(scope, summary)}, ${
      plain.map((line) => inFull(line, summary)).join(", and ")
    }.`;
  }
  const tied = plain.filter(({ verdict }) => verdict === "tied");
  const names = tied.map((line) => spokenName(line.implementation, summary.set));
  const ties = `${listOf(names, MOST_LISTED)} ${
    levelWith(baseline, tied.some(({ parts }) => parts.length > 1))
  }`;
  const apart = plain.filter((line) => !tied.includes(line)).map((line, i, { length }) => [
    subjectOf(line, summary),
    predicate(line, { than: i === 0 ? baseline : undefined, isBrief: length > 1 }),
  ]);
  const others = apart.length <= MOST_LISTED
    ? listOf(apart.map((words) => words.join(" ")))
    : `the ${tied.length > 0 ? "others" : "rivals"} range from ${apart[0].join(", which ")}, to ${
      apart.at(-1)!.join(", which ")
    }`;
  return `${place(scope, summary)}, ${
    [tied.length > 0 && ties, others].filter(Boolean).join("; ")
  }.`;
}

function tuningSentence(
  { scope, tuned }: Standing,
  summary: Summary,
  isPlaceNamed: boolean,
): string {
  const opening = isPlaceNamed ? "With" : `${place(scope, summary)}, with`;
  return tuned ? `${opening} cleverer algorithms, ${inFull(tuned, summary)}.` : "";
}

function routeSentences(standing: Standing | undefined, { baseline, set }: Summary): string[] {
  if (!standing?.routes) return [];
  const { quality, gap, contrast } = standing.routes;
  const other = contrast &&
    `, and ${spokenName(contrast.implementation, set)} ${
      contrast.gaps[0]
        ? `${formatGap(contrast.gaps[0])} longer`
        : `has none yet, as its first routes take ${formatNumber(contrast.points[0].seconds)} s`
    }`;
  return [
    `Given ${quality.timeLimits[0]} s, ${spokenName(baseline, set)} finds routes ${
      formatGap(gap)
    } ` +
    `longer than ${referenceName([quality])}${other ?? ""}.`,
  ];
}

function cornerSentences({ scope }: Standing, summary: Summary): string[] {
  const { language, effort } = findCorners(scope, summary.leading) ?? {};
  if (!language || !effort) return [];
  const say = (claims: readonly Claim[]): string =>
    claims.map((claim) => {
      const [who, than] = [claim.implementation, claim.reference].map((name) =>
        spokenName(name, summary.set)
      );
      return `${who} ${predicate(claim, { than })}`;
    }).join(", and ");
  const where = place(scope, summary);
  return [
    `${where}, this is what the language costs: ${say(language)}.`,
    `${where}, this is what the effort buys: ${say(effort)}.`,
  ];
}
