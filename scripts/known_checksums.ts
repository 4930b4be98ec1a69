// Rewrites instances/checksums.csv from the C++ port, and lib/analysis/known_checksums.csv from that
// and from the checksums.csv in each folder given as an argument.
import { join } from "node:path";
import { loadInstance } from "../lib/campaign/instance_files.ts";
import { ALL_SEEDS, INTERPRETER_SEEDS, QUICK_SEEDS, stageCells } from "../lib/campaign/workload.ts";
import { type CsvValue, readCsv, writeCsv } from "../lib/text/csv.ts";
import { generateSuite, SUITES } from "../lib/instance/suites.ts";
import { BENCHMARKS } from "../lib/worker/benchmarks.ts";
import { DEFAULT_LABEL_MEGABYTES } from "../lib/kernels/pricing.ts";
import { findBuiltIn } from "../lib/runners/built_in.ts";
import { ROOT } from "./shell.ts";

const benchmarks = BENCHMARKS.filter(({ sameAnswerAs }) => !sameAnswerAs);
const names = benchmarks.map(({ name }) => name);
const known: CsvValue[][] = [["hash", "instance", "n", "nsolutions", ...names]];
const bundled: CsvValue[][] = [["instance", ...names]];
const cpp = (await findBuiltIn("cpp"))!;

for (const budget of [ALL_SEEDS, QUICK_SEEDS, INTERPRETER_SEEDS]) {
  const cells = stageCells(generateSuite(SUITES.bundled), benchmarks, budget);
  for (const own of Map.groupBy(cells, ({ instance }) => instance.hash).values()) {
    const { hash, name, n, seeds } = own[0].instance;
    const checksums = new Map<string, bigint>();
    for (const cell of own) {
      const server = cpp.serve({ ...cell, warmup: 0, labelMegabytes: DEFAULT_LABEL_MEGABYTES });
      const outcome = await server.solve({ first: 0, count: seeds }).finally(() => server.close());
      if (outcome.status !== "ok") throw new Error(outcome.cause);
      checksums.set(cell.benchmark, outcome.checksum);
    }
    const values = names.map((benchmark) => checksums.get(benchmark));
    known.push([hash, name, n, seeds, ...values]);
    if (budget === ALL_SEEDS) bundled.push([name, ...values]);
  }
}

for (const folder of Deno.args) {
  let header: string[] | undefined;
  readCsv(Deno.readTextFileSync(join(folder, "checksums.csv")), ",", ({ cells }) => {
    if (!header) return void (header = cells);
    const instance = loadInstance(join(folder, cells[0]), { onNote: console.error });
    const [{ instance: { hash } }] = stageCells(
      [{ name: cells[0], instance }],
      benchmarks,
      ALL_SEEDS,
    );
    const values = names.map((name) => cells[header!.indexOf(name)]).map((text) =>
      text ? BigInt(text) : undefined
    );
    known.push([hash, cells[0], instance.n, instance.seedCount, ...values]);
  });
}

Deno.writeTextFileSync(join(ROOT, "instances/checksums.csv"), writeCsv(bundled));
Deno.writeTextFileSync(join(ROOT, "lib/analysis/known_checksums.csv"), writeCsv(known));
