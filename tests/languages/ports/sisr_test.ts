import assert from "node:assert/strict";
import { findBuiltIn } from "../../../lib/languages/runners/built_in.ts";
import { IMPLEMENTATIONS } from "../../../lib/languages/runners/implementations.ts";
import { withSeeds } from "../../../lib/problem/instance.ts";
import { generateInstance } from "../../../mod.ts";
import { PUBLISHED_DATA } from "../../support/data.ts";
import { naiveSearches } from "../../support/naive_sisr.ts";
import { testNeeding } from "../../support/needs.ts";
import { searchEach, serveSisr } from "../../support/searches.ts";
import { awkwardSearches, knownSearches } from "../../support/sisr_cases.ts";

const SOLVERS = IMPLEMENTATIONS.filter(({ benchmarks }) => benchmarks.includes("sisr"));
const OWN_CASES = [
  ...knownSearches(false),
  ...awkwardSearches().map((one) => ({
    ...one,
    expected: naiveSearches(one.instance, one.stageLength),
  })),
];

async function assertAnswers(name: string, cases: typeof OWN_CASES) {
  const answers = await searchEach(name, cases);
  assert.deepEqual(
    answers.map((answer, i) => [cases[i].name, answer]),
    cases.map(({ name, expected }) => [name, expected]),
  );
}

Deno.test("slow: every language has sisr, and so has the tuned track", () => {
  assert.deepEqual(
    SOLVERS.map(({ name }) => name).join(" "),
    "ts ts-node ts-bun ts-tuned cpp cpp-int64 cpp-double cpp-linked cpp-pgo cpp-tuned " +
      "rust rust-unchecked java java-static csharp go " +
      "julia julia-square julia-checked pypy pypy-nested python python-flat numba " +
      "cython python-cpp python-cpp-inner",
  );
});

for (const { name, toolchain, isMain, isInterpreted } of SOLVERS) {
  const needs = { [`its toolchain: ${toolchain.install}`]: await findBuiltIn(name) !== undefined };

  testNeeding(
    needs,
    `slow: ${name} gives sisr's values on the cases, and on awkward instances`,
    () => assertAnswers(name, OWN_CASES),
  );

  testNeeding(
    { ...needs, ...PUBLISHED_DATA },
    `slow: ${name} gives sisr's values on published files`,
    () =>
      assertAnswers(
        name,
        knownSearches(true).filter(({ instance }) => !isInterpreted || instance.n <= 40),
      ),
  );

  // A variant shares the code that reads requests.
  if (!isMain || name === "numba") continue;
  testNeeding(
    needs,
    `slow: ${name} takes a number of iterations for one request at a time`,
    async () => {
      const instance = generateInstance({ n: 9, seeds: 3 });
      const server = await serveSisr(name, { name: "test", instance, stageLength: 0 });
      try {
        for (const [first, count, stageLength] of [[0, 3, 2], [1, 1], [2, 1, 21], [1, 0, 1e6]]) {
          const outcome = stageLength
            ? await server.search!({ first, count }, stageLength, 120)
            : await server.solve({ first, count }, 120);
          assert.ok(outcome.status === "ok");
          const expected = naiveSearches(withSeeds(instance, { first, count }), stageLength ?? 16);
          assert.deepEqual(
            [Number(outcome.checksum), outcome.leastCost],
            [expected.checksum, stageLength && expected.leastCost],
          );
        }
      } finally {
        await server.close();
      }
    },
  );
}
