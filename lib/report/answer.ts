// The answer in two or three sentences: what a language or a change costs, in time and in route
// length, and what tuning buys. The terminal ends with it, and the page opens with it.
import { type Overall, rivalsIn, type Scope } from "../analysis/comparison.ts";
import { type Descent, qualityIn } from "../analysis/quality.ts";
import { isTuned } from "../analysis/ranking.ts";
import type { Summary } from "../analysis/summary.ts";
import { isTied } from "../statistics/ratio.ts";
import { differentWorkSentences } from "./different_work.ts";
import { formatNumber, formatRatio, listOf } from "./format.ts";
import {
  benchmarkInWords,
  bracketed,
  comparedBenchmarks,
  leftOut,
  PLACEMENT_NOTE,
  readsAsSpeed,
} from "./labels.ts";
import { spokenName } from "./names.ts";
import { gapCell, referenceName } from "./quality.ts";
import { rangeInWords } from "./ranges.ts";
import { versus } from "./versus.ts";

const MOST_SENTENCES = 3;
/** So many rivals get a claim with its interval. */
const MOST_IN_FULL = 2;
/** With more than this, only the fastest and the slowest are named. */
const MOST_LISTED = 4;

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
  const others = further.filter((scope) => plainIn(scope).length <= MOST_IN_FULL).map(speeds);
  const middle = [...others, ...gapSentences(first ?? tunedScope, summary)]
    .slice(0, MOST_SENTENCES - opening.length - tuning.length);
  return [...first ? [...opening, ...middle, ...tuning] : [...tuning, ...middle], ...different];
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

/** In the table's own figures. A tie says how much it may hide. */
function claimOf(line: Overall, baseline: string): string {
  const { ratio, parts } = line, [low, high] = ratio.interval ?? [];
  if (isTied(ratio) && parts.length === 1) {
    return `${versus(ratio, baseline)} (it may take from ${percent(1 - low!)} less to ${
      percent(high! - 1)
    } more time)`;
  }
  if (isTied(ratio) || ratio.ratio >= 1 || readsAsSpeed(line)) {
    return versus(ratio, baseline, parts);
  }
  return `takes ${formatRatio(ratio.ratio)} times as long as ${baseline}` + bracketed(
    ratio.interval && `95% interval ${ratio.interval.map(formatRatio).join(" to ")}`,
    rangeInWords(parts),
    ratio.mayBePlacement && PLACEMENT_NOTE,
  );
}

const percent = (share: number): string => `${(100 * share).toFixed(share < 0.0095 ? 1 : 0)}%`;

function inFull(line: Overall, { set, baseline }: Summary): string {
  return spokenName(line.implementation, set) + bracketed(leftOut(line)) + " " +
    claimOf(line, spokenName(baseline, set));
}

function notesOn(line: Overall): string {
  return bracketed(
    leftOut(line),
    rangeInWords(line.parts, readsAsSpeed(line)),
    line.ratio.mayBePlacement && PLACEMENT_NOTE,
  );
}

/** Each of a few rivals. */
function listed(rivals: readonly Overall[], summary: Summary): string {
  if (rivals.length === 1) return inFull(rivals[0], summary);
  const { set, baseline } = summary;
  return listOf(rivals.map((line, i) => {
    const times = `${formatRatio(line.ratio.ratio)} times`;
    const claim = i === 0 ? `takes ${times} as long as ${spokenName(baseline, set)}` : times;
    return `${spokenName(line.implementation, set)} ${claim}${notesOn(line)}`;
  }));
}

/** The fastest and the slowest of many. */
function spanned(rivals: readonly Overall[], { set, baseline }: Summary): string {
  const end = (line: Overall, than: string): string => {
    const claim = readsAsSpeed(line)
      ? `is ${formatNumber(1 / line.ratio.ratio)} times as fast`
      : `takes ${formatRatio(line.ratio.ratio)} times as long`;
    return `${spokenName(line.implementation, set)}, which ${claim}${than}${notesOn(line)}`;
  };
  const first = end(rivals[0], ` as ${spokenName(baseline, set)}`);
  return `the others range from ${first}, to ${end(rivals.at(-1)!, "")}`;
}

function speedClause(rivals: readonly Overall[], summary: Summary): string {
  const { set, baseline } = summary;
  const bySpeed = rivals.toSorted((a, b) => a.ratio.ratio - b.ratio.ratio);
  if (rivals.length <= MOST_IN_FULL) {
    return bySpeed.map((line) => inFull(line, summary)).join(", and ");
  }
  const tied = bySpeed.filter(({ ratio }) => isTied(ratio));
  const apart = bySpeed.filter((line) => !tied.includes(line));
  const names = listOf(tied.map((line) => spokenName(line.implementation, set)), MOST_LISTED);
  const ties = `${names} cannot be told apart from ${spokenName(baseline, set)}` +
    (tied.some(({ parts }) => parts.length > 1) ? " overall" : "");
  if (apart.length === 0) return ties;
  const isFew = apart.length === 1 || (apart.length <= MOST_LISTED && !apart.some(readsAsSpeed));
  return (tied.length > 0 ? `${ties}; ` : "") + (isFew ? listed : spanned)(apart, summary);
}

/** What the fastest tuned code gains. */
function tuningSentence(scope: Scope, isPlaceNamed: boolean, summary: Summary): string {
  const claim = inFull(rivalsIn(scope, summary.baseline).find(isTuned)!, summary);
  return isPlaceNamed
    ? `With cleverer algorithms, ${claim}.`
    : `${place(scope, summary)}, with cleverer algorithms, ${claim}.`;
}

/** The baseline's routes, and those of the rival whose speed makes the most difference to them. */
function gapSentences(scope: Scope, { qualities, baseline, set }: Summary): string[] {
  const quality = qualityIn(scope, qualities);
  const own = quality?.descents.find((one) => one.implementation === baseline);
  if (!quality || own?.gap === undefined) return [];
  const apart = rivalsIn(scope, baseline).filter(({ ratio }) => !isTied(ratio));
  const plain = apart.filter((line) => !isTuned(line));
  const distance = ({ gap }: Descent): number => gap === undefined ? -1 : Math.abs(gap - own.gap!);
  const [other] = quality.descents.filter((one) =>
    (plain.length > 0 ? plain : apart).some((line) => line.implementation === one.implementation)
  ).sort((a, b) => distance(b) - distance(a));
  const contrast = !other
    ? ""
    : `, and ${spokenName(other.implementation, set)} ${
      other.gap === undefined
        ? `has none yet, as its first routes take ${formatNumber(other.points[0].seconds)} s`
        : `${gapCell(other)} longer`
    }`;
  return [
    `Given ${quality.timeLimit} s, ${spokenName(baseline, set)} finds routes ${gapCell(own)} ` +
    `longer than ${referenceName([quality])}${contrast}.`,
  ];
}
