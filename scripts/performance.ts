// Measures the tables of docs/performance.md: all the designs, or those named as arguments.
import { join } from "node:path";
import { removeQuietly } from "../lib/system/files.ts";
import { namedIn, published, ROOT, runDeno } from "./shell.ts";

const VARIANTS =
  "cpp,cpp-nested,cpp-static,cpp-shared,ts,ts-static,java,java-static,julia,julia-square";

const TUNED = "--impl=cpp,cpp-tuned,ts-tuned";
const AT_ANY_SIZE = "2-opt,Or-opt,lns,modern";
const REAL_FILES = ["formats/berlin52.tsp", "formats/X-n101-k25.vrp"].map(published);

/** With an `n`, one instance of that size is generated. With no files, it is the default workload. */
const DESIGNS: Record<string, { n?: number; flags: string[] }> = {
  default: { flags: [] },
  modern: { flags: ["--benchmark=modern"] },
  "sisr-200": { n: 200, flags: [TUNED, "--benchmark=sisr", "--repeat=8", "--budget=70"] },
  "sisr-1001": {
    flags: [
      published("solver/X-n1001-k43.vrp"),
      TUNED,
      "--benchmark=sisr",
      "--repeat=8",
      "--budget=70",
    ],
  },
  variants: {
    n: 60,
    flags: [`--impl=${VARIANTS}`, "--benchmark=2-opt,Or-opt,espprc", "--seeds=100"],
  },
  n20: { n: 20, flags: [TUNED, "--benchmark=paper,modern", "--seeds=1000"] },
  n65: { n: 65, flags: [TUNED, "--benchmark=paper,modern", "--seeds=100"] },
  n200: { n: 200, flags: [TUNED, `--benchmark=${AT_ANY_SIZE}`, "--seeds=50"] },
  // Here one seed takes `cpp` up to many seconds.
  "n200-cold": { n: 200, flags: [TUNED, "--benchmark=maxflow", "--seeds=5", "--cold"] },
  n1000: { n: 1000, flags: [TUNED, "--benchmark=modern", "--seeds=100"] },
  "n1000-cold": { n: 1000, flags: [TUNED, "--benchmark=2-opt,Or-opt,lns", "--seeds=1", "--cold"] },
  real: { flags: [...REAL_FILES, TUNED, `--benchmark=${AT_ANY_SIZE},maxflow`, "--seeds=50"] },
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
  const command = ["compare", ...files, ...flags, `--out=${out}`];
  // The default command gives up some work to end in 6 minutes, and adds it when it is run again.
  if (flags.length === 0) await broute(command);
  console.log(`${name}\n${await broute(command)}`);
}
