// Whether "what time buys" is true: some implementations really make the longest run, each seed in
// a fresh process, and their times are held against those that quality.csv foretells.
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { mean } from "simple-statistics";
import { readText, removeQuietly } from "../../lib/base/system/files.ts";
import { Cores } from "../../lib/base/system/pinning.ts";
import { findBenchmark } from "../../lib/languages/benchmarks/benchmarks.ts";
import { readSteps } from "../../lib/languages/comparison/folder/line_files.ts";
import { loadInstances } from "../../lib/languages/comparison/instance_files.ts";
import { ALL_SEEDS, stageCells } from "../../lib/languages/comparison/workload.ts";
import { STAGES } from "../../lib/languages/kernels/sisr/sisr.ts";
import { findBuiltIn } from "../../lib/languages/runners/built_in.ts";
import { runDeno } from "../shell.ts";
import { percent } from "./percent.ts";

const NAMES = ["java", "ts", "pypy"];
const TOLERANCE = 0.2;

/** A row of quality.csv. */
interface Foretold {
  implementation: string;
  iterations: number;
  seconds: number;
}

export async function reach(out: string): Promise<void> {
  const file = join(out, "random-n200.txt");
  removeQuietly(out);
  const broute = (...args: string[]): Promise<string> => runDeno(["run", "-A", "cli.ts", ...args]);
  await broute("generate", "--n=200", "--seed=20001", `--out=${file}`);
  await broute(
    "compare",
    file,
    "--benchmark=solver",
    `--impl=cpp,${NAMES}`,
    "--repeat=6",
    "--budget=300",
    `--out=${out}`,
  );

  const rows = parse<Foretold>(readText(join(out, "quality.csv")), { columns: true, cast: true });
  const { iterations, costs } = readSteps(out).at(-1)!;
  const [cell] = stageCells(loadInstances([file], { onNote: console.error }), [
    findBenchmark("sisr")!,
  ], ALL_SEEDS);
  const cores = await Cores.find(1);
  using core = typeof cores === "string" ? undefined : await cores.take();
  const job = { ...cell, untimedPasses: 0, labelMegabytes: 1, pinning: core?.prefix };
  const foretold = (name: string): number =>
    rows.find((row) => row.implementation === name && row.iterations === iterations)!.seconds;
  const secondsOf = async (name: string, first: number): Promise<number> => {
    const server = (await findBuiltIn(name))!.serve(job);
    const outcome = await server.search!({ first, count: 1 }, iterations / STAGES).finally(() =>
      server.close()
    );
    if (outcome.status === "ok" && outcome.leastCost === costs[first]) return outcome.time;
    throw new Error(`${name} did not reach the cost ${costs[first]} on seed ${first}`);
  };

  for (const name of NAMES) {
    // The stepper runs again beside it, to show how far the machine's own speed has changed since.
    const times: number[] = [], controls: number[] = [];
    for (const first of costs.keys()) {
      controls.push(await secondsOf("cpp", first));
      times.push(await secondsOf(name, first));
    }
    const ratio = mean(times) / foretold(name), drift = mean(controls) / foretold("cpp");
    console.log(
      `Reach, ${name} at ${iterations} iterations: ${mean(times).toFixed(2)} s, where the chart ` +
        `says ${foretold(name).toFixed(2)} s: ${percent(ratio)}. Beside it, cpp: ${percent(drift)}`,
    );
    if (Math.abs(ratio - 1) > TOLERANCE) Deno.exitCode = 1;
  }
}
