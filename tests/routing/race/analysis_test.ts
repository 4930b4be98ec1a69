import assert from "node:assert/strict";
import { descentOf } from "../../../lib/routing/race/analysis/descents.ts";
import { summariseRace } from "../../../lib/routing/race/analysis/summary.ts";
import { instanceTable } from "../../../lib/routing/race/report/instance_tables.ts";
import { raceAnswer, recordSentences } from "../../../lib/routing/race/report/sentences.ts";
import type { StoredRace } from "../../../lib/routing/race/results.ts";
import { inventedRace } from "../../support/races.ts";
import { normals } from "../../support/random.ts";

const answerOf = (race: StoredRace) => raceAnswer(summariseRace(race)).flat().join(" ");
const CRASH = { status: "crashed" } as const;

/** How often the closing sentence calls one solver better, where b's mean gap is `lead` points lower. */
function shareOfFindings(instances: number, lead: number, trials: number) {
  const normal = normals(instances);
  // Instances differ in difficulty and in noise. Costs are skewed, and whole, so that some are tied.
  const costs = (shift: number) =>
    Array.from(
      { length: instances },
      (_, i) =>
        [1, 2, 3].map(() =>
          Math.round(1020 + 5 * i - shift + (2 + i % 5) * Math.exp(normal() / 2))
        ),
    );
  const answers = Array.from(
    { length: trials },
    () => answerOf(inventedRace({ a: costs(0), b: costs(10 * lead) })),
  );
  return answers.filter((answer) => answer.includes("finds shorter routes")).length / trials;
}

Deno.test("two equal solvers are called different at most about 1 time in 20", () => {
  for (const instances of [3, 20]) {
    const share = shareOfFindings(instances, 0, 1500);
    assert.ok(share > 0.01 && share < 0.06, `${share} with ${instances} instances`);
    assert.ok(shareOfFindings(instances, 0.6, 50) > 0.9);
  }
});

Deno.test("the interval decides with five instances, and the test with six", () => {
  const race = (count: number, own: number[]) =>
    answerOf(inventedRace({ old: Array(count).fill([1020, 1022]), new: Array(count).fill(own) }));
  // Each mean's variance is 0.01, so the error is the root of 10 * 0.01 / 25, and t is 2.228.
  assert.equal(
    race(5, [1010, 1012]),
    "On these instances, new finds shorter routes than old: its mean gap is 1.00 points lower " +
      "(95% interval 0.86 to 1.14).",
  );
  assert.equal(
    race(5, [1021, 1023]),
    "On these instances, new cannot be told apart from old: its mean gap is 0.10 points higher " +
      "(95% interval 0.04 lower to 0.24 higher).",
  );
  assert.equal(
    race(6, [1030, 1032]),
    "For instances like these, old finds shorter routes than new: it is ahead on 6 and behind on " +
      "0 of 6 instances, and its mean gap is 1.00 points lower (p = 0.031).",
  );
  assert.match(
    race(5, [1010]),
    /new cannot be judged against old: .* 1\.10 points lower, which may be luck/,
  );
});

Deno.test("where Holm's correction leaves the test no chance, the widened interval decides", () => {
  const each = (cost: number) => Array(6).fill([cost, cost + 2]);
  const [b, , c] =
    summariseRace(inventedRace({ a: each(1020), b: each(1010), c: each(1021) })).heats[0].standings;
  // The error is the root of 12 * 0.01 / 36, and t for 12 degrees at 97.5% both ways is 2.560.
  assert.deepEqual(
    [b.claim!.verdict, b.claim!.interval!.map((end) => end.toFixed(3)), c.claim!.verdict],
    ["better", ["-1.148", "-0.852"], "tied"],
  );
  const single = (cost: number) => Array(6).fill([cost]);
  assert.match(
    answerOf(inventedRace({ a: single(1020), b: single(1010), c: single(1030) })),
    /takes 7 instances/,
  );
  assert.match(answerOf(inventedRace({ a: single(1020), same: single(1020) })), /equal on all 6/);
});

Deno.test("there is no winner where the test and the mean disagree", () => {
  const [steady, wild] = [Array(20).fill([1010]), [...Array(19).fill([1005]), [2505]]];
  for (const results of [{ steady, wild }, { wild, steady }]) {
    assert.equal(
      answerOf(inventedRace(results)),
      "For instances like these, there is no winner between wild and steady: wild is ahead on 19 and " +
        "behind on 1 of 20 instances (p < 0.001), but its mean gap is 7.00 points higher.",
    );
  }
});

Deno.test("a leader wins unless its routes came well after both the limit and its rival's", () => {
  const at = (cost: number, arrival: number) => Array(6).fill([{ cost, routes: 1, arrival }]);
  const verdicts = (leader: number, rival: number) =>
    [{ a: at(1010, leader), b: at(1020, rival) }, { b: at(1020, rival), a: at(1010, leader) }]
      .map((results) =>
        summariseRace(inventedRace(results)).heats[0].standings.find(({ claim }) => claim)!.claim!
          .verdict
      );
  // The limit is 10 s, so the allowance is 1.5 s.
  for (const [leader, rival] of [[11.4, 2], [13, 12], [5, 13]]) {
    assert.deepEqual(verdicts(leader, rival), ["worse", "better"]);
  }
  for (const [leader, rival] of [[11.6, 2], [13.6, 12]]) {
    assert.deepEqual(verdicts(leader, rival), ["late", "late"]);
  }
});

Deno.test("the best figure of a row is bold even where runs failed, and is marked", () => {
  const summary = summariseRace(inventedRace({ poor: [[1045, 1046]], good: [[1005, CRASH]] }));
  const { columns, rows } = instanceTable(summary.heats[0], summary, "Gap");
  for (const row of [0, 1]) {
    assert.deepEqual(rows[row].filter((_, i) => columns[i].boldRows?.has(row)), [
      "0.50%†",
      "0.50%†",
    ]);
  }
});

Deno.test("a record needs the best known solution's own rule and number of routes", () => {
  const race = inventedRace({ a: [[{ cost: 900, routes: 3 }]] });
  const recordsWith = (known: object) => {
    const instances = race.design.instances.map((one) => ({ ...one, ...known }));
    return recordSentences(
      summariseRace({ ...race, design: { ...race.design, instances } }),
      () => "",
    )
      .filter((sentence) => sentence.startsWith("a beat ")).length;
  };
  const cases = [{ bestKnownRoutes: 3 }, { bestKnownRoutes: 2 }, {}, {
    bestKnownRoutes: 3,
    bestKnownCaveat: "is odd",
  }];
  assert.deepEqual(cases.map(recordsWith), [1, 0, 0, 0]);
});

Deno.test("Holm's correction counts every solver and limit ", () => {
  const both = (cost: number) => Array(8).fill([cost, { cost, limit: "60" }]);
  const { heats } = summariseRace(
    inventedRace({ a: both(1030), b: both(1020), c: both(1010), few: [[1000]] }),
  );
  assert.deepEqual(
    heats.flatMap(({ standings }) =>
      standings.flatMap(({ claim }) => claim?.p ? [[claim.p, claim.verdict]] : [])
    ),
    Array(4).fill([5 * 2 / 2 ** 8, "better"]),
  );
});

Deno.test("a failure never helps a solver, and an instance counts once", () => {
  const race = inventedRace({
    steady: [[1100, 1100, 1100], [1200, 1200, 1200], [1300, 1300, 1300]],
    flaky: [[1000, 1010, 1020], [1050, CRASH, CRASH], [CRASH, CRASH, CRASH]],
  });
  const [steady, flaky] = summariseRace(race).heats[0].standings;
  assert.deepEqual([steady.solver, steady.meanGap], ["steady", 20]);
  assert.deepEqual(
    [flaky.meanGap, flaky.bestGap, flaky.solved.length, flaky.claim!.difference],
    [(1 + 5) / 2, (0 + 5) / 2, 2, 3 - 15],
  );
  assert.match(
    answerOf(race),
    /^flaky failed in 5 of 9 runs\. .* ranks behind .* counting only feasible runs/,
  );
});

Deno.test("the primal integral is the area under the best cost, from 1.1 times the best known", () => {
  const improvements = [[1, 1500], [2, 1050], [6, 1010]] as const;
  const { runs, heats, instances } = summariseRace(inventedRace({
    a: [[{ cost: 1010, improvements }]],
    late: [[{ cost: 1000, improvements: [] }]],
    file: [[1000]],
  }));
  const area = 2 * 1100 + 4 * 1050 + 4 * 1010;
  assert.deepEqual(
    runs.map(({ primalIntegral }) => primalIntegral?.toFixed(9)),
    [(100 * (area / (10 * 1000) - 1)).toFixed(9), "10.000000000", undefined],
  );
  const [late, , a] = heats[0].standings.map((standing) => descentOf(standing, instances));
  assert.deepEqual(late, [{ share: 1, gap: 0 }]);
  assert.ok(a.length > 20 && a[0].share >= 0.1);
  for (const { share, gap } of a) assert.equal(gap, share < 0.2 ? 50 : share < 0.6 ? 5 : 1);
});

Deno.test("the answer names a solver whose routes usually come late", () => {
  const at = (...arrivals: number[]) => [arrivals.map((arrival) => ({ cost: 1000, arrival }))];
  const race = inventedRace({ prompt: at(10.05, 10.05, 12), slow: at(9, 11, 12) });
  assert.deepEqual(answerOf(race).match(/\w+ usually.*?limit/g), [
    "slow usually gave its routes about 1.50 s after the limit",
  ]);
});
