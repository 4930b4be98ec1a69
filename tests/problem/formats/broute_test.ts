import assert from "node:assert/strict";
import { parseInstance } from "../../../mod.ts";

const MATRIX = "0 1 2\n1 0 3\n2 4 0\n";

Deno.test("line breaks and comments mean nothing in a BROUTE file", () => {
  assert.deepEqual(parseInstance("3 # n\n1 0 1 2 1\n0 3 2 4 0 0 2#here\n1 0"), {
    n: 3,
    distances: Int32Array.of(0, 1, 2, 1, 0, 3, 2, 4, 0),
    seedCount: 1,
    tours: Int32Array.of(0, 2, 1, 0),
  });
});

Deno.test("the seeds option takes the first tours", () => {
  const { tours } = parseInstance(`3 2\n${MATRIX}0 2 1 0\n0 1 2 0\n`, { seeds: 1 });
  assert.deepEqual([...tours], [0, 2, 1, 0]);
});

const FAULTS: [what: string, text: string, message: RegExp][] = [
  ["an empty file", "", /"a.txt": line 1: the file is empty/],
  ["a cut matrix", "3 1\n0 1 2\n1 0 3\n", /ends at line 3, after 6 of 9 distances/],
  ["a missing tour", `3 2\n${MATRIX}0 1 2 0\n`, /line 5, after 1 of 2 seed tours/],
  ["a short row", "3 1\n0 1 2\n1 0\n2 4 0\n0 1 2 0\n", /line 3 has 2 distances, expected 3/],
  ["a word", "3 1\n0 1 2\n1 nil 3\n", /line 3 has "nil", expected a distance/],
  ["a negative distance", "3 1\n0 1 2\n1 0 -3\n", /line 3 has the negative distance -3/],
  ["a fraction", "3 1\n0 1.5 2\n", /line 2 has the distance 1.5/],
  ["a distance over the limit", "3 1\n0 500000001 2\n", /line 2 .* to 500000000/],
  ["a repeated vertex", `3 1\n${MATRIX}0 1 1 0\n`, /line 5: seed tour 1 .* vertex 1 twice/],
  ["an unknown vertex", `3 1\n${MATRIX}0 1 3 0\n`, /line 5: .* vertex 3, expected 1 to 2/],
  ["an open tour", `3 1\n${MATRIX}0 1 2 1\n`, /line 5: .* ends at 1/],
  ["an extra tour", `3 1\n${MATRIX}0 1 2 0\n0 2 1 0\n`, /line 6 goes on after/],
  ["too many vertices", "5001 1\n", /line 1: found 5001 vertices, expected 2 to 5000/],
  ["too many seeds", "3 1000001\n", /line 1: found 1000001 seed tours/],
];

for (const [what, text, message] of FAULTS) {
  Deno.test(`a BROUTE file with ${what} is refused`, () => {
    assert.throws(() => parseInstance(text, { name: "a.txt" }), { name: "InputError", message });
  });
}
