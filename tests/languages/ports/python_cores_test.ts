// Python with compiled parts, from the command line.
import assert from "node:assert/strict";
import { findBuiltIn } from "../../../lib/languages/runners/built_in.ts";
import { formatInstance, generateInstance } from "../../../mod.ts";
import { broute, brouteOk, temporary } from "../../support/cli.ts";
import { records } from "../../support/data.ts";
import { naiveSearch } from "../../support/naive_sisr.ts";
import { testNeeding } from "../../support/needs.ts";

const NAMES = ["cython", "python-cpp", "python-cpp-inner"];
const NEEDS = Object.fromEntries(
  await Promise.all(NAMES.map(async (name) => [name, await findBuiltIn(name) !== undefined])),
);
const INSTANCE = generateInstance({ n: 40, seeds: 2 });

/** In an iteration of an independent search, on average. */
function removedCustomers() {
  let [removed, iterations] = [0, 0];
  naiveSearch(INSTANCE, 0, 16, (iteration) => {
    removed += iteration.removed.length;
    iterations++;
  });
  return removed / iterations;
}

testNeeding(
  NEEDS,
  "slow: the report gives each core's calls, and copies give the same answers",
  async () => {
    using folder = temporary();
    const options = { cwd: folder.path(), hasReport: true };
    folder.write("a.txt", formatInstance(INSTANCE));
    for (const name of NAMES.slice(0, 2)) {
      await brouteOk(
        ["init", `my-${name}`, "--from", name],
        options,
      );
    }
    await brouteOk([
      ...["compare", "a.txt", "--benchmark=sisr", "--repeat=1", `--impl=cpp,${NAMES}`],
      ...["--external=my-cython", "--external=my-python-cpp"],
    ], options);
    const checksum = [0, 1].reduce(
      (sum, seed) => sum + naiveSearch(INSTANCE, seed, 16).checksum,
      0,
    );
    assert.deepEqual(
      records(folder.read("results/results.csv")).map((row) => Number(row.checksum)),
      Array(6).fill(checksum),
    );

    const { traces, builds } = JSON.parse(folder.read("results/launches.jsonl"));
    const [, outer, inner] = NAMES.map((name) =>
      traces.find((one: { implementation: string }) => one.implementation === name).coreCalls
    );
    // Ruin, recreate and settle, two coin tosses on average and one more draw, and seldom a new best.
    assert.ok(Math.abs(outer - 6) < 0.2, outer);
    // A customer is removed, placed and inserted. Each changed route, of about four, is settled.
    const settled = inner - 3 * removedCustomers();
    assert.ok(settled >= 1 && settled <= 5, inner);
    for (const name of NAMES) {
      const { compiledLines, buildSeconds } = builds[name];
      assert.ok(buildSeconds > 0);
      assert.match(
        folder.read("results/tables/python-ways.tex"),
        new RegExp(`& ${compiledLines} &`),
      );
    }
    assert.ok(builds["python-cpp-inner"].compiledLines < builds["python-cpp"].compiledLines);
  },
);

Deno.test("where its tools are missing, each says what to install", async () => {
  for (
    const [name, hint] of [["cython", /install cython3/], [
      "python-cpp",
      /install pybind11-dev/,
    ]] as const
  ) {
    for (
      const env of [{ PYTHON: "/bin/false" }, { CXX: "/bin/false" }] as Record<string, string>[]
    ) {
      const { code, stderr } = await broute(["run", "--impl", name], { env });
      assert.match(stderr, hint);
      assert.equal(code, 2);
    }
  }
});
