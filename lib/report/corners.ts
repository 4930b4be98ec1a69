// The four corners: two languages, each plain and tuned.
import { type Comparison, mainRatio, type Scope } from "../analysis/comparison.ts";
import { formatMargin, formatNumber } from "./format.ts";

const NAMES = ["cpp", "ts", "cpp-tuned", "ts-tuned"];
const PAIRS = [["ts", "cpp"], ["ts-tuned", "cpp-tuned"], ["cpp", "cpp-tuned"], ["ts", "ts-tuned"]];

/** What the language costs and what the effort buys, on the benchmarks that all four have. */
export function cornerSentences(scope: Scope, comparison: Comparison): string[] {
  const corners = NAMES.map((name) => scope.overall.find((line) => line.implementation === name));
  const benchmarks = scope.benchmarks.filter((name) =>
    corners.every((line) => line?.benchmarks.includes(name))
  );
  if (benchmarks.length === 0) return [];
  const ratios = PAIRS.map((pair) => mainRatio(comparison, pair, benchmarks));
  if (ratios.includes(undefined)) return [];
  const [plain, tuned, inCpp, inTypeScript] = ratios.map((ratio) => {
    const margin = formatMargin(ratio!, 0);
    return `${formatNumber(ratio!.ratio)}${margin && ` (${margin})`}`;
  });
  return [
    `What the language costs: TypeScript takes ${plain} times as long as C++ with plain code in ` +
    `both, and ${tuned} times with tuned code in both.`,
    `What the effort buys: tuning makes C++ ${inCpp} times as fast, and TypeScript ${inTypeScript} times.`,
  ];
}
