// Measures the tables of docs/performance.md: all the designs, or those named as arguments.
import { join } from "node:path";
import { namedIn, runDeno } from "./shell.ts";

const INSTANCES = 8;
const REPEATS = 2;
/** Past n = 60, like-for-like code is too slow for 1000 seeds. */
const DESIGNS: Record<string, { n: number; seeds: number; benchmarks: string }> = {
  "n60": { n: 60, seeds: 1000, benchmarks: "all" },
  "n20": { n: 20, seeds: 1000, benchmarks: "all" },
  "n200": { n: 200, seeds: 30, benchmarks: "2-opt,Or-opt,lns" },
  "n200-maxflow": { n: 200, seeds: 3, benchmarks: "maxflow" },
  "n76-espprc": { n: 76, seeds: 5, benchmarks: "espprc,espprc-index" },
};

function broute(command: string[], flags: Record<string, string | number>): Promise<string> {
  const words = Object.entries(flags).map(([flag, value]) => `--${flag}=${value}`);
  return runDeno(["run", "-A", "cli.ts", ...command, ...words]);
}

for (const name of namedIn(DESIGNS, "design")) {
  const { n, seeds, benchmarks } = DESIGNS[name];
  const out = join("results", "performance", name);
  const instances = join(out, "instances");
  await broute(["generate"], { n, seeds, seed: 100 * n + 1, count: INSTANCES, out: instances });
  const flags = { impl: "cpp,ts,ts-tuned", benchmark: benchmarks, repeat: REPEATS, out };
  console.log(`${name}\n${await broute(["compare", instances], flags)}`);
}
