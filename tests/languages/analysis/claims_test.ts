// The values of the claims that make an answer. tests/languages/report/wording_test.ts has their words.
import assert from "node:assert/strict";
import { findCorners, findStandings } from "../../../lib/languages/analysis/standings.ts";
import { summarise } from "../../../lib/languages/analysis/summary.ts";
import { assertClose } from "../../support/figures.ts";
import { DEFAULT, invented, PAPER } from "../../support/invented.ts";
import { HEADER, lines, setOf } from "../../support/rows.ts";

Deno.test("a claim says who, against whom, on what, by how much, and whether that was shown", () => {
  const [solver, paper] = findStandings(invented(DEFAULT, ["sisr", ...PAPER]));
  const [rust, julia] = solver.plain, margin = 1.02 ** (4.303 / Math.sqrt(3));
  assert.deepEqual(
    [rust, julia, solver.tuned!].map((
      one,
    ) => [one.implementation, one.reference, one.verdict, one.isTuning]),
    [["rust", "cpp", "tied", false], ["julia", "cpp", "different", false], [
      "cpp-tuned",
      "cpp",
      "different",
      true,
    ]],
  );
  assertClose([julia.ratio.ratio, ...julia.ratio.interval!], [1.2, 1.2 / margin, 1.2 * margin]);
  assert.deepEqual(paper.plain[1].parts.map(({ benchmark }) => benchmark), PAPER);
  assertClose(paper.plain[1].parts.map(({ ratio }) => ratio.ratio), [2.4, 0.6, 1.2, 1.2, 1.2, 1.2]);
  const once = summarise(setOf(HEADER + lines("cpp", [1]) + lines("ts", [9])))!;
  assert.equal(findStandings(once)[0].plain[0].verdict, "unjudged");
});

Deno.test("the four corners are the ratios between the four, each with its parts", () => {
  const times = { "cpp": [12, 12], "ts": [30, 120], "cpp-tuned": [2, 0.5], "ts-tuned": [3, 12] };
  const rows = Object.entries(times).map(([name, [lns, maxflow]]) =>
    lines(name, [lns]) + lines(name, [maxflow], { benchmark: "maxflow" })
  );
  const { leading } = summarise(setOf(HEADER + rows.join("")))!;
  const { language, effort } = findCorners(leading.main[0], leading)!;
  const [costs, buys] = [language, effort].map((claims) =>
    claims.flatMap((claim) => [claim, ...claim.parts].map(({ ratio }) => ratio.ratio))
  );
  assertClose(costs, [5, 2.5, 10, 6, 1.5, 24]);
  assertClose(buys.map((ratio) => 1 / ratio), [12, 6, 24, 10, 10, 10]);
  assert.deepEqual([...language, ...effort].map((one) => one.isTuning), [false, false, true, true]);
});

const around = (cost: number, spread: number) => [cost - spread, cost, cost + spread];

Deno.test("a slower language never gets the shorter routes, even where a longer run ended worse", () => {
  const { qualities: [{ descents }] } = invented({ cpp: 1, ts: 4 }, ["sisr"], {
    steps: [[1024, 0.1, around(1100, 0)], [4096, 0.5, around(1001, 1)], [
      16384,
      2.1,
      around(1005, 1),
    ]],
  });
  assertClose(descents[0].points.map(({ gap }) => gap), [10, 0.1, 0.1]);
  // In 2 s, ts gets as far as the second step, and cpp nearly to the third.
  assertClose(descents.map(({ gaps }) => gaps[0]!.percent), [0.1, 0.1]);
});

Deno.test("routes are said to differ only by more than the spread between seeds explains", () => {
  const routesWith = (spread: number) =>
    findStandings(invented({ cpp: 1, pypy: 4 }, ["sisr"], {
      steps: [[4096, 0.5, around(1010 + spread, spread)], [
        16384,
        2,
        around(1000 + spread, spread),
      ]],
    }))[0].routes!;
  // The gaps are 1 point apart. Each is known to 4.303 s / sqrt 3, and their difference to sqrt 2 times that.
  assertClose([routesWith(2).gap.noise], [4.303 * 0.2 / Math.sqrt(3)]);
  assert.deepEqual([2, 3].map((spread) => routesWith(spread).contrast?.implementation), [
    "pypy",
    undefined,
  ]);
});

Deno.test("where one has no routes at the time limit, there is a second by which all have", () => {
  const limitsOf = (ratios: Record<string, number>) =>
    invented(ratios, ["sisr"]).qualities[0].timeLimits;
  // Numba's first routes take 4.52 s.
  assert.deepEqual([limitsOf({ cpp: 1, ts: 2 }), limitsOf({ cpp: 1, numba: 2.2 })], [[2], [2, 5]]);
});
