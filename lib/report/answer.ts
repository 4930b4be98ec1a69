// The answer in two or three sentences: what a language or a change costs, in time and in route
// length, and what tuning buys. The terminal ends with it, and the page opens with it.
import type { Overall, Scope } from "../analysis/comparison.ts";
import { isIn } from "../analysis/estimator.ts";
import { isTuned } from "../analysis/ranking.ts";
import type { Summary } from "../analysis/summary.ts";
import { isTied } from "../statistics/ratio.ts";
import { differentWorkSentences } from "./different_work.ts";
import { formatNumber, listOf } from "./format.ts";
import { bracketed, comparedBenchmarks, leftOut, PLACEMENT_NOTE } from "./labels.ts";
import { spokenName } from "./names.ts";
import { formatGap, referenceName } from "./quality.ts";
import { rangeInWords } from "./ranges.ts";
import { versus } from "./versus.ts";

const MOST_SENTENCES = 3;
/** With more rivals than this, only the fastest and the slowest are named. */
const MOST_NAMED = 2;

export function answerSentences(summary: Summary): string[] {
  const { leading, cold, baseline, set } = summary;
  const compared = (scopes: readonly Scope[]): Scope[] =>
    scopes.filter((scope) => rivalsIn(scope, baseline).length > 0);
  // Code that cannot be kept running has cold figures alone.
  const scopes = [leading.main, leading.scopes, cold.main].map(compared).find(({ length }) =>
    length
  );
  const different = differentWorkSentences(summary);
  if (!scopes) {
    return different.length > 0
      ? different
      : [`Nothing can be compared with ${spokenName(baseline, set)}.`];
  }
  const plainIn = (scope: Scope): Overall[] =>
    rivalsIn(scope, baseline).filter((line) => !isTuned(line));
  const [first, ...further] = scopes.filter((scope) => plainIn(scope).length > 0);
  const tunedScope = scopes.find((scope) => rivalsIn(scope, baseline).some(isTuned));
  const speeds = (scope: Scope): string =>
    `${place(scope, summary)}, ${speedClause(plainIn(scope), summary)}.`;
  const opening = first ? [speeds(first)] : [];
  const tuning = tunedScope ? [tuningSentence(tunedScope, tunedScope === first, summary)] : [];
  // Of a few rivals, the other benchmarks say more than the routes do.
  const others = further.filter((scope) => plainIn(scope).length <= MOST_NAMED).map(speeds);
  const middle = [...others, ...gapSentences(first ?? tunedScope, summary)]
    .slice(0, MOST_SENTENCES - opening.length - tuning.length);
  return [...first ? [...opening, ...middle, ...tuning] : [...tuning, ...middle], ...different];
}

function rivalsIn({ overall }: Scope, baseline: string): Overall[] {
  return overall.filter(({ implementation }) => implementation !== baseline);
}

/** "On the whole solver". The size is named where there are several. */
function place(scope: Scope, { leading, baseline }: Summary): string {
  const benchmarks = comparedBenchmarks(scope, baseline);
  const what = scope.group === "solver"
    ? "On the whole solver"
    : benchmarks.length > 1
    ? `Over ${benchmarks.length} ${
      scope.group === "paper" ? "benchmarks of Tricoire's paper" : "modern benchmarks"
    }`
    : `On ${benchmarks[0]}`;
  if (scope.n === undefined) return `${what}, from a cold start`;
  const hasOtherSize = leading.scopes.some(({ group, n }) =>
    group === scope.group && n !== scope.n
  );
  return hasOtherSize ? `${what} at n = ${scope.n}` : what;
}

function inFull(line: Overall, { set, baseline }: Summary): string {
  return spokenName(line.implementation, set) + bracketed(leftOut(line)) + " " +
    versus(line.ratio, spokenName(baseline, set), line.parts);
}

function speedClause(rivals: readonly Overall[], summary: Summary): string {
  const bySpeed = rivals.toSorted((a, b) => a.ratio.ratio - b.ratio.ratio);
  if (rivals.length <= MOST_NAMED) {
    return bySpeed.map((line) => inFull(line, summary)).join(", and ");
  }
  const nameOf = (line: Overall): string => spokenName(line.implementation, summary.set);
  const baseline = spokenName(summary.baseline, summary.set);
  const tied = bySpeed.filter(({ ratio }) => isTied(ratio));
  const apart = bySpeed.filter((line) => !tied.includes(line));
  const overall = tied.some(({ parts }) => parts.length > 1) ? " overall" : "";
  const ties = tied.length > 0 &&
    `${listOf(tied.map(nameOf), 4)} cannot be told apart from ${baseline}${overall}`;
  const end = (line: Overall, than: string): string => {
    const { ratio, mayBePlacement } = line.ratio;
    const claim = ratio < 1
      ? `${formatNumber(1 / ratio)} times as fast`
      : `${formatNumber(ratio)} times as long`;
    return claim + than + bracketed(
      nameOf(line),
      leftOut(line),
      rangeInWords(line.parts, ratio < 1),
      mayBePlacement && PLACEMENT_NOTE,
    );
  };
  const rest = apart.length <= 1 ? apart.map((line) => inFull(line, summary)) : [
    `the others range from ${end(apart[0], ties ? "" : ` as ${baseline}`)} to ${
      end(apart.at(-1)!, "")
    }`,
  ];
  return [ties, ...rest].filter(Boolean).join(", and ");
}

/** What the fastest tuned code gains. */
function tuningSentence(scope: Scope, isPlaceNamed: boolean, summary: Summary): string {
  const claim = inFull(rivalsIn(scope, summary.baseline).find(isTuned)!, summary);
  return isPlaceNamed
    ? `With cleverer algorithms, ${claim}.`
    : `${place(scope, summary)}, with cleverer algorithms, ${claim}.`;
}

/** The baseline's routes, and those of the slowest that has any by then. */
function gapSentences(scope: Scope, { qualities, baseline, set }: Summary): string[] {
  const quality = qualities.find((one) => scope.group === "solver" && isIn(one, scope));
  const reached = quality?.descents.filter(({ gap }) => gap !== undefined) ?? [];
  const first = reached.find((one) => one.implementation === baseline) ?? reached[0];
  if (!first) return [];
  const second = reached.filter((one) => one !== first)
    .sort((a, b) => a.secondsFor(1) - b.secondsFor(1)).at(-1);
  const [own, other] = [first, second].map((one) =>
    one && {
      name: spokenName(one.implementation, set),
      gap: (one.isPastLast ? "at most " : "") + formatGap(one.gap!),
    }
  );
  return [
    `Given ${quality!.timeLimit} s, ${own!.name} finds routes ${own!.gap} longer than ` +
    `${referenceName([quality!])}${other ? `, and ${other.name} ${other.gap} longer` : ""}.`,
  ];
}
