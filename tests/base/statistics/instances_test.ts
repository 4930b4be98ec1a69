// Means over instances, against variances that were worked out with pencil and paper.
import assert from "node:assert/strict";
import { estimateChange, estimateOver } from "../../../lib/base/statistics/instances.ts";
import type { Estimate } from "../../../lib/base/statistics/student.ts";

const observe = (values: Record<string, number[]>) =>
  Object.entries(values).flatMap(([instance, own]) => own.map((value) => ({ instance, value })));

const figures = ({ mean, error }: Estimate) =>
  [mean, error!.variance, error!.degrees].map((one) => Number(one.toFixed(9)));

const over = (isDrawn: boolean, ...parts: Record<string, number[]>[]) =>
  figures(estimateOver(parts.map((one) => ({ observations: observe(one), weight: 1 })), isDrawn));

Deno.test("for instances like these, the variance is that of the instances' means", () => {
  // The means 1, 4, 4 and 7 have the variance 18 / 3, and their mean a quarter of that.
  assert.deepEqual(over(true, { a: [0, 2], b: [4], c: [4], d: [7] }), [4, 1.5, 3]);
});

Deno.test("on these instances, the variance is that of the repeats", () => {
  // The squares 2 and 8 have two degrees, so one value has the variance 5, and the mean of four 5 / 4.
  assert.deepEqual(over(false, { a: [0, 2], b: [10, 14] }), [6.5, 1.25, 2]);
});

Deno.test("benchmarks that move together count as one, and those that do not as two", () => {
  const rising = { a: [-3], b: [0], c: [3] };
  assert.deepEqual(over(true, rising, rising), [0, 3, 2]);
  // The means on the three instances are -1, -1 and 2.
  assert.deepEqual(over(true, rising, { a: [1], b: [-2], c: [1] }), [0, 1, 2]);
  // With no instance in common, they are taken to move together.
  assert.deepEqual(over(true, rising, { d: [-1], e: [0], f: [1] }), [0, 1.333333333, 2]);
});

Deno.test("a change has the variance of both its sides", () => {
  // One value has the variance (2 + 8) / 2, and each side is a mean of two.
  const change = estimateChange(observe({ a: [0, 2] }), observe({ a: [10, 14] }));
  assert.deepEqual(figures(change), [11, 5, 2]);
});
