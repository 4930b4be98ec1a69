// Measures how far the method can be trusted: the figures in docs/measurement.md. It runs every
// check, or those named as arguments.
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { benchmarkWeights } from "../../lib/benchmarks/benchmarks.ts";
import { combine } from "../../lib/statistics/student.ts";
import { makeFolder, readText, removeQuietly, writeWhole } from "../../lib/system/files.ts";
import { Child } from "../../lib/system/process.ts";
import { namedIn, ROOT, runDeno, runTool } from "../shell.ts";
import { percent } from "./percent.ts";
import { reach } from "./reach.ts";

const OUT = join(ROOT, "results", "validation");
const SIX = "--impl=ts,ts-tuned,cpp,rust,java,pypy";
const INSTANCE = "instances/random-n60-s6001.txt";

/** A row of steady.csv. */
interface Steady {
  implementation: string;
  baseline: string;
  benchmark: string;
  ratio: number;
  low: number;
  high: number;
}

/** Runs one comparison afresh, and gives its rows but for the baseline's. */
async function compare(name: string, args: string[]): Promise<{ rows: Steady[]; seconds: number }> {
  const out = join(OUT, name);
  removeQuietly(out);
  const start = performance.now();
  await runDeno(["run", "-A", "cli.ts", "compare", ...args, "--out", out]);
  const seconds = (performance.now() - start) / 1000;
  const rows = parse<Steady>(readText(join(out, "steady.csv")), { columns: true, cast: true });
  return { rows: rows.filter((row) => row.implementation !== row.baseline), seconds };
}

const isCalledDifferent = ({ low, high }: Steady): boolean => low > 1 || high < 1;

/** The default comparison on the paper's benchmarks, against one that takes ten times as long. */
async function truth(): Promise<void> {
  const usual = await compare("default", [SIX, "--benchmark=paper"]);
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

/** A C++ program against itself with 2% more work, alone and beside a busy core. */
async function sensitivity(): Promise<void> {
  const program = join(OUT, "extra_work");
  const externals = [["original", 0], ["more", 2]].flatMap(([name, extra]) => {
    const folder = join(OUT, "externals", String(name));
    makeFolder(folder);
    writeWhole(join(folder, "serve.sh"), `exec ../../extra_work ${extra} "$1"\n`);
    return ["--external", folder];
  });
  await runTool("g++", ["-std=c++17", "-O3", "scripts/validate/extra_work.cpp", "-o", program]);
  const args = [
    INSTANCE,
    "--benchmark=2-opt",
    ...externals,
    "--impl=original,more",
    "--baseline=original",
    "--budget=28",
  ];

  for (const isBusy of [false, true]) {
    const burner = isBusy ? new Child(["/bin/sh", "-c", "while :; do :; done"], {}) : undefined;
    const results = [];
    for (let i = 1; i <= 10; i++) results.push(await compare(`sensitivity-${i}`, args));
    burner?.kill();
    const rows = results.flatMap(({ rows }) => rows);
    const right = rows.filter((row) => row.low > 1 && Math.abs(row.ratio - 1.02) <= 0.01);
    const longest = Math.max(...results.map(({ seconds }) => seconds));
    console.log(
      `Sensitivity, ${
        isBusy ? "one core busy" : "alone"
      }: ${right.length} of ${rows.length} found 1% to 3% more, ` +
        `in at most ${longest.toFixed(0)} s: ${rows.map(({ ratio }) => percent(ratio)).join(" ")}`,
    );
  }
}

/** Two copies of one program: eight comparisons on each of five benchmarks. */
async function honesty(): Promise<void> {
  const benchmarks = "--benchmark=2-opt,Or-opt,lns,espprc,maxflow";
  for (const [name, copy] of [["cpp", "g++"], ["ts", Deno.execPath()]]) {
    const rows: Steady[] = [];
    for (let i = 1; i <= 8; i++) {
      const args = [
        INSTANCE,
        benchmarks,
        `--impl=${name},${name}@${copy}`,
        `--seed=${i}`,
        "--seeds=100",
      ];
      rows.push(...(await compare(`honesty-${name}-${i}`, args)).rows);
    }
    console.log(
      `Honesty, ${name}: ${
        rows.filter(isCalledDifferent).length
      } of ${rows.length} called different`,
    );
  }
}

const CHECKS: Record<string, () => Promise<void>> = {
  reach: () => reach(join(OUT, "reach")),
  sensitivity,
  honesty,
  truth,
};
for (const name of namedIn(CHECKS, "check")) await CHECKS[name]();
