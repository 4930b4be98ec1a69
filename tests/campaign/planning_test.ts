// Fitting work to the time, on invented speeds.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { chooseLaunch } from "../../lib/campaign/priority.ts";
import type { PlannedLaunch } from "../../lib/campaign/schedule.ts";
import { fitCell } from "../../lib/campaign/trial/fit.ts";
import { firstVertices } from "../../lib/campaign/trial/time_seed.ts";
import { standingInTime } from "../../lib/cli/progress.ts";

const seconds = (min: number, max: number) => fc.double({ min, max, noNaN: true });

Deno.test("seed counts and limits are whole and positive, whatever the speeds", () => {
  const speed = fc.oneof(
    fc.constantFrom(0, Infinity, NaN, Number.MAX_VALUE),
    seconds(0, 1),
    seconds(1, 1e4),
  );
  const allowance = fc.record({
    pacer: fc.constantFrom("0", "1", undefined),
    seconds: seconds(1e-3, 1e6),
    cells: fc.integer({ min: 1, max: 5000 }),
    passes: fc.integer({ min: 1, max: 1001 }),
    timeout: fc.option(seconds(1e-3, 1e6), { nil: undefined }),
    isCold: fc.boolean(),
    isLimited: fc.boolean(),
    isOpenEnded: fc.boolean(),
  });
  const property = fc.property(
    fc.array(speed, { maxLength: 12 }),
    fc.integer({ min: 1, max: 1e6 }),
    allowance,
    (speeds, seeds, given) => {
      const paces = speeds.map((perSeed, i) => ({ name: `${i}`, perSeed, startSeconds: 1 }));
      const { coldSeeds, coldLimit, tooSlow } = fitCell(paces, seeds, given);
      assert.ok(
        [coldSeeds, coldLimit].every((one) => Number.isSafeInteger(one) && one > 0) &&
          coldSeeds <= seeds,
      );
      speeds.forEach((perSeed, i) => {
        if (perSeed === Infinity) assert.ok(tooSlow.includes(`${i}`));
      });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

function fit(speeds: Record<string, number>, changes: object) {
  const paces = Object.entries(speeds).map(([name, perSeed]) => ({
    name,
    perSeed,
    startSeconds: 1,
    isPrecompiled: name === "cpp",
  }));
  const usual = {
    pacer: "cpp",
    seconds: 60,
    cells: 1,
    passes: 1,
    isCold: false,
    isLimited: true,
    isOpenEnded: true,
  };
  const { coldSeeds, tooSlow, isBrief } = fitCell(paces, 1000, { ...usual, ...changes });
  return [coldSeeds, tooSlow.join(), isBrief];
}

Deno.test("long seeds make a launch brief, and the pacer keeps a rival where the two can fit", () => {
  // A twentieth of the time is a launch, and a fifth of that is 0.6 s for the cold passes.
  assert.deepEqual(fit({ cpp: 0.001, numba: 0.002 }, {}), [200, "", false]);
  assert.deepEqual(fit({ cpp: 3, numba: 8, pypy: 9 }, {}), [1, "pypy", true]);
  assert.deepEqual(fit({ cpp: 3, numba: 8 }, { seconds: 20 }), [1, "cpp,numba", true]);
  assert.deepEqual(fit({ cpp: 3, numba: 8 }, { seconds: 3000 }), [1, "", false]);
  assert.deepEqual(fit({ cpp: 3, numba: 5 }, { isLimited: false }), [1, "", false]);
});

/** The launches that are made in some seconds, where each benchmark has four and takes as long as given. */
function madeIn(seconds: number, costs: Record<string, number>) {
  const waiting = [0, 1, 2, 3].flatMap((ordinal) =>
    Object.keys(costs).map((benchmark) =>
      ({
        benchmark,
        ordinal,
        instance: { n: 9 },
        implementations: benchmark === "alone" ? ["a"] : ["a", "b"],
      }) as unknown as PlannedLaunch
    )
  );
  const secondsOf = ({ benchmark }: PlannedLaunch) => costs[benchmark], made = [];
  for (let next; (next = chooseLaunch(waiting, { seconds, jobs: 1, secondsOf }));) {
    waiting.splice(waiting.indexOf(next), 1);
    seconds -= secondsOf(next);
    made.push(next.benchmark);
  }
  return made.join(" ");
}

Deno.test("time goes to the solver's interval, then to the quickest, and is spread where all fit", () => {
  const costs = { maxflow: 30, lns: 10, sisr: 20 };
  assert.equal(madeIn(9, costs), "");
  assert.equal(madeIn(13, { alone: 2, lns: 10 }), "lns alone");
  assert.equal(madeIn(25, costs), "sisr");
  assert.equal(madeIn(68, costs), "sisr sisr sisr");
  assert.equal(madeIn(100, costs), "sisr lns lns sisr lns sisr lns");
  assert.equal(madeIn(240, costs), `sisr maxflow lns${" maxflow lns sisr".repeat(3)}`);
});

Deno.test("under a time limit, the progress is the share of the time", () => {
  assert.deepEqual(standingInTime(15.7, 62.8, 1), {
    share: 0.25,
    words: "15 of 63 s, 1 measurement done",
  });
  assert.equal(standingInTime(61, 60, 9).share, 1);
});

Deno.test("a part of an instance keeps the distances and the order of its first vertices", () => {
  const whole = {
    n: 3,
    seedCount: 2,
    distances: Int32Array.of(0, 1, 2, 3, 0, 5, 6, 7, 0),
    tours: Int32Array.of(0, 2, 1, 0, 0, 1, 2, 0),
  };
  assert.deepEqual(firstVertices(whole, 2), {
    n: 2,
    seedCount: 2,
    distances: Int32Array.of(0, 1, 3, 0),
    tours: Int32Array.of(0, 1, 0, 0, 1, 0),
  });
});
