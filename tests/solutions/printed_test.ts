import assert from "node:assert/strict";
import { PrintedSolutions } from "../../lib/solutions/printed.ts";

function solutionsIn(pieces: Iterable<string>, longest = 1000) {
  const printed = new PrintedSolutions(longest);
  return [...pieces].flatMap((piece) => [...printed.add(piece)]);
}

Deno.test("each block of routes that ends in a cost is a solution, however the output is cut", () => {
  const output = "Cost 999\n100: 7 8\nRoute #1: 1 2\nlog line\nRoute #2: 3\nCost 12.5 (2 s)\r\n" +
    "50% done\r  route 1: 3 2 1\r\nTotal cost: 1.2e+01\nRoute #1: 1\nCost nan\nRoute #1: 2\n";
  const expected = [
    "Route #1: 1 2\nRoute #2: 3\nCost 12.5\n",
    "  route 1: 3 2 1\nCost 1.2e+01\n",
    "Route #1: 1\n",
  ];
  assert.deepEqual(solutionsIn([output]), expected);
  assert.deepEqual(solutionsIn(output), expected);
});

Deno.test("routes that never got a cost do not spoil the next solution", () => {
  const routes = "Route #1: 1\nRoute #2: 2\n";
  assert.deepEqual(solutionsIn([routes, routes, "Cost 4\n"]), [`${routes}Cost 4\n`]);
});

Deno.test("an endless line or block is not kept", () => {
  const line = ["Route #1: ", ...Array(5000).fill("1 "), "\nCost 1\n"];
  const block = [...Array(5000).fill("Route #1: 1\n"), "Cost 1\n"];
  for (const pieces of [line, block]) assert.ok(solutionsIn(pieces, 100)[0].length < 130);
});
