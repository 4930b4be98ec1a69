// Rewrites instances/checksums.csv from the C++ port, and lib/languages/results/known_checksums.csv from that
// and from the checksums.csv in each folder given as an argument.
import { join } from "node:path";
import { type CsvValue, readCsv, writeCsv } from "../lib/base/text/csv.ts";
import { BENCHMARKS, benchmarksInGroup } from "../lib/languages/benchmarks/benchmarks.ts";
import { generateSuite, SUITES } from "../lib/languages/benchmarks/suites.ts";
import { loadInstance } from "../lib/languages/comparison/instance_files.ts";
import {
  ALL_SEEDS,
  type Cell,
  INTERPRETER_SEEDS,
  QUICK_SEEDS,
  stageCells,
} from "../lib/languages/comparison/workload.ts";
import { DEFAULT_LABEL_MEGABYTES } from "../lib/languages/kernels/pricing.ts";
import { findBuiltIn } from "../lib/languages/runners/built_in.ts";
import { ROOT } from "./shell.ts";

const benchmarks = BENCHMARKS.filter(({ sameAnswerAs }) => !sameAnswerAs);
const names = benchmarks.map(({ name }) => name);
const known: CsvValue[][] = [["hash", "instance", "n", "nsolutions", ...names]];
const bundled: CsvValue[][] = [["instance", ...names]];
const cpp = (await findBuiltIn("cpp"))!;

/** Adds a row for each hash among some cells, since demands count only for some benchmarks. */
function addKnown(checksums: ReadonlyMap<Cell, bigint | undefined>): void {
  for (const own of Map.groupBy(checksums, ([{ instance }]) => instance.hash).values()) {
    const [[{ instance: { hash, name, n, seeds } }]] = own;
    const values = names.map((benchmark) =>
      own.find(([cell]) => cell.benchmark === benchmark)?.[1]
    );
    if (values.some((value) => value !== undefined)) known.push([hash, name, n, seeds, ...values]);
  }
}

async function solveInCpp(cells: readonly Cell[]): Promise<Map<Cell, bigint>> {
  const checksums = new Map<Cell, bigint>();
  for (const cell of cells) {
    const server = cpp.serve({
      ...cell,
      untimedPasses: 0,
      labelMegabytes: DEFAULT_LABEL_MEGABYTES,
    });
    const outcome = await server.solve({ first: 0, count: cell.instance.seeds })
      .finally(() => server.close());
    if (outcome.status !== "ok") throw new Error(outcome.cause);
    checksums.set(cell, outcome.checksum);
  }
  return checksums;
}

for (const budget of [ALL_SEEDS, QUICK_SEEDS, INTERPRETER_SEEDS]) {
  for (const named of generateSuite(SUITES.bundled)) {
    const checksums = await solveInCpp(stageCells([named], benchmarks, budget));
    addKnown(checksums);
    if (budget === ALL_SEEDS) bundled.push([named.name, ...checksums.values()]);
  }
}

// The default comparison draws further instances, and the whole solver has larger ones of its own.
const DRAWN = 8;
for (const budget of [QUICK_SEEDS, INTERPRETER_SEEDS]) {
  for (const named of generateSuite(DRAWN, [200])) {
    addKnown(await solveInCpp(stageCells([named], benchmarksInGroup("solver"), budget)));
  }
  for (const named of [...generateSuite(DRAWN, [60])].slice(SUITES.bundled)) {
    addKnown(await solveInCpp(stageCells([named], benchmarks, budget)));
  }
}

for (const folder of Deno.args) {
  let header: string[] | undefined;
  readCsv(Deno.readTextFileSync(join(folder, "checksums.csv")), ",", ({ cells: values }) => {
    if (!header) return void (header = values);
    const instance = loadInstance(join(folder, values[0]), { onNote: console.error });
    addKnown(
      new Map(
        stageCells([{ name: values[0], instance }], benchmarks, ALL_SEEDS).map((cell) => {
          const text = values[header!.indexOf(cell.benchmark)];
          return [cell, text ? BigInt(text) : undefined];
        }),
      ),
    );
  });
}

Deno.writeTextFileSync(join(ROOT, "instances/checksums.csv"), writeCsv(bundled));
Deno.writeTextFileSync(join(ROOT, "lib/languages/results/known_checksums.csv"), writeCsv(known));
