// The order in which implementations are listed, and which of them is the baseline.
import type { Ratio } from "../../base/statistics/ratio.ts";
import { InputError } from "../../base/text/errors.ts";
import { isDifferentWork } from "../results/rows.ts";

/** Ours, and then the paper's. */
const USUAL_BASELINES = ["cpp", "ts", "c++14", "c++98"];

interface Ranked {
  readonly track: string;
  readonly ratio?: Ratio;
}

export function isTuned({ track }: Pick<Ranked, "track">): boolean {
  return track === "tuned";
}

export function byTrackAndSpeed(a: Ranked, b: Ranked): number {
  const place = (one: Ranked): number =>
    isDifferentWork(one) ? 3 : isTuned(one) ? 2 : Number(one.track !== "like-for-like");
  return place(a) - place(b) ||
    (a.ratio?.ratio ?? Infinity) - (b.ratio?.ratio ?? Infinity) || 0;
}

interface Candidate {
  readonly name: string;
  readonly track: string;
  readonly benchmarks: readonly string[];
}

/** One of the usual names, or else the one with most to compare. */
export function usualBaseline(all: readonly Candidate[]): string | undefined {
  const candidates = all.filter((one) => !isDifferentWork(one));
  const standing = (one: Candidate): number =>
    one.benchmarks.length + (isTuned(one) ? -100 : /^cpp/.test(one.name) ? 0.5 : 0);
  return USUAL_BASELINES.find((usual) => candidates.some(({ name }) => name === usual)) ??
    candidates.toSorted((a, b) => standing(b) - standing(a) || (a.name < b.name ? -1 : 1))[0]?.name;
}

export function differentBaseline(name: string): InputError {
  return new InputError(`Cannot use "${name}" as the baseline: it is marked as different work`);
}
