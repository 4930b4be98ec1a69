import assert from "node:assert/strict";
import { Random } from "../../../lib/base/statistics/random.ts";
import {
  GREAT_CIRCLE_RULE,
  ROUNDED_EUCLIDEAN_RULE,
  ruleCalled,
  TSPLIB_TYPE_NAMES,
  tsplibRule,
} from "../../../lib/problem/formats/distance_rules.ts";
import { pointMetric, type SearchMetric } from "../../../lib/problem/metric.ts";
import { type Point, scaledRule } from "../../../lib/problem/points.ts";
import { fromPlain, type PlainProblem } from "../../../lib/problem/plain_problem.ts";
import { firstRoutes } from "../../../lib/routing/search/first_routes.ts";
import { load } from "../../../lib/routing/search/loading.ts";
import { listOf } from "../../support/constrained.ts";

const prepare = (plain: PlainProblem & { metric: SearchMetric }) =>
  load({ ...fromPlain(plain), metric: plain.metric });

Deno.test("the search works out the judge's distances, under every rule", () => {
  const random = new Random(1), n = 80;
  const rules = [
    ...TSPLIB_TYPE_NAMES.map((name) => tsplibRule(name)!),
    ...(["native", "dimacs", "broute", "exact"] as const).map((name) =>
      ruleCalled(name, ROUNDED_EUCLIDEAN_RULE)
    ),
    GREAT_CIRCLE_RULE,
    scaledRule(GREAT_CIRCLE_RULE, 10),
  ];
  for (const rule of rules) {
    // Half of the places are close together, and half are all over the world.
    const coordinate = (v: number) => v % 2 ? random.below(171) - 85 : 40 + random.next() / 2;
    const points = listOf(
      n,
      (v): Point => [coordinate(v), coordinate(v), rule.space === "3D" ? coordinate(v) : 0],
    );
    const metric = pointMetric(points, rule), { length } = prepare({ n, metric }).distances;
    const round = rule.isUnrounded ? Math.ceil : Math.round;
    for (let a = 0; a < n; a++) {
      const expected = listOf(a, (b) => round(metric.between(a, b) * metric.scale));
      assert.deepEqual(listOf(a, (b) => length(a, b) + 0), expected, rule.description);
    }
  }
});

Deno.test("neighbours are the nearest, with a tree as with a matrix", () => {
  const random = new Random(2), n = 400;
  const coordinate = () => 1e6 * random.next() ** 3;
  const points = listOf(n, (): Point => [coordinate(), coordinate(), coordinate()]);
  const metric = pointMetric(points, tsplibRule("EUC_3D")!);
  for (const source of [metric.source, undefined]) {
    const { customers, count, lists } = prepare({ n, metric: { ...metric, source } }).neighbours;
    assert.deepEqual([...customers].sort((a, b) => a - b), listOf(n - 1, (i) => i + 1));
    customers.forEach((customer, i) => {
      const sorted = (others: Iterable<number>) =>
        [...others].map((v) => metric.between(customer, v)).sort((a, b) => a - b);
      const all = sorted(customers).slice(1),
        found = sorted(lists.subarray(i * count, (i + 1) * count));
      // The tree's places are moved by less than 1.
      assert.ok(found.every((distance, k) => Math.abs(distance - all[k]) <= 2), `${customer}`);
    });
  }
});

Deno.test("savings join the customers that are far from the depot and close together first", () => {
  // The savings are 180 for 2 with 3, 162 for 1 with 2, and next to nothing for 4 with any.
  const points: Point[] = [[0, 0, 0], [81, 0, 0], [90, 0, 0], [100, 0, 0], [-50, 0, 0]];
  const routesWith = (capacity: number) => {
    const loads = { capacity, demands: [0, 1, 1, 1, 1] };
    const loaded = prepare({
      n: 5,
      metric: pointMetric(points, ROUNDED_EUCLIDEAN_RULE),
      loads,
    });
    return [...firstRoutes(loaded.neighbours, loaded)].map(({ stops }) => stops.toSorted().join(""))
      .sort();
  };
  assert.deepEqual([2, 3, 4].map(routesWith), [["14", "23"], ["123", "4"], ["1234"]]);
});
