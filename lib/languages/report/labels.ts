// The words for what a figure covers.
import { listOf } from "../../render/format.ts";
import type { Comparison, Entry, Overall, Scope } from "../analysis/comparison.ts";
import type { Setting } from "../analysis/estimator.ts";
import { type BenchmarkGroup, benchmarksInGroup, traitsOf } from "../benchmarks/benchmarks.ts";

/** Beside a small difference between programs whose code does not move. A caution explains it. */
export const PLACEMENT_NOTE = "perhaps only placement";

/** The size, and the CPU model where there are several. Cold ratios have neither. */
export function settingLabel({ n, cpu }: Setting, { scopes }: Comparison): string {
  if (n === undefined) return "";
  return scopes.some((other) => other.cpu !== cpu) ? `n = ${n} on ${cpu}` : `n = ${n}`;
}

/** "the whole solver", or "2-opt". */
export function benchmarkInWords(name: string): string {
  const { title } = traitsOf(name);
  return title ? `the ${title}` : name;
}

/** "the whole solver (sisr)", or "2-opt". */
export function benchmarkInFull(name: string): string {
  return traitsOf(name).title ? `${benchmarkInWords(name)} (${name})` : name;
}

export function groupName(group: BenchmarkGroup): string {
  const [{ name }, another] = benchmarksInGroup(group);
  return another ? `the ${group} benchmarks` : benchmarkInWords(name);
}

/** Marks an overall ratio that is not over the paper's benchmarks. */
export function groupLabel({ group }: Entry): string {
  return group === "paper" ? "" : groupName(group).replace("the ", "");
}

/** Leaves out a benchmark that the baseline ran alone, unless it ran them all alone. */
export function comparedBenchmarks(
  { benchmarks, lines }: Scope,
  baseline: string,
): readonly string[] {
  const compared = benchmarks.filter((name) =>
    lines.some(({ benchmark, implementation, ratio }) =>
      benchmark === name && implementation !== baseline && ratio
    )
  );
  return compared.length > 0 ? compared : benchmarks;
}

/** "Over 3 modern benchmarks, at n = 60". */
export function scopeLabel(scope: Scope, comparison: Comparison): string {
  const { group } = scope, setting = settingLabel(scope, comparison);
  const [first, ...others] = comparedBenchmarks(scope, comparison.baseline);
  if (!setting) return `On ${groupName(group)}`;
  const kind = group === "modern" ? "modern benchmarks" : "benchmarks of the paper";
  return `${
    others.length > 0 ? `Over ${others.length + 1} ${kind}` : `On ${benchmarkInFull(first)}`
  }, at ${setting}`;
}

/** What an overall ratio leaves out, if anything. */
export function leftOut({ benchmarks, missing, lacksInstances }: Overall): string {
  const which = missing.length < benchmarks.length
    ? `without ${listOf(missing)}`
    : `only ${listOf(benchmarks)}`;
  return joinNotes(missing.length > 0 && which, lacksInstances && "not on every instance");
}

export function joinNotes(...notes: unknown[]): string {
  return notes.filter(Boolean).join("; ");
}

/** " (a; b)", or nothing where there is no note. */
export function bracketed(...notes: unknown[]): string {
  const text = joinNotes(...notes);
  return text && ` (${text})`;
}
