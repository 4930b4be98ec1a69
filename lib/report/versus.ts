// One ratio in words: "takes 1.80 times as long as cpp".
import { type Overall, toldApart } from "../analysis/comparison.ts";
import type { JudgedRatio } from "../analysis/placement.ts";
import { isTied } from "../statistics/ratio.ts";
import { formatInterval, formatNumber, listOf } from "./format.ts";
import { bracketed, PLACEMENT_NOTE } from "./labels.ts";
import { rangeInWords } from "./ranges.ts";
import { inverse } from "./speeds.ts";

/** `parts` are the ratios on each benchmark, for an overall one. */
export function versus(ratio: JudgedRatio, baseline: string, parts: Overall["parts"] = []): string {
  if (isTied(ratio)) {
    const apart = toldApart(parts).map((part) =>
      `${part.benchmark} (${formatNumber(part.ratio.ratio)})`
    );
    return `cannot be told apart from ${baseline}` + (parts.length > 1 ? " overall" : "") +
      bracketed(rangeInWords(parts)) +
      (apart.length > 0 ? `, but can on ${listOf(apart, Infinity)}` : "");
  }
  const isFaster = ratio.ratio < 1, ends = formatInterval(isFaster ? inverse(ratio) : ratio);
  const claim = isFaster
    ? `is ${formatNumber(1 / ratio.ratio)} times as fast as`
    : `takes ${formatNumber(ratio.ratio)} times as long as`;
  return `${claim} ${baseline}` + bracketed(
    ends && `95% interval ${ends}`,
    rangeInWords(parts, isFaster),
    ratio.mayBePlacement && PLACEMENT_NOTE,
  );
}
