// Measures the tables of docs/performance.md: all the designs, or those named as arguments.
import { join } from "node:path";
import { removeQuietly } from "../lib/system/files.ts";
import { namedIn, ROOT, runDeno } from "./shell.ts";

const VARIANTS = "cpp,cpp-nested,cpp-static,cpp-shared,java,java-static,julia,julia-square";

/** With an `n`, one instance of that size is generated. Otherwise it is the default workload. */
const DESIGNS: Record<string, { n?: number; flags: string[] }> = {
  paper: { flags: [] },
  modern: { flags: ["--benchmark=modern", "--repeat=2"] },
  variants: { n: 60, flags: [`--impl=${VARIANTS}`, "--benchmark=2-opt,espprc", "--seeds=50"] },
};

const broute = (args: string[]): Promise<string> => runDeno(["run", "-A", "cli.ts", ...args]);

for (const name of namedIn(DESIGNS, "design")) {
  const { n, flags } = DESIGNS[name];
  const out = join(ROOT, "results", "performance", name);
  removeQuietly(out);
  const files = n === undefined ? [] : [join(out, `random-n${n}.txt`)];
  for (const file of files) {
    await broute(["generate", `--n=${n}`, `--seed=${n}01`, `--out=${file}`]);
  }
  console.log(`${name}\n${await broute(["compare", ...files, ...flags, `--out=${out}`])}`);
}
