// The search on problems that combine the model's features. It audits its own arithmetic throughout.
import assert from "node:assert/strict";
import { Random } from "../../../lib/base/statistics/random.ts";
import { tryReading } from "../../../lib/base/text/errors.ts";
import type { Objective } from "../../../lib/problem/solutions/costs.ts";
import { judge } from "../../../lib/problem/solutions/judge.ts";
import { Annealing } from "../../../lib/routing/search/annealing.ts";
import { refuseImpossible } from "../../../lib/routing/search/obstacles.ts";
import type { SearchProblem } from "../../../lib/routing/search/search_problem.ts";
import { mixedProblem, optimumOf } from "../../support/mixed_problems.ts";
import { SLOW } from "../../support/needs.ts";

/** At every step, the search and the judge must agree on the best routes, in both of their forms. */
function solve(problem: SearchProblem, seed: number, objective: Objective, iterations: number) {
  const run = new Annealing(problem, {
    limit: { iterations },
    seed,
    objective,
    isAudited: true,
    seconds: () => 0,
  });
  for (let step = 0;; step++) {
    run.step();
    if (step % 16 < 15) continue;
    const { search } = run, found = judge(problem, { routes: search.bestRoutes(step % 32 < 16) });
    assert.equal(
      found.feasible ? found.cost : Infinity,
      search.leastCost,
      `seed ${seed}: ${found.violations[0]?.message}`,
    );
    if (run.isDone) return found.feasible ? { routes: found.routes, cost: found.cost } : undefined;
  }
}

function assertOptima(firstSeed: number, count: number) {
  const outcomes = { optimal: 0, missed: 0, refused: 0 };
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const random = new Random(seed), problem = mixedProblem(random, 3 + random.below(3));
    const objective = seed % 5 === 0 ? "vehicles" : "cost", best = optimumOf(problem, objective);
    const { fault } = tryReading(() => refuseImpossible(problem));
    if (fault !== undefined) {
      assert.equal(best, undefined, `seed ${seed}: ${fault}`);
      outcomes.refused++;
      continue;
    }
    const found = solve(problem, seed, objective, 3000);
    assert.ok(
      !found || (best && (found.cost >= best.cost || found.routes > best.routes)),
      `seed ${seed}`,
    );
    const isOptimal = found?.cost === best?.cost &&
      (objective === "cost" || found?.routes === best?.routes);
    if (best) outcomes[isOptimal ? "optimal" : "missed"]++;
  }
  const { optimal, missed, refused } = outcomes;
  assert.ok(
    optimal >= 99 * missed && optimal > 0.8 * count && refused > 0,
    JSON.stringify(outcomes),
  );
}

Deno.test("tiny problems with any features get their optimum, and no feasible one is refused", () => {
  assertOptima(1, 140);
});

for (const firstSeed of [1001, 2001]) {
  Deno.test(`${SLOW}99 in 100 of a thousand more tiny problems get their optimum, from seed ${firstSeed}`, () => {
    assertOptima(firstSeed, 1000);
  });
}

Deno.test("on larger problems with any features, each predicted change in cost is the real one", () => {
  let feasible = 0;
  for (let seed = 1; seed <= 100; seed++) {
    const random = new Random(seed), problem = mixedProblem(random, 10 + random.below(60));
    if (solve(problem, seed, seed % 5 === 0 ? "vehicles" : "cost", 640)) feasible++;
  }
  assert.ok(feasible > 50, `${feasible}`);
});
