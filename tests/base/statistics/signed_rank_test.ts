import assert from "node:assert/strict";
import * as fc from "fast-check";
import { holm, signedRankTest } from "../../../lib/base/statistics/signed_rank.ts";
import { total } from "../../support/arithmetic.ts";
import { enumeratedP } from "../../support/races.ts";

Deno.test("Wilcoxon's p agrees with an enumeration of signs, also with ties and zeros", async () => {
  const differences = (most: number) =>
    fc.array(fc.integer({ min: -most, max: most }), { maxLength: 12, size: "max" });
  await fc.assert(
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
  // How many sets of the ranks 1 to 30 have each sum.
  const sets = rising(30).reduce(
    (ways, rank) => ways.map((count, sum) => count + (ways[sum - rank] ?? 0)),
    [1, ...Array<number>(465).fill(0)],
  );
  for (const negatives of [12, 16, 20]) {
    const exact = 2 * total(sets.slice(0, total(rising(negatives)) + 1)) / 2 ** 30;
    const { p, sign } = signedRankTest(rising(30).map((rank) => rank > negatives ? -rank : rank));
    assert.ok(sign === -1 && Math.abs(p - exact) < 0.001 + 0.01 * exact, `${p}, not ${exact}`);
  }
});

Deno.test("Holm's correction multiplies by the tests that are left, and keeps the order", () => {
  assert.deepEqual(holm([0.25, 0.0625, 0.078125, 0.75]), [0.5, 0.25, 0.25, 0.75]);
  assert.deepEqual(holm([0.6, 0.7]), [1, 1]);
});

Deno.test("a very small p is not rounded to 0", () => {
  // z is 8.680, and the normal tail there is φ(z) / z × (1 - 1 / z²), to three digits.
  const z = 2524.5 / Math.sqrt(100 * 101 * 201 / 24);
  const expected = 2 * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / z * (1 - 1 / z ** 2);
  const { p } = signedRankTest(Array.from({ length: 100 }, (_, i) => i + 1));
  assert.ok(Math.abs(p / expected - 1) < 0.002, `${p}, not ${expected}`);
});
