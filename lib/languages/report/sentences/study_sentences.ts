// The sentences that answer a study's question.
import { listOf } from "../../../render/format.ts";
import type { Contrast, Study } from "../../analysis/studies.ts";
import { benchmarkInWords } from "../labels.ts";
import { amount, predicate, readsAsSpeed } from "./wording.ts";

/** What the study is about, and then the answer for each pair of implementations in it. */
export function studySentences({ background, choice, contrasts }: Study): string[] {
  const pairs = Map.groupBy(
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
  const sure = own.filter(({ verdict, ratio }) => verdict === "different" && !ratio.mayBePlacement);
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
  const [first] = own, { implementation, reference, benchmark } = first;
  if (implementation === reference) {
    return `In ${reference}, espprc-index ${predicate(first, { than: "espprc" })}.`;
  }
  if (own.length === 1) {
    return `On ${benchmark}, ${implementation} ${predicate(first, { than: reference })}.`;
  }
  const sorted = own.toSorted((a, b) => b.ratio.ratio - a.ratio.ratio);
  const ends = [sorted[0], sorted.at(-1)!].map((one) => `${amount(one)} on ${one.benchmark}`);
  const rising = own.every(readsAsSpeed) ? ends : ends.reverse();
  return `Against ${reference}, ${implementation} goes from ${rising.join(" to ")}.`;
}

function overSizes(own: readonly Contrast[]): string | undefined {
  if (own.length === 0) return undefined;
  const [{ implementation, reference, parts: [{ benchmark }] }] = own;
  const amounts = listOf(own.map((one) => `${amount(one)} at n = ${one.n}`), Infinity);
  return `On ${benchmarkInWords(benchmark)}, ${implementation} against ${reference}: ${amounts}.`;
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
  const ties = where(({ verdict }) => verdict === "tied");
  const slight = where(({ ratio }) => ratio.mayBePlacement);
  return [
    ties && `They cannot be told apart ${ties}.`,
    slight && `The difference ${slight} may come only from where the code lies in memory.`,
  ].filter(Boolean).join(" ");
}
