// The program behind `server` in servers.ts. It gives right checksums, and claims 5 ms for a seed.
import { findBenchmark } from "../../lib/languages/benchmarks/benchmarks.ts";
import { inputLines } from "../../lib/languages/worker/entry.ts";
import { parseInstance } from "../../lib/problem/formats/parse.ts";
import { seedTour } from "../../lib/problem/instance.ts";

const [file, benchmark] = Deno.args;
const instance = parseInstance(Deno.readTextFileSync(file));
const { tuned, flat } = findBenchmark(benchmark)!.kernels;
const solver = (tuned ?? flat)!(instance, 1e6);
const checksums = Array.from(
  { length: instance.seedCount },
  (_, i) => solver.solve(seedTour(instance, i)),
);
const behave = new Function("request", Deno.readTextFileSync("behaviour.js"));
const countIn = (log: string) => {
  Deno.writeTextFileSync(log, `${Deno.pid}\n`, { append: true });
  return Deno.readTextFileSync(log).trim().split("\n").length;
};
const [start, launch] = ["starts", `starts-${benchmark}`].map(countIn);

console.log("ready");
let [index, done] = [0, 0];
for (const line of inputLines()) {
  const [first, count] = line.split(" ").map(Number);
  if (first + count > instance.seedCount) throw new Error(`${line} goes past the last seed`);
  const checksum = checksums.slice(first, first + count).reduce((sum, one) => sum + one, 0);
  const has = (seed: number) => first <= seed && seed < first + count;
  const request = {
    first,
    count,
    checksum,
    time: 0.005 * count,
    index: index++,
    done,
    start,
    benchmark,
    launch,
    number: Number(Deno.env.get("BROUTE_LAUNCH")),
    has,
    file,
  };
  behave(request);
  console.log(`${request.checksum} ${request.time}`);
  done += count;
}
