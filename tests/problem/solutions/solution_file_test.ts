import assert from "node:assert/strict";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { bytesOf } from "../../../lib/base/text/source.ts";
import { formatSolution, readSolution } from "../../../lib/problem/solutions/solution_file.ts";
import { InputError } from "../../../mod.ts";
import { DATA } from "../../support/data.ts";
import { plainNumbering } from "../../support/reading.ts";

const RIGHT = [[1, 2, 3], [4, 5, 6]];

function read(content: string | Uint8Array, depotRank = 0) {
  const source = typeof content === "string" ? content : bytesOf(content);
  const { routes, statedCost, notes } = readSolution(
    source,
    content.length,
    plainNumbering(7, depotRank),
  );
  return {
    routes: routes.filter((stops) => stops.length > 0),
    statedCost,
    notes: notes.join("\n"),
  };
}

Deno.test("every sample form gives the same routes, and says how it was read where that is in doubt", () => {
  const expected: Record<string, [statedCost?: string, note?: RegExp]> = {
    "right-arrows.sol": [],
    "right-bare-lines.sol": [undefined, /^each line of numbers is read as one route$/],
    "right-colon-and-empty-route.sol": ["263"],
    "right-commas.sol": [],
    "right-cvrplib.sol": ["263"],
    "right-depot-at-ends.sol": ["263"],
    "right-lists.json": [],
    "right-lkh.tour": [undefined, /A node above 7 is a copy of the depot$/],
    "right-node-numbers.sol": [undefined, /nodes from 1, with the depot as 1$/],
    "right-sintef.sol": [],
  };
  const names = [...Deno.readDirSync(join(DATA, "solutions"))].map(({ name }) => name);
  assert.deepEqual(Object.keys(expected), names.filter((name) => /^right/.test(name)).sort());
  for (const [name, [cost, note = /^$/]] of Object.entries(expected)) {
    const { routes, statedCost, notes } = read(Deno.readFileSync(join(DATA, "solutions", name)));
    assert.deepEqual([routes, statedCost], [RIGHT, cost], name);
    assert.match(notes, note, name);
  }
});

Deno.test("forms like those are read too", () => {
  const written = formatSolution(RIGHT, "263");
  const texts = [
    written,
    gzipSync(written),
    Buffer.from(`\ufeff${written.replaceAll("\n", "\r\n")}`, "utf16le"),
    "Vehicle 1 (load 10): 0-1-2-3-0\nVehicle 2 (load 10): 0 - 4 - 5 - 6 - 0\nTotal cost = 263\n",
    "Route for vehicle 0:\n 0 Load(0) -> 1 Load(4) -> 2 Load(7) -> 3 Load(10) -> 0 Load(10)\n" +
    "Distance of the route: 125m\nRoute for vehicle 1:\n 0 -> 4 -> 5 -> 6 -> 0\n" +
    "Total distance of all routes: 263m\n",
    "Route for vehicle 0: 1 2 3\nRoute for vehicle 1: 4 5 6\nTotal cost 263".replaceAll(
      " ",
      "\xa0",
    ),
    "[1, 2, 3]\n[4, 5, 6]\ncost: 263",
    "0 1 2 3 0 4 5 6 0\nCost 263",
    '{"cost": 263, "routes": [[1, 2, 3], [], [4, 5, 6]]}',
    "COMMENT : Length = 263\nTOUR_SECTION\n6 7 1 2 3 4 8 5\n-1\n",
  ];
  for (const text of texts) {
    const { routes, statedCost } = read(text);
    assert.deepEqual([routes, statedCost], [RIGHT, "263"], `${text}`);
  }
});

Deno.test("numbers are read as nodes only with a note, and never to hide a fault", () => {
  assert.deepEqual(read("Route 1: 2 3 4\nRoute 2: 5 6 7"), {
    routes: RIGHT,
    statedCost: undefined,
    notes: "its numbers are read as nodes from 1, with the depot as 1",
  });
  const fromZero = read("Route 1: 2 0 1 3 2\nRoute 2: 2 4 5 6 2", 2);
  assert.deepEqual(fromZero.routes, RIGHT);
  assert.match(fromZero.notes, /nodes from 0, with the depot as 2/);
  // One customer too many, or the first one missing, is a fault of these routes.
  for (const routes of [[[1, 2, 3], [4, 5, 6, 7]], [[2, 3], [4, 5, 6]]]) {
    assert.deepEqual(read(formatSolution(routes, "1")), { routes, statedCost: "1", notes: "" });
  }
  assert.match(read("Route 1: 1 2 3 0 4 5 6").notes, /passes through the depot, .* as 2 routes/);
});

Deno.test("what is no solution is refused, with the line and the cause", () => {
  const cases: [string, RegExp][] = [
    ["", /the file is empty/],
    ["<html>", /line 1 has "<html>", and no line has a route/],
    ["Route #1: 1 two\n", /line 1 has "two", expected a customer's number/],
    ["Route #1: 1 2.5\n", /line 1 has "2.5"/],
    ["Route #1: 1\n2 3\n", /line 2 has "2 3", expected "Route #1:"/],
    ["Route #1: 1\nRoute #2 3\n", /line 2 has "Route #2 3"/],
    ["Route #1: 1\nCost 1,5\n", /line 2 has "1,5" for the cost/],
    ["Route #1: 1\nCost 1\nRoute #1: 1\nCost 2\n", /line 4 .* none of which has all customers/],
    ["NODE_COORD_SECTION\n1 0 0\n", /it is an instance, and no solution/],
    ["DIMENSION : 7\nTOUR_SECTION\n1\n9\n-1", /line 4 has node "9", but DIMENSION is 7/],
    ["TOUR_SECTION\n1 2\n-1\n3", /line 4 goes on after/],
    ['{"routes": [{"steps": []}]}', /line 1 has an object, expected lists of customers/],
    ['{"routes": [1, 2]}', /"1" outside any route/],
    ['[[1, ""]]', /line 1 has "", expected a customer's number/],
    ['{"code": 0}', /JSON with no routes/],
  ];
  for (const [text, cause] of cases) {
    assert.throws(
      () => read(text),
      (error) => error instanceof InputError && cause.test(error.message),
      text,
    );
  }
});
