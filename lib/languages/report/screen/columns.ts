// Which ratios the screen's table has room for: a few benchmarks, or else their groups.
import { distinct } from "../../../base/text/lists.ts";
import type { BenchmarkRatio } from "../../analysis/claims.ts";
import type { Comparison, Entry, Scope } from "../../analysis/comparison.ts";
import { traitsOf } from "../../benchmarks/benchmarks.ts";
import { isDifferentWork } from "../../results/rows.ts";
import { comparedBenchmarks } from "../labels.ts";

const MOST_COLUMNS = 3;

/** One implementation's ratio in a column. A mean over benchmarks has their ratios as its parts. */
export type Figure = Entry & { readonly parts?: readonly BenchmarkRatio[] };

export interface RatioColumn {
  /** "whole solver", "paper's 6" or a benchmark. Columns of several sizes share it. */
  readonly subject: string;
  readonly title: string;
  readonly scope: Scope;
  readonly benchmarks: readonly string[];
  /** From the fastest to the slowest, track by track. */
  readonly figures: readonly Figure[];
}

type Untitled = Omit<RatioColumn, "title">;

function benchmarkColumn(scope: Scope, benchmark: string): Untitled {
  return {
    subject: traitsOf(benchmark).title ?? benchmark,
    scope,
    benchmarks: [benchmark],
    figures: scope.lines.filter((line) =>
      line.benchmark === benchmark && line.ratio && !isDifferentWork(line)
    ),
  };
}

function groupColumn(scope: Scope, baseline: string): Untitled {
  const benchmarks = comparedBenchmarks(scope, baseline);
  if (benchmarks.length === 1) return benchmarkColumn(scope, benchmarks[0]);
  const subject = `${scope.group === "paper" ? "paper's" : "modern"} ${benchmarks.length}`;
  return { subject, scope, benchmarks, figures: scope.overall };
}

export function ratioColumns({ scopes, main, baseline }: Comparison): RatioColumn[] {
  const byGroup = (some: readonly Scope[]): Untitled[] =>
    some.map((scope) => groupColumn(scope, baseline));
  const byBenchmark = scopes.flatMap((scope) =>
    comparedBenchmarks(scope, baseline).map((name) => benchmarkColumn(scope, name))
  );
  const chosen = [byBenchmark, byGroup(scopes)].find(({ length }) => length <= MOST_COLUMNS) ??
    byGroup(main);
  return chosen.map((column) => {
    const { subject, scope: { group, n } } = column;
    const sizes = distinct(
      chosen.filter(({ scope }) => scope.group === group).map(({ scope }) => scope.n),
    );
    return { ...column, title: sizes.length > 1 ? `${subject}, n = ${n}` : subject };
  });
}
