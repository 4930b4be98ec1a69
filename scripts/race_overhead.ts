// Measures what `race` adds to a run on 1,000 places, at the start and at the end of 5,000 runs.
// The solver only copies finished routes, so all of a run's time is counted as BROUTE's.
import { join } from "node:path";
import { Random } from "../lib/base/statistics/random.ts";
import { shellWord } from "../lib/base/system/programs.ts";
import { scratchFile, scratchFolder } from "../lib/base/system/scratch.ts";
import { formatSolution } from "../lib/problem/solutions/solution_file.ts";
import { readRace } from "../lib/routing/race/folder.ts";
import { runDeno } from "./shell.ts";

const [PLACES, RUNS, SPAN, ROUTE_LENGTH] = [1000, 5000, 500, 10];

const random = new Random(1), vertices = Array.from({ length: PLACES }, (_, vertex) => vertex);
const rows = vertices.map((v) => `${random.below(1000)},${random.below(1000)},${v > 0 ? 1 : 0}\n`);
const instance = scratchFile("places.csv", () => `x,y,demand\n${rows.join("")}`);
const routes = Map.groupBy(vertices.slice(1), (customer) => Math.floor(customer / ROUTE_LENGTH));
const solution = scratchFile("routes.txt", () => formatSolution([...routes.values()], "0"));
const out = join(scratchFolder(), "race");
await runDeno([
  ...["run", "-A", "cli.ts", "race", instance, "--capacity", String(ROUTE_LENGTH), "--out", out],
  ...["--repeat", String(RUNS), "--time", "0.01", "--no-report"],
  ...["--solver", `copy=cp ${shellWord(solution)} {solution} # {instance}`],
]);

const starts = readRace(out)!.runs.map(({ started }) => Date.parse(started));
for (const first of [0, RUNS - SPAN - 1]) {
  const milliseconds = (starts[first + SPAN] - starts[first]) / SPAN;
  console.log(`Runs ${first + 1} to ${first + SPAN}: ${milliseconds.toFixed(1)} ms each`);
}
