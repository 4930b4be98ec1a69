// The sentences that answer a study's question.
import type { Study } from "../analysis/studies.ts";
import { isTied } from "../statistics/ratio.ts";
import { groupBy } from "../text/lists.ts";
import { formatNumber, listOf } from "./format.ts";
import { versus } from "./versus.ts";

/** One sentence for each pair in a study, with its range over the benchmarks. */
export function studySentences({ contrasts }: Study): string[] {
  const pairs = groupBy(
    contrasts,
    ({ implementation, reference }) => `${implementation}\0${reference}`,
  );
  return [...pairs.values()].map((own) => {
    const [best, ...others] = own.toSorted((a, b) => a.ratio.ratio - b.ratio.ratio);
    const { implementation, reference, benchmark, ratio } = best;
    if (implementation === reference) {
      return `In ${reference}, espprc-index ${versus(ratio, "espprc")}.`;
    }
    const worst = others.at(-1);
    if (!worst) return `On ${benchmark}, ${implementation} ${versus(ratio, reference)}.`;
    const ties = own.filter((one) => isTied(one.ratio));
    return `${implementation} takes from ${formatNumber(ratio.ratio)} (${benchmark}) to ` +
      `${formatNumber(worst.ratio.ratio)} (${worst.benchmark}) times as long as ${reference}.` +
      (ties.length > 0
        ? ` They cannot be told apart on ${listOf(ties.map((tie) => tie.benchmark))}.`
        : "");
  });
}
