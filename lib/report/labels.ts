// The words for what a figure covers.
import type { Comparison, Entry, Overall, Scope } from "../analysis/comparison.ts";
import type { Setting } from "../analysis/estimator.ts";
import type { BenchmarkGroup } from "../benchmarks/benchmarks.ts";
import { listOf } from "./format.ts";

/** The size, and the CPU model where there are several. Cold ratios have neither. */
export function settingLabel({ n, cpu }: Setting, { scopes }: Comparison): string {
  if (n === undefined) return "";
  return scopes.some((other) => other.cpu !== cpu) ? `n = ${n} on ${cpu}` : `n = ${n}`;
}

export function groupName(group: BenchmarkGroup): string {
  return group === "solver" ? "the whole solver" : `the ${group} benchmarks`;
}

/** Marks an overall ratio that is not over the paper's benchmarks. */
export function groupLabel({ group }: Entry): string {
  return group === "paper" ? "" : groupName(group).replace("the ", "");
}

/** "Over 3 modern benchmarks, at n = 60". */
export function scopeLabel(scope: Scope, comparison: Comparison): string {
  const { group, benchmarks: [first, ...others] } = scope,
    setting = settingLabel(scope, comparison);
  if (!setting) return `On ${groupName(group)}`;
  if (group === "solver") return `On ${groupName(group)} (${first}), at ${setting}`;
  const kind = group === "modern" ? "modern benchmarks" : "benchmarks of the paper";
  return `${
    others.length > 0 ? `Over ${others.length + 1} ${kind}` : `On ${first}`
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
