import assert from "node:assert/strict";
import { generateInstance, lns, orOpt, twoOpt } from "../../mod.ts";
import { rowsOf } from "../support/data.ts";

Deno.test("any form of matrix gives the same result, and the arguments are unchanged", () => {
  const instance = generateInstance({ n: 25, seeds: 1 });
  const rows = rowsOf(instance);
  const forms = [rows, rows.map((row) => Float64Array.from(row)), rows.flat(), instance.distances];
  const before = structuredClone({ forms, instance });
  for (const improve of [twoOpt, orOpt, lns]) {
    const expected = improve(instance, instance.tours);
    for (const form of forms) {
      assert.deepEqual(improve(form, instance.tours.slice(0, -1)), expected);
    }
  }
  assert.deepEqual({ forms, instance }, before);
});

Deno.test("an unsound matrix or tour is refused with the place", () => {
  assert.throws(() => twoOpt([[0, 1], [1]], [0, 1]), /row 1 has 1 entries, expected 2/);
  assert.throws(() => orOpt([[0, -1], [1, 0]], [0, 1]), /row 0, column 1 has the distance -1/);
  assert.throws(() => lns([0, 1, 1], [0, 1]), /found 3 entries/);
  assert.throws(() => lns([0, 1, 1, 0], [1, 0]), /the tour starts at 1/);
});
