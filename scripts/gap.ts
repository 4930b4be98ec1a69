// Measures how close `broute solve --time 10` comes to the solutions that lie beside some files.
import { resolve } from "node:path";
import { mean } from "simple-statistics";
import { runDeno } from "./shell.ts";

const SEEDS = [1, 2, 3];

async function gapOf(path: string, seed: number): Promise<number> {
  const solve = ["solve", resolve(path), "--time=10", `--seed=${seed}`];
  const screen = await runDeno(["run", "-A", "cli.ts", ...solve]);
  const [, cost, known] = /^Cost +(\S+)[^]*% \w+ the (\S+) in/.exec(screen) ?? [];
  if (known) return 100 * (Number(cost) / Number(known) - 1);
  console.error(`Cannot find the gap of "${path}": no sound solution lies beside it`);
  Deno.exit(2);
}

if (Deno.args.length === 0) {
  console.error("Usage: deno task gap FILE...");
  Deno.exit(2);
}
const all: number[] = [];
for (const path of Deno.args) {
  const gaps: number[] = [];
  for (const seed of SEEDS) gaps.push(await gapOf(path, seed));
  console.log(`${gaps.map((gap) => `${gap.toFixed(2)}%`).join("  ")}  ${path}`);
  all.push(...gaps);
}
console.log(`The mean gap is ${mean(all).toFixed(2)}%.`);
