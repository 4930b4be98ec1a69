// Measures the tables of docs/performance.md: all the designs, or those named as arguments.
import { join } from "node:path";
import { Random } from "../lib/base/statistics/random.ts";
import { createFiles, removeQuietly } from "../lib/base/system/files.ts";
import { namedIn, published, ROOT, runDeno } from "./shell.ts";

const VARIANTS =
  "cpp,cpp-nested,cpp-static,cpp-shared,ts,ts-static,java,java-static,julia,julia-square";

const TUNED = "--impl=cpp,cpp-tuned,ts-tuned";
const CHOICES = "--impl=cpp,cpp-int64,cpp-double,cpp-linked,cpp-pgo";
const BOUNDS = "--impl=cpp,rust,rust-unchecked,julia,julia-checked";
const GO_BOUNDS = "--impl=cpp,go,go@go -gcflags=-B";
const PYTHON = "--impl=cpp,python,pypy,numba,cython,python-cpp,python-cpp-inner";
const AT_ANY_SIZE = "2-opt,Or-opt,lns,modern";
const REAL_FILES = ["formats/berlin52.tsp", "formats/X-n101-k25.vrp"].map(published);

/** With no instance and no file among its flags, a design has the default workload. */
interface Design {
  /** The size of each instance from `broute generate`. */
  readonly n?: number | number[];
  /** The size of one instance of plain random points. The generator's time grows as n cubed. */
  readonly points?: number;
  readonly flags: string[];
}

/** Eight launches meet each placement of the code once. */
function choicesAt(points: number, seeds: number, seconds: number): Design {
  const limits = [`--seeds=${seeds}`, "--repeat=8", `--budget=${seconds}`];
  return { points, flags: [CHOICES, "--benchmark=sisr", ...limits] };
}

const DESIGNS: Record<string, Design> = {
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
  "choices-100": choicesAt(100, 40, 90),
  "choices-1000": choicesAt(1000, 20, 90),
  "choices-5000": choicesAt(5000, 3, 150),
  choices: { flags: [CHOICES, "--benchmark=paper,modern", "--budget=100"] },
  bounds: { flags: [BOUNDS, "--benchmark=all", "--budget=235"] },
  "go-bounds": { flags: [GO_BOUNDS, "--benchmark=2-opt,sisr"] },
  cpython: { flags: ["--impl=cpp,python", "--benchmark=all", "--budget=120"] },
  python: { n: [200, 1000], flags: [PYTHON, "--benchmark=sisr", "--seeds=20", "--repeat=4"] },
};

/** A TSPLIB file. Its square is wide enough that few points coincide. */
function pointsFile(n: number): string {
  const random = new Random(n);
  const points = Array.from(
    { length: n },
    (_, i) => `${i + 1} ${random.below(10_000)} ${random.below(10_000)}`,
  );
  const header = ["TYPE: TSP", `DIMENSION: ${n}`, "EDGE_WEIGHT_TYPE: EUC_2D", "NODE_COORD_SECTION"];
  return [...header, ...points, "EOF\n"].join("\n");
}

const broute = (args: string[]): Promise<string> => runDeno(["run", "-A", "cli.ts", ...args]);

for (const name of namedIn(DESIGNS, "design")) {
  const { n, points, flags } = DESIGNS[name];
  const out = join(ROOT, "results", "performance", name);
  removeQuietly(out);
  const files: string[] = [];
  for (const size of [n ?? []].flat()) {
    files.push(join(out, `random-n${size}.txt`));
    await broute(["generate", `--n=${size}`, `--seed=${size}01`, `--out=${files.at(-1)}`]);
  }
  if (points !== undefined) {
    const file = `points-n${points}.tsp`;
    createFiles(out, { [file]: pointsFile(points) });
    files.push(join(out, file));
  }
  const command = ["compare", ...files, ...flags, `--out=${out}`];
  // The default command ends in 6 minutes, and adds the launches that did not fit when run again.
  if (flags.length === 0) await broute(command);
  console.log(`${name}\n${await broute(command)}`);
}
