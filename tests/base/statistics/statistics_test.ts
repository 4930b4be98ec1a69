import assert from "node:assert/strict";
import { quartiles } from "../../../lib/base/statistics/quartiles.ts";
import { estimateRatio, isDifferent, type Ratio } from "../../../lib/base/statistics/ratio.ts";
import { meanDifference } from "../../../lib/base/statistics/welch.ts";
import { performanceProfiles, timeRatio } from "../../../mod.ts";
import { normals } from "../../support/random.ts";

Deno.test("a ratio is the geometric mean of the ratios of median times", () => {
  // The medians are 2, 12 and 2 against 1, 3 and 2. The cube root of 2 × 4 × 1 is 2.
  const { ratio, instances } = timeRatio([[2, 1, 90], 12, 2], [1, [3, 3, 1], 2]);
  assert.deepEqual([ratio.toFixed(9), instances], ["2.000000000", 3]);
});

Deno.test("one run has no interval, and a time of 0 has no ratio", () => {
  assert.equal(timeRatio([2], [1]).interval, undefined);
  assert.deepEqual(timeRatio([0, 6, 1], [1, 2, 0]), { ratio: Math.exp(Math.log(3)), instances: 1 });
  assert.throws(() => timeRatio([0], [1]), /too short to measure/);
  assert.deepEqual(performanceProfiles({ a: [0, 1], b: [5, 2] }).b, [{ factor: 2, fraction: 1 }]);
});

Deno.test("quartiles interpolate between neighbours", () => {
  // With four values, the quartiles lie 0.75, 1.5 and 2.25 places above the first.
  const expected = { least: 1, lower: 1.75, median: 3, upper: 5, greatest: 8 };
  assert.deepEqual(quartiles([8, 1, 4, 2]), expected);
});

Deno.test("a profile steps at each ratio to the best, and never reaches a failure", () => {
  // The best times are 1, 2, 4 and none.
  const profiles = performanceProfiles({
    a: [1, 6, 4, Infinity],
    b: [2, 2, Infinity, Infinity],
  });
  assert.deepEqual(profiles, {
    a: [{ factor: 1, fraction: 0.5 }, { factor: 3, fraction: 0.75 }],
    b: [{ factor: 1, fraction: 0.25 }, { factor: 2, fraction: 0.5 }],
  });
});

const TRIALS = 600;
const DESIGNS = [[3, 3, 1], [6, 2, 1], [40, 1, 1], [1, 5, 1], [6, 2, 4]];

for (const [instances, repeats, benchmarks] of DESIGNS) {
  const design = `${instances} instances, ${repeats} repeats and ${benchmarks} benchmarks`;
  Deno.test(`intervals are right about 95% of the time on ${design}`, () => {
    const normal = normals(instances + benchmarks);
    const times = (factor: number) =>
      new Map(Array.from({ length: instances }, (_, i) => [
        String(i),
        Array.from({ length: repeats }, () => factor * (i + 1) * Math.exp(0.2 * normal())),
      ]));
    const shareOf = (factor: number, holds: (ratio: Ratio) => boolean) =>
      Array.from({ length: TRIALS }, () =>
        estimateRatio(
          Array.from({ length: benchmarks }, () => ({ times: times(factor), baseline: times(1) })),
        )!).filter(holds).length / TRIALS;

    const covered = shareOf(1.7, ({ interval }) => interval![0] <= 1.7 && 1.7 <= interval![1]);
    const falseAlarms = shareOf(1, isDifferent);
    assert.ok(covered > 0.92 && covered < 0.98, `covered ${covered}`);
    assert.ok(falseAlarms > 0.02 && falseAlarms < 0.08, `false alarms ${falseAlarms}`);
  });
}

Deno.test("Welch's interval keeps the fraction of its degrees of freedom", () => {
  const { interval } = meanDifference([{ first: [1, 1.2], second: [2, 2.21] }]);
  assert.deepEqual(interval!.map((end) => end.toFixed(2)), ["-1.63", "-0.38"]);
});
