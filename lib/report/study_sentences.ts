// The sentences that answer a study's question.
import type { Contrast, Study } from "../analysis/studies.ts";
import { isDifferent, isTied } from "../statistics/ratio.ts";
import { groupBy } from "../text/lists.ts";
import { formatNumber, listOf } from "./format.ts";
import { versus } from "./versus.ts";

/** What the study is about, and then the answer for each pair of implementations in it. */
export function studySentences({ background, choice, contrasts }: Study): string[] {
  const pairs = groupBy(
    contrasts,
    ({ implementation, reference }) => `${implementation}\0${reference}`,
  );
  const answers = [...pairs.values()].map((own) => {
    const effect = choice && effectOf(own);
    return [
      effect && `${choice(own[0].implementation)} ${effect}.`,
      overBenchmarks(own.filter(({ n }) => n === undefined)),
      overSizes(own.filter(({ n }) => n !== undefined)),
      doubtsAbout(own),
    ].filter(Boolean).join(" ");
  });
  return [background, ...answers];
}

/** Only what the intervals show, so nothing where there are too few runs for one. */
function effectOf(own: readonly Contrast[]): string | undefined {
  const sure = own.filter(({ ratio }) => isDifferent(ratio) && !ratio.mayBePlacement);
  if (sure.length === 0) {
    return own.every(({ ratio }) => ratio.interval) ? "makes no clear difference" : undefined;
  }
  const slower = sure.filter(({ ratio }) => ratio.ratio > 1).length;
  if (slower > 0 && slower < sure.length) {
    return "saves time in some cases, and costs time in others";
  }
  const share = sure.length === own.length ? "" : ` in ${sure.length} of ${own.length} cases`;
  return `${slower > 0 ? "costs" : "saves"} time${share}`;
}

function overBenchmarks(own: readonly Contrast[]): string | undefined {
  if (own.length === 0) return undefined;
  const sorted = own.toSorted((a, b) => a.ratio.ratio - b.ratio.ratio);
  const [{ implementation, reference, benchmark, ratio }] = own;
  if (implementation === reference) {
    return `In ${reference}, espprc-index ${versus(ratio, "espprc")}.`;
  }
  if (own.length === 1) return `On ${benchmark}, ${implementation} ${versus(ratio, reference)}.`;
  const { claim, figure, isSpeed } = wordingOf(own);
  const [least, greatest] = isSpeed ? [sorted.at(-1)!, sorted[0]] : [sorted[0], sorted.at(-1)!];
  return `${claim(`from ${figure(least)}`)} on ${least.benchmark} to ${figure(greatest)} times ` +
    `on ${greatest.benchmark}.`;
}

function overSizes(own: readonly Contrast[]): string | undefined {
  if (own.length === 0) return undefined;
  const { claim, figure } = wordingOf(own);
  const parts = own.map((one, i) =>
    `${i === 0 ? claim(figure(one)) : `${figure(one)} times`} at n = ${one.n}`
  );
  return `On the whole solver, ${listOf(parts, Infinity)}.`;
}

/** Where an implementation is always the faster, "8 times as fast" reads better than 0.125. */
function wordingOf(own: readonly Contrast[]): {
  isSpeed: boolean;
  figure(one: Contrast): string;
  claim(amount: string): string;
} {
  const [{ implementation, reference }] = own, isSpeed = own.every(({ ratio }) => ratio.ratio < 1);
  const [verb, adjective] = isSpeed ? ["is", "fast"] : ["takes", "long"];
  return {
    isSpeed,
    figure: ({ ratio: { ratio } }) => formatNumber(isSpeed ? 1 / ratio : ratio),
    claim: (amount) => `${implementation} ${verb} ${amount} times as ${adjective} as ${reference}`,
  };
}

/** The ratios in a list that may be no real difference. One that stands alone says so itself. */
function doubtsAbout(own: readonly Contrast[]): string {
  const unsized = own.filter(({ n }) => n === undefined);
  const listed = unsized.length > 1 ? own : own.filter(({ n }) => n !== undefined);
  const where = (isDoubtful: (one: Contrast) => unknown): string => {
    const doubtful = listed.filter(isDoubtful);
    const names = listOf(doubtful.flatMap(({ benchmark, n }) => n ? [] : benchmark), Infinity);
    const sizes = listOf(doubtful.flatMap(({ n }) => n?.toString() ?? []), Infinity);
    return [names && `on ${names}`, sizes && `on the whole solver at n = ${sizes}`]
      .filter(Boolean).join(", or ");
  };
  const ties = where(({ ratio }) => isTied(ratio));
  const slight = where(({ ratio }) => ratio.mayBePlacement);
  return [
    ties && `They cannot be told apart ${ties}.`,
    slight && `The difference ${slight} may come only from where the code lies in memory.`,
  ].filter(Boolean).join(" ");
}
