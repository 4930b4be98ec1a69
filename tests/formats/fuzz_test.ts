// Damages a file of every format. BROUTE_FUZZ_SECONDS makes it go on for that long.
import assert from "node:assert/strict";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { readInstance } from "../../lib/formats/parse.ts";
import { solutionCost } from "../../lib/formats/solution.ts";
import { bytesOf } from "../../lib/text/source.ts";
import { readRows } from "../../lib/results/read_rows.ts";
import { Random } from "../../lib/instance/random.ts";
import { formatInstance, InputError, parseInstance } from "../../mod.ts";
import { DATA } from "../support/data.ts";
import { HEADER, lines } from "../support/rows.ts";

const ROUNDS = 300;
const END = Date.now() + 1000 * Number(Deno.env.get("BROUTE_FUZZ_SECONDS") ?? 0);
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
const SOLUTION = "Route #1: 1 2\nRoute #2: 3\nCost 7\n";
const SOLVED = readInstance("x,y,demand,capacity\n0,0,0,9\n3,4,4\n6,0,5\n0,8,6\n", 0, { seeds: 1 });
const VALHALLA = JSON.stringify({
  sources_to_targets: [[0, 4], [5, 0]].map((row) => row.map((time) => ({ time, distance: time }))),
});
const TEXTS = ["formats", "saved", "customers"].flatMap((folder) =>
  [...Deno.readDirSync(join(DATA, folder))].map(({ name }) => name).sort()
    .filter((name) => !name.endsWith(".gz")).map((name) =>
      Deno.readTextFileSync(join(DATA, folder, name))
    )
).concat(RESULTS, SOLUTION, VALHALLA);

const random = new Random(2107);
const pick = <T>(items: readonly T[]) => items[random.below(items.length)];

const bytesOrText = (content: string | Uint8Array) =>
  typeof content === "string" ? content : bytesOf(content);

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

Deno.test("slow: a damaged file of any format is read, or raises an input error of one line", () => {
  const outcomes = { read: 0, refused: 0 };
  for (let round = 0; round < ROUNDS || Date.now() < END; round++) {
    for (const text of TEXTS) {
      const content = damaged(text),
        readAs = random.below(4) === 0 ? [pick(HINTS), pick(HINTS)] : [];
      const context = JSON.stringify({ content, readAs });
      try {
        if (text === RESULTS) readRows(content, "a.csv");
        else if (text === SOLUTION) assert.ok(solutionCost(bytesOrText(content), 0, SOLVED) > 0);
        else {
          const capacity = pick([undefined, undefined, undefined, 12.5]);
          const onNote = (note: string) => assert.doesNotMatch(note, BROKEN_MESSAGE);
          const instance = parseInstance(content, { seeds: 2, readAs, capacity, onNote });
          Object.values(instance.faults ?? {}).forEach(onNote);
          assert.deepEqual(parseInstance(formatInstance(instance)), instance);
        }
        outcomes.read++;
      } catch (error) {
        if (!(error instanceof InputError)) throw new Error(context, { cause: error });
        assert.doesNotMatch(error.message, BROKEN_MESSAGE, `${context}: ${error.message}`);
        outcomes.refused++;
      }
    }
  }
  assert.ok(Math.min(outcomes.read, outcomes.refused) > ROUNDS, JSON.stringify(outcomes));
});
