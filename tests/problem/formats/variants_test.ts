// Each classic problem from its file to the judge's sentence. The costs are added up from the coordinates.
import assert from "node:assert/strict";
import { join } from "node:path";
import { readProblemFile } from "../../../lib/problem/formats/problem_file.ts";
import { readSolution } from "../../../lib/problem/solutions/solution_file.ts";
import { readProblem, type ReadProblemOptions, solveRoutes, verifyRoutes } from "../../../mod.ts";
import { DATA } from "../../support/data.ts";

const textOf = (name: string) => Deno.readTextFileSync(join(DATA, name));

/** The cost, and then each violation's sentence, without the file's name for its customer. */
function judged(text: string, routes: number[][], options?: ReadProblemOptions) {
  const { cost, violations } = verifyRoutes(readProblem(text, options), routes);
  return [cost, ...violations.map(({ message }) => message.replace(/ \(customer.*/, ""))];
}

const routesIn = (solution: string, instance: string) =>
  readSolution(solution, 0, readProblemFile(textOf(instance), 0, {})).routes;

Deno.test("the k-th route has the k-th vehicle, with its depot, costs, capacity and customers", () => {
  const text = textOf("variants/fleet.vrp");
  assert.deepEqual(judged(text, [[2, 3], [], [4]]), [1000 + 2 * 120 + 700 + 3 * 40 + 25]);
  assert.deepEqual(judged(text, [[], [2, 3], [4]]), [
    1465,
    "Route 2 carries 9, but the capacity is 5",
  ]);
  assert.deepEqual(judged(text, [[2, 3], [], [4, 5]]).slice(1), [
    "Route 3 visits customer 5, whom its vehicle may not serve",
  ]);
  assert.deepEqual(judged(text, [[2, 3], [], [4]], { open: true }), [
    1000 + 2 * 70 + 700 + 3 * 20 + 25,
  ]);
  assert.deepEqual(routesIn("Route #1: 2 3\nRoute #3: 4\n", "variants/fleet.vrp"), [[2, 3], [], [
    4,
  ]]);
});

Deno.test("a trip waits for its goods, and the duration counts only the waiting that cannot be helped", () => {
  const text = textOf("variants/trips.vrp");
  // Leaving at 30 just reaches customer 1. The second trip leaves at 150, and is back at 215.
  assert.deepEqual(judged(text, [[1, 2, 0, 3]]), [100]);
  assert.deepEqual(judged(text.replace("185", "184"), [[1, 2, 0, 3]]), [
    100,
    "Route 1 takes 185 from leaving to its end, but the limit is 184",
  ]);
  assert.equal(
    judged(text, [[3, 0, 1, 2]])[1],
    "Route 1 reaches customer 1 at 225, but it closes at 40",
  );
  assert.equal(judged(text, [[1, 0, 2, 0, 3]])[1], "Route 1 reloads 2 times, but the limit is 1");
});

Deno.test("backhauls follow the deliveries, each kind of load has its capacity, and a group is served once", () => {
  const text = textOf("variants/backhauls.vrp"), mixed = text.replace("TYPE: VRPB\n", "");
  assert.deepEqual(judged(text, [[1, 2, 3]]), [60]);
  assert.deepEqual(judged(text, [[1, 2], [3]]).slice(1), [
    "Route 2 only picks up, but it must make a delivery first",
  ]);
  assert.deepEqual(judged(mixed, [[1, 2], [3]]), [100]);
  assert.deepEqual(judged(text, [[2, 4, 3]]).slice(1), [
    "Route 1 carries 4 of load 2 after customer 2, but the capacity is 3",
    "Route 1 delivers to customer 4 after it has picked up at customer 2",
  ]);
  assert.deepEqual(judged(text, [[1, 2], [4, 3]]).slice(1), [
    "Route 2 serves customer 4, but group 1 is already served by customer 1",
  ]);
});

Deno.test("Cordeau's depots come first, and a route may start with its own", () => {
  const text = textOf("variants/depots.txt");
  assert.deepEqual([judged(text, [[2], [3, 4]]), judged(text, [[1, 3, 4, 1], [0, 2]])], [[120], [
    120,
  ]]);
  assert.deepEqual(judged(text, [[0, 2], [1, 3], [1, 4]]), [
    160,
    "There are 3 routes, but only 2 vehicles",
  ]);
  assert.match(
    `${judged(text.replaceAll("70 10", "64 10"), [[2], [3, 4]])[1]}`,
    /Route 1 takes 65 .* 64$/,
  );
});

Deno.test("a pair is served by one route in its order, and its load is on board in between", () => {
  const text = textOf("variants/pairs.txt");
  assert.deepEqual(judged(text, [[1, 2, 3, 4]]), [80]);
  assert.equal(
    judged(text, [[1, 3, 2, 4]])[1],
    "Route 1 carries 13 after customer 3, but the capacity is 10",
  );
  assert.deepEqual(judged(text, [[1, 2, 4, 3]]), [
    80,
    "Route 1 delivers to customer 4 before it picks up at customer 3",
  ]);
  const orTools = textOf("variants/or-tools.json");
  assert.deepEqual([judged(orTools, [[2, 3]]), judged(orTools, [[], [2, 3]])], [[30], [40]]);
  assert.equal(judged(orTools, [[3, 2]])[1], "Route 1 is 50 long, but the limit is 45");
});

Deno.test("VROOM's output is read by its ids, against each vehicle's own terms", () => {
  const text = textOf("variants/vroom.json");
  const routes = routesIn(textOf("variants/vroom.sol"), "variants/vroom.json") as number[][];
  assert.deepEqual(judged(text, routes), [100 + 20 + 30]);
  assert.deepEqual(judged(text.replace("[10, 60]", "[10, 44]"), routes).slice(1), [
    "Route 2 ends at 45, but its vehicle's shift ends at 44",
  ]);
  assert.match(
    judged(text, routes.toReversed()).join(),
    /Route 2 visits customer \d, whom its vehicle may not/,
  );
});

Deno.test("the traps have their right verdicts", () => {
  const inOrder = (name: string) => judged(textOf(`traps/${name}`), [[1, 2, 3]]);
  assert.deepEqual(inOrder("two-matrices.json"), [3300]);
  assert.deepEqual(inOrder("vroom-travel-limit.json"), [
    270,
    "Route 1 takes 270 in travel, but the limit is 255",
  ]);
  assert.equal(
    inOrder("depot-loading.vrp")[1],
    "Route 1 reaches customer 1 at 50, but it closes at 35",
  );
  assert.throws(() => inOrder("unknown-limit.vrp"), /"DURATION"/);
  assert.throws(() => inOrder("vroom-misspelt-window.json"), /"time_window".*"time_windows"/);
  assert.throws(() => inOrder("vroom-no-such-profile.json"), /profile "truck"/);
  const optima = {
    "vroom-travel-limit.json": 430,
    "vroom-costs-and-windows.json": 103,
    "ortools-depot-window.json": 40,
    "vroom-defaults.json": 40,
    "vroom-profile.json": 80,
  };
  for (const [name, optimum] of Object.entries(optima)) {
    assert.equal(
      solveRoutes(readProblem(textOf(`traps/${name}`)), { iterations: 2000 }).length,
      optimum,
      name,
    );
  }
});

Deno.test("a problem takes no further constraints", () => {
  const problem = readProblem(textOf("variants/fleet.vrp"));
  assert.throws(() => solveRoutes(problem, { iterations: 1, vehicles: 2 }), /"vehicles"/);
  assert.throws(() => verifyRoutes(problem, [], { capacity: 5 }), /"capacity"/);
  assert.throws(
    () => readProblem(textOf("variants/fleet.vrp"), { vehicles: 4 }),
    /3 vehicles differ/,
  );
});

Deno.test("stops are renumbered on the evidence of several depots, and never where customers are optional", () => {
  assert.deepEqual(routesIn("Route #1: 1 3 4 1\n", "variants/backhauls.vrp"), [[1, 3, 4, 1]]);
  // The file's rows 0 and 3 are the depots 0 and 1, and its rows 1 and 2 the customers 2 and 3.
  const printed = "Route for vehicle 0:\n0 -> 1 -> 2 -> 3\n";
  assert.deepEqual(routesIn(printed, "variants/or-tools.json"), [[0, 2, 3, 1]]);
  assert.equal(
    judged(textOf("variants/or-tools.json"), [[2, 3, 0]])[1],
    "Route 1 ends at depot 0, but its vehicle must end at depot 1",
  );
});

Deno.test("VROOM's vehicles that are alike still have one route each, and a limit needs its matrix", () => {
  const van = { start_index: 0, end_index: 0 },
    text = (more = {}) =>
      JSON.stringify({
        vehicles: [1, 2].map((id) => ({ id, ...van, ...more })),
        jobs: [1, 2].map((id) => ({ id, location_index: id })),
        matrices: { car: { durations: [[0, 1, 2], [1, 0, 1], [2, 1, 0]] } },
      });
  const read = (...vehicles: number[]) => {
    const routes = vehicles.map((vehicle, i) => ({ vehicle, steps: [{ type: "job", id: i + 1 }] }));
    return readSolution(JSON.stringify({ routes }), 0, readProblemFile(text(), 0, {})).routes;
  };
  assert.deepEqual(read(2, 1), [[2], [1]]);
  assert.throws(() => read(1, 1), /two routes for one vehicle/);
  assert.throws(() => read(1, 9), /vehicle "9"/);
  assert.throws(() => readProblem(text({ max_distance: 5 })), /no matrix of distances/);
});
