// Fitting work to the time, on invented speeds.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { describeStanding } from "../../../lib/cli/progress.ts";
import type { Design } from "../../../lib/languages/comparison/design.ts";
import { timeNeeded } from "../../../lib/languages/comparison/outlook.ts";
import { fitCell, type Speeds } from "../../../lib/languages/comparison/probe/fit.ts";
import { fixedQuota } from "../../../lib/languages/comparison/quota.ts";
import { allWaiting } from "../../../lib/languages/comparison/schedule.ts";
import { designOf, simulate } from "../../support/stand_in.ts";

const seconds = (min: number, max: number) => fc.double({ min, max, noNaN: true });

function fitted(speeds: Speeds, changes: Partial<Design>, hasRows = false) {
  const design = designOf(["lns"], { names: Object.keys(speeds), sizes: [9], ...changes });
  return fitCell(design.cells[0], speeds, { design, hasRows });
}

Deno.test("seed counts and limits are whole and positive, whatever the speeds", async () => {
  const speed = fc.oneof(
    fc.constantFrom(0, Infinity, NaN, Number.MAX_VALUE),
    seconds(0, 1),
    seconds(1, 1e4),
  );
  const changes = fc.record({
    pacer: fc.constantFrom("0", "1", undefined),
    timeLimit: fc.option(seconds(1e-3, 1e6), { nil: undefined }),
    untimedPasses: fc.integer({ min: 0, max: 1000 }),
    timeout: fc.option(seconds(1e-3, 1e6), { nil: undefined }),
    method: fc.constantFrom("cold", "pinned"),
    hasBudget: fc.boolean(),
  });
  const property = fc.property(fc.array(speed, { maxLength: 12 }), changes, (speeds, given) => {
    const { coldSeeds, coldLimit, tooSlow } = fitted({ ...speeds } as unknown as Speeds, given);
    assert.ok([coldSeeds, coldLimit].every((one) => Number.isSafeInteger(one) && one! > 0));
    assert.ok(coldSeeds <= 1000);
    speeds.forEach((perSeed, i) => assert.ok(perSeed !== Infinity || tooSlow.includes(`${i}`)));
  });
  await fc.assert(property, { seed: 1, numRuns: 5000 });
});

Deno.test("long seeds make a launch brief, and the slowest are left out until one launch fits", () => {
  const fit = (speeds: Speeds, timeLimit?: number, hasRows = false) => {
    const { coldSeeds, tooSlow, isBrief } = fitted(speeds, { timeLimit, hasBudget: true }, hasRows);
    return [coldSeeds, tooSlow.join(), isBrief];
  };
  // A twentieth of the time is a launch, and a fifth of that is 0.6 s for the cold passes.
  assert.deepEqual(fit({ cpp: 0.001, numba: 0.002 }, 60), [200, "", false]);
  // A brief launch is two seeds by each: 6 + 16 + 40 s.
  assert.deepEqual(fit({ cpp: 3, pypy: 20, numba: 8 }, 60), [1, "pypy", true]);
  assert.deepEqual(fit({ cpp: 3, pypy: 20, numba: 8 }, 62), [1, "", true]);
  assert.deepEqual(fit({ cpp: 3, numba: 8 }, 20), [1, "numba", true]);
  assert.deepEqual(fit({ cpp: 3, numba: 8 }, 3000), [1, "", false]);
  assert.deepEqual(fit({ cpp: 3, numba: 5 }), [1, "", false]);
  // Stored rows hold a newcomer to their 1000 seeds.
  assert.deepEqual(fit({ cpp: 0.001, numba: 0.1 }, 60, true), [1000, "numba", false]);
});

Deno.test("the time needed comes from the last launch of each benchmark and size", async () => {
  const design = designOf(["lns", "espprc"], { sizes: [9], repeats: 3 });
  const neededAfter = async (timeLimit: number) => {
    const { stored } = await simulate({ ...design, timeLimit }, {
      seconds: { lns: 4, espprc: 500 },
    });
    const waiting = allWaiting(design, fixedQuota(design), (id) => stored.isTaken(id));
    return timeNeeded(waiting, design, stored);
  };
  assert.equal((await neededAfter(5)).isLowerBound, true);
  assert.deepEqual(await neededAfter(10), { seconds: 2 * 4 + 2 * 500, isLowerBound: false });
});

Deno.test("the line of progress says whether the time left is a limit, an estimate or a floor", () => {
  const standing = (isLowerBound: boolean, secondsLeft: number) =>
    describeStanding({ done: 1, elapsed: 20, needed: { seconds: 60, isLowerBound }, secondsLeft });
  assert.deepEqual([
    standing(false, 80),
    standing(false, 30),
    standing(true, 80),
    standing(true, Infinity),
  ], [
    { share: 0.25, words: "1 measurement done, about 60 s left" },
    { share: 0.4, words: "1 measurement done, up to 30 s left" },
    { share: 0.2, words: "1 measurement done, up to 80 s left" },
    { share: 0.25, words: "1 measurement done, at least 60 s left" },
  ]);
});
