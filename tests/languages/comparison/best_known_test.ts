import assert from "node:assert/strict";
import { join } from "node:path";
import { generateSuite } from "../../../lib/languages/benchmarks/suites.ts";
import {
  loadInstances,
  type LoadOptions,
} from "../../../lib/languages/comparison/instance_files.ts";
import { PUBLISHED, PUBLISHED_DATA } from "../../support/data.ts";
import { testNeeding } from "../../support/needs.ts";

/** A depot at the origin, and customers 50, 60 and 80 from it. The first two are 50 apart. */
function vrp(depotRank: number) {
  const nodes = [[30, 40, 4], [60, 0, 5], [0, 80, 6]].toSpliced(depotRank, 0, [0, 0, 0]);
  return `DIMENSION: 4\nCAPACITY: 10\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n${
    nodes.map(([x, y], i) => `${i + 1} ${x} ${y}\n`).join("")
  }DEMAND_SECTION\n${nodes.map(([, , q], i) => `${i + 1} ${q}\n`).join("")}DEPOT_SECTION\n${
    depotRank + 1
  }\n-1\n`;
}
const COST = 50 + 50 + 60 + 2 * 80;
const SOLUTION = "Route #1: 1 2\nRoute #2: 3\nCost 320\n";

function loadBeside(instance: string, solution: string, options: Partial<LoadOptions> = {}) {
  const folder = Deno.makeTempDirSync(), notes: string[] = [];
  try {
    Deno.writeTextFileSync(join(folder, "a.vrp"), instance);
    Deno.writeTextFileSync(join(folder, "a.sol"), solution);
    const [named] = loadInstances([join(folder, "a.vrp")], {
      seeds: 1,
      distance: "native",
      wantsBestKnown: true,
      onNote: (note) => notes.push(note),
      ...options,
    });
    return { ...named, notes: notes.filter((note) => note.includes("a.sol")) };
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

Deno.test("a solution is costed on the matrix in use, in whichever way it numbers the customers", () => {
  const scaled = loadBeside(vrp(0), SOLUTION, { distance: "broute" });
  assert.equal(scaled.bestKnownCost, 100 * COST);
  assert.match(scaled.notes[0], /costs 32000 under this rule, and not the 320 that it states/);
  const tenths = loadBeside(vrp(0), SOLUTION, { distance: "dimacs" });
  assert.deepEqual([tenths.bestKnownCost, tenths.notes], [10 * COST, []]);
  const full = loadBeside(vrp(0).replace("CAPACITY: 10", "CAPACITY: 9"), SOLUTION);
  assert.equal(full.bestKnownCost, COST);
  assert.equal(loadBeside(vrp(0), SOLUTION, { capacity: 10 }).bestKnownCost, COST);
  for (const depotRank of [0, 1, 2, 3]) {
    const ranks = [0, 1, 2, 3].filter((rank) => rank !== depotRank);
    for (const [a, b, c] of [[1, 2, 3], ranks, ranks.map((rank) => rank + 1)]) {
      const text = `Route #1: ${a} ${b} \r\nRoute #2:\r\nroute 3 : ${c}\r\nCost 320\r\n`;
      const { bestKnownCost, notes } = loadBeside(vrp(depotRank), text);
      const isUsual = `${[a, b, c]}` === "1,2,3";
      assert.deepEqual(
        [bestKnownCost, notes.length],
        [COST, isUsual ? 0 : 1],
        `${depotRank}: ${text}`,
      );
    }
  }
});

Deno.test("a solution that cannot be used gives one note and no cost, and only when asked for", () => {
  const cases: [string, string, RegExp, Partial<LoadOptions>?][] = [
    [vrp(0), "Route #1: 1 2\n", /No route serves customer 3/],
    [
      vrp(0),
      "Route #1: 1 2\nRoute #2: 3 1\n",
      /Route 2 .* customer 1, .* route 1 /,
    ],
    [vrp(0), "Route #1: 1\nRoute #2: 2 3\n", /Route 2 carries 11, but the capacity is 10/],
    [
      vrp(0),
      "Route #1: 1 2\nRoute #2: 9\n",
      /Route 2 visits customer 9, but the customers are 1 to 3/,
    ],
    [vrp(0), "Route #1: 1 two\n", /line 1 has "two"/],
    [vrp(0), "Route #1: 1\n2 3\n", /line 2 has "2 3"/],
    [vrp(0), "<html>", /line 1 has "<html>"/],
    [vrp(0), "", /empty/],
    [vrp(0), SOLUTION, /is for the file's own capacity/, { capacity: 11 }],
    ["x,y\n0,0\n30,40\n60,0\n0,80\n", SOLUTION, /not for the demands in use/],
    [
      `${vrp(0)}TIME_WINDOW_SECTION\n1 0 999\n2 0 999\n3 0 999\n4 0 999\n`,
      SOLUTION,
      /ignored here: time windows/,
    ],
    [`DISTANCE: 200\n${vrp(0)}`, SOLUTION, /ignored here: a limit/],
    [`VEHICLES: 2\n${vrp(0)}`, SOLUTION, /ignored here: the number of vehicles/],
  ];
  for (const [instance, solution, cause, options] of cases) {
    const { bestKnownCost, notes } = loadBeside(instance, solution, options);
    assert.deepEqual([bestKnownCost, notes.length], [undefined, 1], solution);
    assert.match(notes[0], cause);
    assert.deepEqual(loadBeside(instance, solution, { wantsBestKnown: false }).notes, []);
  }
  assert.equal(loadBeside(vrp(0), SOLUTION, { wantsBestKnown: false }).bestKnownCost, undefined);
});

testNeeding(
  PUBLISHED_DATA,
  "the X instances have their published costs under their own rule",
  () => {
    const options = { seeds: 1, distance: "native", wantsBestKnown: true, onNote() {} } as const;
    const costs = [...loadInstances([join(PUBLISHED, "solver")], options)]
      .map(({ bestKnownCost }) => bestKnownCost);
    assert.deepEqual(costs, [72355, 27591, 58578, 21736, 24201]);
  },
);

Deno.test("an instance says how its distances and its capacity came about", () => {
  const rules = (text: string, options: Partial<LoadOptions> = {}) => {
    const { distanceRule, capacityRule } = loadBeside(text, "", {
      distance: undefined,
      ...options,
    });
    return [distanceRule, capacityRule];
  };
  const paper = "100 times the Euclidean distance, rounded down";
  assert.deepEqual(rules(vrp(0)), [paper, undefined]);
  assert.deepEqual(rules(vrp(0), { distance: "native", capacity: 12 }), [
    "the Euclidean distance, rounded to the nearest whole number",
    "set to 12, in place of the file's 10",
  ]);
  assert.deepEqual(rules(vrp(0).replace("CAPACITY: 10\n", "")), [
    paper,
    "taken as 50, ten times the customers' mean demand, rounded up",
  ]);
  assert.equal(rules("2 1\n0 4\n4 0\n0 1 0\n")[0], "as given in the file");
  assert.equal(rules("0,1,2.5\n3,0,4\n5,6,0\n")[0], "as given in the file, multiplied by 10");
  assert.match(rules("x,y\n0,0\n0.003,0.004\n0,0.001\n")[0]!, /^10{3,} times the Euclidean/);
  assert.ok([...generateSuite(1, [5])][0].distanceRule!.startsWith(paper));
});
