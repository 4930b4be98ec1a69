// Damages a file of every format. BROUTE_FUZZ_SECONDS makes each test go on for that long.
import assert from "node:assert/strict";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Random } from "../../../lib/base/statistics/random.ts";
import { bytesOf } from "../../../lib/base/text/source.ts";
import { readRows } from "../../../lib/languages/results/read_rows.ts";
import { readProblemFile } from "../../../lib/problem/formats/problem_file.ts";
import { judge, type Solution } from "../../../lib/problem/solutions/judge.ts";
import { chooseRule } from "../../../lib/problem/solutions/rule_choice.ts";
import { readSolution } from "../../../lib/problem/solutions/solution_file.ts";
import { formatInstance, InputError, parseInstance } from "../../../mod.ts";
import { DATA } from "../../support/data.ts";
import { HEADER, lines } from "../../support/rows.ts";

const ROUNDS = 300;
const SECONDS = Number(Deno.env.get("BROUTE_FUZZ_SECONDS") ?? 0);
const PIECES = [
  ...'\n\r\t -,;"#:.|[]{}019e\\é\0',
  "\n\n",
  "1e99",
  "1e-300",
  "EOF",
  "inf",
  "null",
  "Total",
  "depot",
  "km",
  "5000",
  "x,y",
  "1,000",
  "\n0\n",
];
const HINTS = [
  "broute",
  "matrix",
  "points",
  "lon-lat",
  "edges",
  "header",
  "no-header",
  "labels",
  "no-labels",
  "totals",
  "no-totals",
  "asymmetric",
  "decimal-comma",
  "durations",
  "costs",
];
const BROKEN_MESSAGE = /\n|undefined|NaN/;
const RESULTS = HEADER + lines("cpp", [0.125, 1.5]);
const VALHALLA = JSON.stringify({
  sources_to_targets: [[0, 4], [5, 0]].map((row) => row.map((time) => ({ time, distance: time }))),
});
const textsIn = (folder: string, names: RegExp) =>
  [...Deno.readDirSync(join(DATA, folder))].map(({ name }) => name).sort()
    .filter((name) => names.test(name)).map((name) =>
      Deno.readTextFileSync(join(DATA, folder, name))
    );
const INSTANCES = ["formats", "saved", "customers", "deliveries", "traps", "variants"]
  .flatMap((folder) => textsIn(folder, /(?<!\.gz|\.sol|\.routes)$/)).concat(VALHALLA);
const SOLUTIONS = textsIn("solutions", /(?<!\.vrp)$/);
const SOLVED = readProblemFile(textsIn("solutions", /windows/)[0], 0, {});
const TEXTS = [...INSTANCES, ...SOLUTIONS, RESULTS];

const random = new Random(2107);
const pick = <T>(items: readonly T[]) => items[random.below(items.length)];

type Content = string | Uint8Array;
const bytesOrText = (content: Content) => typeof content === "string" ? content : bytesOf(content);

function damaged(text: string) {
  for (let edits = 1 + random.below(4); edits > 0; edits--) {
    const at = random.below(text.length + 1), from = random.below(text.length + 1);
    const added = pick([
      "",
      pick(PIECES),
      pick(PIECES),
      pick([text, pick(TEXTS)]).slice(from, from + random.below(40)),
    ]);
    text = random.below(8) === 0
      ? text.replaceAll(pick(PIECES), added)
      : text.slice(0, at) + added + text.slice(at + pick([0, 0, 1, 1, 2, 7, 30, Infinity]));
  }
  if (random.below(20) > 0) return text;
  const packed = Uint8Array.from(gzipSync(text));
  return packed.with(random.below(packed.length), random.below(256));
}

function assertWhole(message: string) {
  assert.doesNotMatch(message, BROKEN_MESSAGE);
}

function assertJudged(file: typeof SOLVED, solution: Solution) {
  const { cost, violations } = judge(chooseRule(file, { own: solution }).problem, solution);
  assert.ok(cost >= 0);
  for (const { message } of violations) assertWhole(message);
}

const anyOptions = () => ({
  readAs: random.below(4) === 0 ? [pick(HINTS), pick(HINTS)] : [],
  capacity: pick([undefined, undefined, undefined, 12.5]),
});

function fuzz(name: string, texts: string[], read: (content: Content, options: object) => void) {
  Deno.test(`slow: a damaged ${name} is read, or raises an input error of one line`, () => {
    const outcomes = { read: 0, refused: 0 }, end = Date.now() + 1000 * SECONDS;
    for (let round = 0; round < ROUNDS || Date.now() < end; round++) {
      for (const text of texts) {
        const content = damaged(text), options = anyOptions();
        const context = JSON.stringify({ content, options });
        try {
          read(content, options);
          outcomes.read++;
        } catch (error) {
          if (!(error instanceof InputError)) throw new Error(context, { cause: error });
          assert.doesNotMatch(error.message, BROKEN_MESSAGE, `${context}: ${error.message}`);
          outcomes.refused++;
        }
      }
    }
    const fewest = Math.min(outcomes.read, outcomes.refused);
    assert.ok(fewest > ROUNDS * texts.length / 100, JSON.stringify(outcomes));
  });
}

fuzz("instance", INSTANCES, (content, options) => {
  const { constraints, ...instance } = parseInstance(content, {
    seeds: 2,
    ...options,
    onNote: assertWhole,
  });
  assertWhole(constraints?.obstacle ?? "");
  Object.values(instance.faults ?? {}).forEach(assertWhole);
  const { constraints: _, ...again } = parseInstance(formatInstance(instance));
  assert.deepEqual(again, instance);
});

fuzz("problem", INSTANCES, (content, options) => {
  const file = readProblemFile(bytesOrText(content), 0, options);
  [...file.notes, ...file.unsupported].forEach(assertWhole);
  assertJudged(file, { routes: [[...Array(file.terms.n).keys()].slice(1), [1]], statedCost: "7" });
});

fuzz("solution", SOLUTIONS, (content) => {
  const solution = readSolution(bytesOrText(content), 0, SOLVED);
  solution.notes.forEach(assertWhole);
  assertJudged(SOLVED, solution);
});

const VARIANTS = textsIn("variants", /(?<!\.sol)$/).map((text) => readProblemFile(text, 0, {}));

fuzz("solution of a variant", textsIn("variants", /\.sol$/), (content) => {
  const file = pick(VARIANTS), solution = readSolution(bytesOrText(content), 0, file);
  solution.notes.forEach(assertWhole);
  assertJudged(file, solution);
});

fuzz("result file", [RESULTS], (content) => readRows(content, "a.csv"));
