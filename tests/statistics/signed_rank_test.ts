import assert from "node:assert/strict";
import * as fc from "fast-check";
import { holm, signedRankTest } from "../../lib/statistics/signed_rank.ts";
import { enumeratedP } from "../support/races.ts";

Deno.test("Wilcoxon's p agrees with an enumeration of signs, also with ties and zeros", () => {
  const differences = (most: number) =>
    fc.array(fc.integer({ min: -most, max: most }), { maxLength: 12, size: "max" });
  fc.assert(
    fc.property(fc.oneof(differences(3), differences(1000)), (values) => {
      assert.equal(signedRankTest(values).p, enumeratedP(values));
    }),
    { numRuns: 300 },
  );
});

Deno.test("an error of rounding makes no difference, and breaks no tie", () => {
  const noisy = [0.1 + 0.2 - 0.3, 0.1 + 0.2, -0.3, 1, 2, 3];
  assert.equal(signedRankTest(noisy).p, enumeratedP([0, 0.3, -0.3, 1, 2, 3]));
});

Deno.test("p is exact for 25 pairs, and close to the exact one beyond", () => {
  const rising = (length: number) => Array.from({ length }, (_, i) => i + 1);
  assert.deepEqual(signedRankTest(rising(25)), { p: 2 / 2 ** 25, sign: 1 });
  // Equal sizes make it the sign test. 25 heads or more in 40 tosses have a chance of 0.07693.
  const tosses = signedRankTest(rising(40).map((i) => i <= 25 ? -1 : 1));
  assert.ok(tosses.sign === -1 && Math.abs(tosses.p - 2 * 0.07693) < 0.04, String(tosses.p));
  // Printed tables give 137 as the greatest sum of ranks with p under 0.05, for 30 pairs.
  const withSum = (last: number) =>
    signedRankTest(rising(30).map((rank) => rank <= 15 || rank === last ? -rank : rank)).p;
  assert.ok(withSum(16) < 0.05 && withSum(18) > 0.05 && withSum(18) < 0.055);
});

Deno.test("Holm's correction multiplies by the tests that are left, and keeps the order", () => {
  assert.deepEqual(holm([0.25, 0.0625, 0.078125, 0.75]), [0.5, 0.25, 0.25, 0.75]);
  assert.deepEqual(holm([0.6, 0.7]), [1, 1]);
});
