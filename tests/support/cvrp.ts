// Checks a solution against a VRPLIB file, with none of the product's readers or arithmetic.
import assert from "node:assert/strict";

/** Each customer once, and no route over the capacity. Gives the routes' length. */
export function checkRoutes(
  routes: readonly number[][],
  distance: (from: number, to: number) => number,
  { capacity, demands }: { capacity: number; demands: ArrayLike<number> },
) {
  const customers = Array.from({ length: demands.length - 1 }, (_, i) => i + 1);
  assert.deepEqual(routes.flat().sort((a, b) => a - b), customers);
  let length = 0;
  for (const route of routes) {
    assert.ok(route.length > 0);
    assert.ok(route.reduce((load, c) => load + demands[c], 0) <= capacity, `${route} is too heavy`);
    [0, ...route].forEach((from, i) => length += distance(from, route[i] ?? 0));
  }
  return length;
}

/** For an EUC_2D file whose depot is its first node. */
export function checkSolution(problem: string, solution: string) {
  const rowsOf = (section: string) =>
    new RegExp(`${section}([^A-Z]*)`).exec(problem)![1].trim().split("\n")
      .map((line) => line.trim().split(/\s+/).slice(1).map(Number));
  const points = rowsOf("NODE_COORD_SECTION"), demands = rowsOf("DEMAND_SECTION").flat();
  const capacity = Number(/CAPACITY\s*:\s*(\d+)/.exec(problem)![1]);
  const lines = solution.trimEnd().split("\n"), last = lines.pop();
  const routes = lines.map((line, i) => {
    assert.match(line, new RegExp(`^Route #${i + 1}:( \\d+)+$`));
    return line.split(" ").slice(2).map(Number);
  });
  const distance = (a: number, b: number) =>
    Math.round(Math.hypot(points[a][0] - points[b][0], points[a][1] - points[b][1]));
  const cost = checkRoutes(routes, distance, { capacity, demands });
  assert.equal(last, `Cost ${cost}`);
  return { cost, routes };
}

/** A depot, two customers to its east and two to its north. The best routes cost 60 + 80. */
export function smallVrp(keys = "", sections = "") {
  return `NAME : small\nDIMENSION : 5\nEDGE_WEIGHT_TYPE : EUC_2D\nCAPACITY : 10\n${keys}
NODE_COORD_SECTION\n1 0 0\n2 20 0\n3 0 30\n4 30 0\n5 0 40
DEMAND_SECTION\n1 0\n2 5\n3 5\n4 5\n5 5\n${sections}\nEOF\n`;
}
