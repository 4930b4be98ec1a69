// The terminal's table and answer, for experiments whose ratios are given.
import assert from "node:assert/strict";
import { conclusionLines } from "../../../lib/cli/languages/conclusion.ts";
import { brouteOk, temporary } from "../../support/cli.ts";
import { assertShows } from "../../support/figures.ts";
import { DEFAULT, invented, MODERN, PAPER } from "../../support/invented.ts";
import { compareServers } from "../../support/servers.ts";

function screenOf(
  ratios: Record<string, number>,
  benchmarks: string[],
  { sizes = [60], hasDetails = false } = {},
) {
  const summary = invented(ratios, benchmarks, { sizes });
  const results = { sets: [summary.set], summaries: [summary], hasDetails };
  const lines = conclusionLines(results, "results/report.html").flat().map(({ text }) => text);
  assert.deepEqual(lines.filter(({ length }) => length > 100), []);
  const cells = (name: string) =>
    lines.map((line) => line.split(/ {2,}/)).find((row) => row[1] === name);
  return {
    lines,
    cells,
    answer: lines.slice(lines.lastIndexOf("")).join(" ").trim(),
  };
}

/** The gap after some seconds of C++, between its last two steps, of which the second has 4 times the iterations. */
const between = (seconds: number) =>
  (1.1 - Math.log(1 + 3 * (seconds - 0.2) / 2.3) / Math.log(4)).toFixed(2);

Deno.test("a table of three rows takes 13 lines in all, and --details has the definitions", () => {
  const three = { "cpp": 1, "ts": 1.8, "ts-tuned": 0.4 };
  const { lines } = screenOf(three, ["sisr"]);
  assert.ok(lines.length <= 13, lines.join("\n"));
  const detailed = screenOf(three, ["sisr"], { hasDetails: true }).lines;
  assert.deepEqual(
    [lines, detailed].map((some) => /^Warm-up: the CPU time/m.test(some.join("\n"))),
    [false, true],
  );
});

Deno.test("the default comparison is one table in 24 lines, cautions included, and ends with the answer", () => {
  const { lines, cells, answer } = screenOf(DEFAULT, ["sisr", ...PAPER]);
  assert.ok(lines.length <= 24, lines.join("\n"));
  assert.match(lines[0], /relative to C\+\+ \(cpp 1\.0\)/);
  assert.deepEqual(
    cells("name"),
    ["language", "name", "whole solver", "gap at 2 s", "at 5 s", "paper's 6", "warm-up"],
  );
  // In 2 s PyPy gets as far as C++ in 0.2 s, which is the step that ends 1.1% above the best.
  assert.deepEqual(
    cells("pypy"),
    [
      "Python",
      "pypy",
      "10.0 (9.52–10.5)",
      "1.10%",
      `${between(0.5)}%`,
      "10.0 (5.00–20.0)",
      "0.00 s",
    ],
  );
  assert.deepEqual(cells("numba")!.slice(3), [
    "none yet",
    `${between(0.5 / 2.2)}%`,
    "2.20 (1.10–4.40)",
    "4.50 s",
  ]);
  assert.equal(cells("rust")![5], "1.01* (0.51–2.02)");
  assert.deepEqual(cells("cpp-tuned")!.slice(2, 6), [
    "5.0× as fast (4.8–5.3)",
    "≤0.10%",
    "≤0.10%",
    "5.0× as fast (2.5–10)",
  ]);
  assert.match(
    lines.join(" "),
    /rust has 5 of the 6.*java on 2-opt, Or-opt and 5 more/,
  );
  assert.equal(
    answer,
    "On the whole solver, Rust cannot be told apart from C++; the others range from Julia, which " +
      "takes 1.20 times as long as C++, to Python with PyPy, which takes 10.0 times as long. " +
      `Given 2 s, C++ finds routes ${between(2)}% longer than the best found, ` +
      "and Python with PyPy 1.10% longer. With cleverer algorithms, tuned C++ is 5.00 times " +
      "as fast as C++ (95% interval 4.76 to 5.25).",
  );
});

Deno.test("tuned code never reads as a small fraction, even with --details", () => {
  const { lines } = screenOf({ ...DEFAULT, "ts-tuned": 0.00064 }, ["sisr", ...PAPER, ...MODERN], {
    hasDetails: true,
  });
  assert.doesNotMatch(lines.join("\n"), /0\.000\d/);
  assert.match(lines.join("\n"), /^TypeScript +ts-tuned +1600× as fast /m);
});

Deno.test("a few benchmarks or sizes have a column each, and more have one for each group", () => {
  const pair = { "cpp": 1, "cpp-nested": 1.5 };
  const few = screenOf(pair, ["2-opt", "split"]);
  assert.deepEqual(few.cells("name")!.slice(2), ["2-opt", "split", "warm-up"]);
  assert.deepEqual(few.cells("cpp-nested")!.slice(2, 4), ["3.00 (2.86–3.15)", "1.50 (1.43–1.58)"]);
  assert.match(
    few.answer,
    /^On 2-opt, cpp-nested takes .* cpp .* On split, cpp-nested takes .* cpp /,
  );
  assertShows(few.answer, [3, 2.86, 3.15, 1.5, 1.43, 1.58]);
  const titles = (...args: [string[], { sizes: number[] }?]) =>
    screenOf(pair, ...args).cells("name")!.slice(2, -1);
  assert.deepEqual(titles([...PAPER, ...MODERN]), ["paper's 6", "modern 3"]);
  assert.deepEqual(titles(["lns"], { sizes: [20, 40] }), ["lns, n = 20", "lns, n = 40"]);
  const many = screenOf(pair, PAPER, { sizes: [20, 40, 60, 80] });
  assert.match(
    many.lines.join(" "),
    /\(n = 80\).*Not shown here: the paper benchmarks at n = 20, 40 and 60\./,
  );
  assert.match(
    many.answer,
    /^Over 6 .*Tricoire's paper at n = 80, .* 0\.75 on Or-opt\D*3\.00 on 2-opt/,
  );
});

Deno.test("the answer uses the table's figures, and says what a tie may hide", () => {
  const tie = screenOf({ cpp: 1, mine: 1.03 }, ["sisr"]);
  // The interval is 0.981 to 1.082. A rival that is not told apart has no gap worth naming.
  assert.match(
    tie.answer,
    /^[^,]*solver, mine [a-z ]*apart from cpp \(\D*2% less\D*8% more\D*\)\. Given 2 s, cpp [^,]*\.$/,
  );
  assert.match(tie.lines.join(" "), /--precision 3/);
  const barely = screenOf({ cpp: 1, mine: 1.054 }, ["sisr"]);
  assert.equal(barely.cells("mine")![2], "1.05 (1.003–1.11)");
  assert.match(barely.answer, /95% interval 1\.003 to 1\.11/);
  assert.match(
    screenOf({ "cpp": 1, "cpp-pgo": 0.9, "cpp-double": 0.7, "cpp-int64": 1.01 }, ["sisr"]).answer,
    /cpp-int64 [a-z ]*apart from cpp; cpp-double takes 0\.70 [a-z ]* cpp-pgo takes 0\.90 [a-z ]*\. Given [^,]*, [^,]*$/,
  );
  // Its first step takes 2.2 times 0.01 s, after 4.5 s of warm-up.
  assert.match(
    screenOf({ cpp: 1, numba: 2.2 }, ["sisr"]).answer,
    /Python with Numba has none yet, as its first routes take 4\.52 s\.$/,
  );
});

Deno.test("a long name keeps the table within the width, and a user's own code stands apart", () => {
  const name = "my solver with a very long name indeed, version 2";
  const { lines, answer } = screenOf({ ...DEFAULT, [name]: 0.5 }, ["sisr", ...PAPER, ...MODERN]);
  assert.match(lines.join("\n"), /^Your own code.*\nC +my solver .* 0\.50 \(0\.48–0\.53\)/m);
  assert.match(answer, new RegExp(`from ${name}, \\D*0\\.50 [a-z ]*C\\+\\+, to Python`));
});

Deno.test("slow: report prints the screen that compare did, and --details adds to both", async () => {
  using folder = temporary();
  const args = compareServers(folder, { base: "", mine: "request.time *= 2;" });
  const again = ["report", folder.path("out"), "--out", folder.path("out")];
  const { stdout } = await brouteOk(args, { hasReport: true });
  assert.match(stdout, /\nOn 2-opt, mine takes 2\.00 [a-z ]* base \(.*\)\.\n$/);
  const detail = /Precision on/;
  assert.doesNotMatch(stdout, detail);
  assert.equal((await brouteOk(again)).stdout, stdout);
  const detailed = (await brouteOk([...args, "--details"], { hasReport: true })).stdout;
  assert.match(detailed, detail);
  assert.match(detailed, /\nOn 2-opt, mine takes 2\.00 .*\n$/);
  assert.equal((await brouteOk([...again, "--details"])).stdout, detailed);

  // The same experiment, on a machine that takes three times as long.
  using other = temporary();
  await brouteOk(compareServers(other, { base: "request.time *= 3;", mine: "request.time *= 6;" }));
  const both = await brouteOk([
    "report",
    folder.path("out"),
    other.path("out"),
    "--out",
    other.path("both"),
  ]);
  assert.match(
    both.stdout.split("\n\n").at(-1)!.replaceAll("\n", " "),
    /^To convert .* multiply it by 3\.00:/,
  );
});
