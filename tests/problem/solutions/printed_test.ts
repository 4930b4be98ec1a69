import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { PrintedSolutions } from "../../../lib/problem/solutions/printed.ts";
import { readSolution, withVertices } from "../../../lib/problem/solutions/solution_file.ts";
import { DATA } from "../../support/data.ts";
import { plainNumbering } from "../../support/reading.ts";

/** Piece i arrives at the time i. Only the solutions of the surest form count. */
function printedIn(pieces: Iterable<string>, n = 4) {
  const printed = new PrintedSolutions(n);
  const all = [...[...pieces].flatMap((piece, i) => [...printed.add(piece, i)]), ...printed.end()];
  return all.filter(({ form }) => form === all.at(-1)!.form);
}

const solutionsIn = (pieces: Iterable<string>) =>
  printedIn(pieces).map(({ value }) => [value!.routes, value!.statedCost]);

Deno.test("the solutions are found among the lines of a log, however the output is cut", () => {
  const output = "Cost 999\n100: 7 8\n5 6\nRoute #1: 1 2\nlog line\n3% done\nRoute #2: 3\n" +
    "Cost 12.5 (2 s)\r\n7 8\n50% done\r  route 1: 3 2 1\r\nTotal cost: 1.2e+01\n" +
    "Vehicle 1: load 9\nRoute #1: 1\nCost nan\nRoute #1: 2\n";
  const expected = [
    [[[1, 2], [3]], "12.5"],
    [[[3, 2, 1]], "1.2e+01"],
    [[[1]], undefined],
    [[[2]], undefined],
  ];
  assert.deepEqual(solutionsIn([output]), expected);
  assert.deepEqual(solutionsIn(output), expected);
  const { routes, notes } = readSolution(`${output}Route #2: 1 3`, 0, plainNumbering(4));
  assert.deepEqual([routes, notes[0]], [
    [[2], [1, 3]],
    "it holds 4 solutions, and the last one counts",
  ]);
});

Deno.test("a solution with no cost ends where the next begins, and came with its last route", () => {
  const pieces = ["Route #1: 1\n", "Route #2: 2 3\n", "log\n", "Route #1: 3 2 1\n", "bye\n"];
  assert.deepEqual(
    printedIn(pieces).map(({ value, arrival }) => [value!.routes, arrival]),
    [[[[1], [2, 3]], 1], [[[3, 2, 1]], 3]],
  );
  // A number that is used twice does not start another solution.
  assert.deepEqual(solutionsIn(["Route #1: 1\nRoute #2: 2\nRoute #1: 3"]), [[
    [[1], [2], [3]],
    undefined,
  ]]);
});

Deno.test("each line of JSON is a solution", () => {
  const output = '{"step": 1}\n{"routes": [[1], [2, 3]], "cost": 9}\n[[1, 2, 3]]\n';
  assert.deepEqual(solutionsIn([output]), [[[[1], [2, 3]], "9"], [[[1, 2, 3]], undefined]]);
  assert.deepEqual(readSolution(output, 0, plainNumbering(4)).routes, [[1, 2, 3]]);
});

Deno.test("every form of a solution file may also be printed", () => {
  const folder = join(DATA, "solutions"), vertices = plainNumbering(7);
  const texts = readdirSync(folder).filter((name) => name.startsWith("right"))
    .map((name) => Deno.readTextFileSync(join(folder, name)));
  for (const text of [...texts, JSON.stringify({ routes: [[1, 2, 3], [4, 5, 6]] }, null, 2)]) {
    const [{ value }, ...others] = printedIn(text, 7);
    const routes = withVertices(value!, vertices).routes.filter(({ length }) => length);
    assert.deepEqual([routes, others], [[[1, 2, 3], [4, 5, 6]], []], text);
  }
});

Deno.test("an endless line is not kept", () => {
  const [{ value }] = printedIn(["Route #1: ", ...Array(500).fill("1 ".repeat(500)), "\nCost 1\n"]);
  assert.ok(value!.routes[0].length < 60_000);
});
