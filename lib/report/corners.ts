// The four corners: two languages, each plain and tuned.
import { type Comparison, mainRatio, type Scope } from "../analysis/comparison.ts";
import { canRunLonger } from "../analysis/quality.ts";
import { isTuned } from "../analysis/ranking.ts";
import type { Summary } from "../analysis/summary.ts";
import { distinct } from "../text/lists.ts";
import { formatMargin, formatNumber, listOf } from "./format.ts";
import { bracketed } from "./labels.ts";
import { rangeInWords } from "./ranges.ts";

const NAMES = ["cpp", "ts", "cpp-tuned", "ts-tuned"];
const PAIRS = [["ts", "cpp"], ["ts-tuned", "cpp-tuned"], ["cpp", "cpp-tuned"], ["ts", "ts-tuned"]];

/** What the language costs and what the effort buys, on the benchmarks that all four have. */
export function cornerSentences(scope: Scope, comparison: Comparison): string[] {
  const corners = NAMES.map((name) => scope.overall.find((line) => line.implementation === name));
  const benchmarks = scope.benchmarks.filter((name) =>
    corners.every((line) => line?.benchmarks.includes(name))
  );
  if (benchmarks.length === 0) return [];
  const figures = PAIRS.map((pair) => {
    const ratio = mainRatio(comparison, pair, benchmarks);
    const parts = benchmarks.flatMap((benchmark) => {
      const own = mainRatio(comparison, pair, [benchmark]);
      return own ? [{ benchmark, ratio: own }] : [];
    });
    return ratio && {
      times: `${formatNumber(ratio.ratio)} times`,
      doubts: bracketed(formatMargin(ratio, 0), rangeInWords(parts)),
    };
  });
  if (figures.includes(undefined)) return [];
  const [plain, tuned, inCpp, inTypeScript] = figures.map((figure) => figure!);
  return [
    `What the language costs: TypeScript takes ${plain.times} as long as C++ with plain code in ` +
    `both${plain.doubts}, and ${tuned.times} with tuned code in both${tuned.doubts}.`,
    `What the effort buys: tuning makes C++ ${inCpp.times} as fast${inCpp.doubts}, and ` +
    `TypeScript ${inTypeScript.times}${inTypeScript.doubts}.`,
  ];
}

/** What a reader needs in order to judge the tuned figures. */
export function tunedSentences({ leading, cold, set }: Summary): string[] {
  const tuned = leading.overall.filter(isTuned);
  if (tuned.length === 0) return [];
  const prepared = (set.stored.launches ?? []).filter(({ traces }) =>
    traces.some(({ preparation }) => preparation !== undefined)
  );
  const seeds = distinct(prepared.map((launch) => launch.seeds)).sort((a, b) => a - b);
  return [
    ...leading !== cold && seeds.length > 0
      ? [
        "A tuned kernel first prepares its instance. That time is counted, spread over " +
        `${listOf(seeds.map(String)).replace(" and ", " or ")} seeds.`,
      ]
      : [],
    ...tuned.some(canRunLonger) ? [] : [
      "A whole solver may gain far less from tuning than these parts: --benchmark solver measures it.",
    ],
  ];
}
