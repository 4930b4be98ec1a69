import assert from "node:assert/strict";
import type { Ratio } from "../../../lib/base/statistics/ratio.ts";
import { SteadyEstimator } from "../../../lib/languages/analysis/steady.ts";
import { pacedRatio } from "../../../lib/languages/analysis/warm_up.ts";
import type { Launch, Trace } from "../../../lib/languages/results/launch.ts";
import { coverageOf, SCENARIOS } from "../../../scripts/validate/coverage.ts";
import { normals } from "../../support/random.ts";

const SERIES = { benchmark: "lns", n: 20, cpu: "A" };

const slice = (seconds: number) => ({
  first: 0,
  count: 10,
  seconds,
  pacerSeconds: 1,
  otherThreadSeconds: 0,
});

/** A launch in which each takes some factor of the first one's time. */
function launchOf(factors: Record<string, number>, changes: Partial<Launch> = {}): Launch {
  const traces = Object.entries(factors).map(([implementation, factor]): Trace => ({
    implementation,
    isSettled: true,
    warmUp: [slice(factor)],
    steady: [slice(factor)],
  }));
  const rest = {
    instance: "i",
    seeds: 100,
    hash: "h",
    repeat: 1,
    mismatches: [],
    seconds: 1,
    spent: 1,
  };
  return { ...SERIES, ...rest, traces, ...changes };
}

function steadySet(launches: Launch[]) {
  return new SteadyEstimator(launches, { isSound: () => true });
}

const repeated = (factors: number[], changes = {}) =>
  factors.map((b, i) => launchOf({ a: 1, b }, { repeat: i + 1, ...changes }));
const rounded = (...values: number[]) => values.map((value) => Number(value.toFixed(4)));

Deno.test("an interval is Student's on the logarithms, and needs three launches", () => {
  // The logarithms are 0, 1 and 2 times ln 2, so the margin is a factor of 2^(4.303 / sqrt 3).
  const { ratio, interval } = steadySet(repeated([1, 2, 4])).ratio("b", "a", [SERIES])!;
  assert.deepEqual(rounded(ratio, ...interval!), rounded(2, 2 / 5.595, 2 * 5.595));
  assert.equal(steadySet(repeated([1, 4])).ratio("b", "a", [SERIES])!.interval, undefined);
});

Deno.test("a launch's ratio is of totals, with a tuned kernel's preparation spread over the seeds", () => {
  const { traces: [pacer, tuned], ...rest } = launchOf({ a: 1, b: 1 });
  // 20 of the 100 seeds take 1 + 5 seconds against 2, and carry a fifth of the preparation.
  const trace: Trace = { ...tuned, steady: [slice(1), slice(5)], preparation: 10 };
  assert.equal(pacedRatio({ ...rest, traces: [pacer, trace] }, trace), 4);
});

Deno.test("sizes and CPU models are never pooled, and a time of 0 has no ratio", () => {
  const set = steadySet([
    ...repeated([2]),
    ...repeated([3], { n: 40 }),
    ...repeated([5], { cpu: "B" }),
  ]);
  const ratios = set.settings.map((setting) =>
    set.ratio("b", "a", [{ ...SERIES, ...setting }])!.ratio
  );
  assert.deepEqual(rounded(...ratios), [2, 3, 5]);
  assert.equal(steadySet(repeated([0])).ratio("b", "a", [SERIES]), undefined);
});

Deno.test("two that never shared a launch are compared through the pacer", () => {
  const set = steadySet([launchOf({ a: 1, b: 2 }), launchOf({ a: 1, c: 6 })]);
  assert.deepEqual(rounded(set.ratio("c", "b", [SERIES])!.ratio), [3]);
  assert.equal(set.figuresOf("a", "a", SERIES)!.launches, 1);
});

const TRIALS = 2000;
const TRUE_RATIO = 1.7;

function assertCoverage(experiment: () => Ratio, most = 0.965) {
  const covered = Array.from({ length: TRIALS }, experiment)
    .filter(({ interval }) => interval![0] <= TRUE_RATIO && TRUE_RATIO <= interval![1]).length /
    TRIALS;
  assert.ok(covered > 0.935 && covered < most, `covered ${covered}`);
}

function draws(seed: number) {
  const normal = normals(seed);
  return (count: number, spread: number) =>
    Array.from({ length: count }, () => TRUE_RATIO * Math.exp(spread * normal()));
}

for (const launches of [3, 4, 12]) {
  Deno.test(`steady intervals are right 95% of the time on ${launches} launches`, () => {
    const draw = draws(launches);
    assertCoverage(() => steadySet(repeated(draw(launches, 0.1))).ratio("b", "a", [SERIES])!);
  });
}

Deno.test("so are overall intervals, on benchmarks whose noise differs", () => {
  const draw = draws(1);
  const spreads = Object.entries({
    "lns": 0.02,
    "maxflow": 0.1,
    "espprc": 0.05,
    "espprc-index": 0.2,
  });
  assertCoverage(
    () =>
      steadySet(spreads.flatMap(([benchmark, spread]) => repeated(draw(4, spread), { benchmark })))
        .ratio("b", "a", spreads.map(([benchmark]) => ({ ...SERIES, benchmark })))!,
    0.975,
  );
});

/** On each instance, one launch for each logarithm. */
const onInstances = (logs: number[][], benchmark = "lns") =>
  logs.flatMap((own, i) => repeated(own.map(Math.exp), { instance: `i${i}`, benchmark }));

/** The logarithm of the ratio, and how far its interval reaches. */
function logsOf({ ratio, interval }: Ratio) {
  return [Math.log(ratio), Math.log(interval![1] / ratio)].map((value) => value.toFixed(3));
}
const fixed = (...values: number[]) => values.map((value) => value.toFixed(3));

Deno.test("on given instances, each weighs the same, and only the repeats make the interval", () => {
  // The means are 0.1 and 1.1. The squares within add up to 0.04, on 3 degrees of freedom.
  const set = steadySet(onInstances([[0, 0.1, 0.2], [1, 1.2]]));
  assert.deepEqual(
    logsOf(set.ratio("b", "a", [SERIES])!),
    fixed(0.6, 3.182 * Math.sqrt(0.04 / 3 * (1 / 3 + 1 / 2) / 4)),
  );
  const { instanceRange, dependsOnInstance } = set.figuresOf("b", "a", SERIES)!;
  assert.deepEqual([fixed(...instanceRange!.map(Math.log)), dependsOnInstance], [
    fixed(0.1, 1.1),
    true,
  ]);
});

Deno.test("with no repeats the instances make the interval, and benchmarks that share them add nothing", () => {
  const logs = [[0], [0.3], [0.6]], margin = 4.303 * 0.3 / Math.sqrt(3);
  const overall = (others: number[][], isDrawn: boolean) => {
    const launches = [...onInstances(logs), ...onInstances(others, "maxflow")];
    return new SteadyEstimator(launches, { isSound: () => true, isDrawn })
      .ratio("b", "a", [SERIES, { ...SERIES, benchmark: "maxflow" }])!;
  };
  for (const isDrawn of [false, true]) {
    assert.deepEqual(logsOf(overall(logs, isDrawn)), fixed(0.3, margin));
    // The instances' means over the two benchmarks are 0.15, 0.15 and 0.6.
    assert.deepEqual(logsOf(overall([[0.3], [0], [0.6]], isDrawn)), fixed(0.3, 4.303 * 0.15));
  }
});

for (const [name, scenario] of Object.entries(SCENARIOS)) {
  Deno.test(`intervals hold the truth at least 93% of the time: ${name}`, () => {
    const { onOne, overall, widest } = coverageOf(scenario, 1000);
    assert.ok(onOne >= 0.93 && overall >= 0.93, `covered ${onOne} and ${overall}`);
    assert.ok(widest <= (scenario.precision ?? Infinity) + 1e-9, `reached ${widest}%`);
  });
}

Deno.test("where placement has no effect, they are also no wider than they need to be", () => {
  for (const name of Object.keys(SCENARIOS).filter((name) => /precision|2 with 10/.test(name))) {
    const { onOne, overall } = coverageOf({ ...SCENARIOS[name], placementSpread: 0 }, 2000);
    const most = name.endsWith("precision 2") ? 0.985 : 0.97;
    assert.ok(
      [onOne, overall].every((one) => one >= 0.93 && one < most),
      `${name}: ${onOne}, ${overall}`,
    );
  }
});
