// The four corners: two languages, each plain and tuned.
import type { Ratio } from "../statistics/ratio.ts";
import type { OverallLine, Summary } from "../analysis/summary.ts";
import { formatMargin, formatNumber } from "./format.ts";

const NAMES = ["cpp", "ts", "cpp-tuned", "ts-tuned"];

/** What the language costs and what the effort buys, on the benchmarks that all four of `lines` have. */
export function cornerSentences(lines: readonly OverallLine[], { set, steady }: Summary): string[] {
  const corners = NAMES.map((name) => lines.find(({ implementation }) => implementation === name));
  const benchmarks = set.benchmarks.filter((name) =>
    corners.every((line) => line?.benchmarks.includes(name))
  );
  const ratioOf = (subject: string, reference: string): Ratio | undefined =>
    steady
      ? set.steady.ratio(
        subject,
        reference,
        benchmarks.map((benchmark) => ({ ...steady.main, benchmark })),
      )
      : set.ratio(subject, reference, benchmarks);
  if (benchmarks.length === 0) return [];
  const ratios = [["ts", "cpp"], ["ts-tuned", "cpp-tuned"], ["cpp", "cpp-tuned"], [
    "ts",
    "ts-tuned",
  ]]
    .map(([subject, reference]) => ratioOf(subject, reference));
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
