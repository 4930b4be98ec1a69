// Measures how far the method can be trusted: the figures in README.md beside this file. It runs every
// check, or those named as arguments.
import { join } from "node:path";
import { combine } from "../../lib/base/statistics/student.ts";
import { benchmarkWeights } from "../../lib/languages/benchmarks/benchmarks.ts";
import { namedIn } from "../shell.ts";
import { compare, INSTANCE, isCalledDifferent, OUT, type Steady } from "./comparison.ts";
import { coverage } from "./coverage.ts";
import { percent } from "./percent.ts";
import { deadCode, sensitivity } from "./placement.ts";
import { reach } from "./reach.ts";
import { budgets, ownFiles } from "./time_limits.ts";

const SIX = "--impl=ts,ts-tuned,cpp,rust,java,pypy";

/** Two repeats on two instances, on the paper's benchmarks, against ten times as many. */
async function truth(): Promise<void> {
  const usual = await compare("short", [SIX, "--benchmark=paper", "--repeat", "2"]);
  const long = await compare("long", [SIX, "--benchmark=paper", "--repeat", "20"]);
  console.log(`Truth: the two took ${usual.seconds.toFixed(0)} and ${long.seconds.toFixed(0)} s`);
  for (const [name, rows] of Map.groupBy(usual.rows, (row) => row.implementation)) {
    const errors = rows.map(({ benchmark, ratio }) =>
      ratio /
      long.rows.find((row) => row.implementation === name && row.benchmark === benchmark)!.ratio
    );
    const weights = benchmarkWeights(rows.map(({ benchmark }) => benchmark));
    const overall = combine(
      errors.map((error, i) => ({ mean: Math.log(error), weight: weights[i] })),
    );
    const each = rows.map(({ benchmark }, i) => `${benchmark} ${percent(errors[i])}`);
    console.log(`  ${name}: overall ${percent(Math.exp(overall.mean))}; ${each.join(", ")}`);
  }
}

/** `ts` against itself: eight comparisons on each of five benchmarks. */
async function honesty(): Promise<void> {
  const args = [INSTANCE, "--benchmark=2-opt,Or-opt,lns,espprc,maxflow", "--seeds=100"];
  const rows: Steady[] = [];
  for (let i = 1; i <= 8; i++) {
    const own = [`--impl=ts,ts@${Deno.execPath()}`, `--seed=${i}`];
    rows.push(...(await compare(`honesty-${i}`, [...args, ...own])).rows);
  }
  console.log(
    `Honesty: ${rows.filter(isCalledDifferent).length} of ${rows.length} called different`,
  );
}

const CHECKS: Record<string, () => void | Promise<void>> = {
  coverage,
  "dead-cpp": () => deadCode("cpp"),
  "dead-rust": () => deadCode("rust"),
  sensitivity,
  honesty,
  truth,
  reach: () => reach(join(OUT, "reach")),
  budgets,
  files: ownFiles,
};
for (const name of namedIn(CHECKS, "check")) await CHECKS[name]();
