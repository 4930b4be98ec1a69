import * as fc from "fast-check";
import { Random } from "../../lib/base/statistics/random.ts";
import { withDrawnTours } from "../../lib/problem/generate.ts";

export const SEEDED = { seed: 2107 };

const SHAPES = ["plane", "symmetric", "off by one", "asymmetric", "outliers"] as const;
export type Shape = typeof SHAPES[number];

interface Wanted {
  sizes: fc.Arbitrary<number>;
  shapes?: readonly Shape[];
  seeds?: number;
}

/** Instances with many ties and zeros when `longest` is small, and up to the greatest distance. */
export function instances({ sizes, shapes = SHAPES, seeds = 3 }: Wanted) {
  return fc.record({
    n: sizes,
    shape: fc.constantFrom(...shapes),
    longest: fc.constantFrom(
      0,
      1,
      3,
      20,
      255,
      14_000,
      16_383,
      16_384,
      70_000,
      5_000_000,
      500_000_000,
    ),
    hasDiagonal: fc.boolean(),
    seed: fc.nat(),
  }).map(({ n, shape, longest, hasDiagonal, seed }) => {
    const random = new Random(seed);
    const draw = () => random.below(longest + 1);
    const points = Array.from({ length: n }, () => [random.below(12), random.below(12)]);
    const distances = new Int32Array(n * n);
    for (let i = 0; i < n; i++) {
      if (hasDiagonal) distances[i * n + i] = draw();
      for (let j = 0; j < i; j++) {
        const apart = Math.hypot(points[i][0] - points[j][0], points[i][1] - points[j][1]);
        let there = shape === "symmetric" || shape === "asymmetric"
          ? draw()
          : Math.floor(longest * apart / 16);
        if (shape === "outliers" && random.below(10) === 0) there = 500_000_000;
        let back = shape === "asymmetric" ? draw() : there;
        if (shape === "off by one" && random.below(8) === 0) back++;
        [distances[i * n + j], distances[j * n + i]] = [there, back];
      }
    }
    return withDrawnTours({ n, distances }, seeds, random);
  });
}

/** With demands from none to a whole vehicle's, and windows from hopeless to never binding. */
export function routingInstances(wanted: Wanted) {
  return fc.record({
    instance: instances(wanted),
    capacity: fc.constantFrom(0, 1, 7, 60, 400_000_000_000),
    share: fc.constantFrom(0, 0.2, 0.5, 1),
    day: fc.constantFrom(0, 10, 1000, 50_000, 200_000_000_000),
    seed: fc.nat(),
  }).map(({ instance, capacity, share, day, seed }) => {
    const random = new Random(seed);
    const each = (draw: (v: number) => number) =>
      new Float64Array(instance.n).map((_, v) => draw(v));
    const demands = each((v) =>
      v && (random.below(12) === 0 ? capacity : random.below(share * capacity + 1))
    );
    const open = each(() => random.below(day + 1));
    const close = each((v) => open[v] + random.below(day + 1));
    const service = each((v) => v && random.below(day / 10 + 1));
    return { ...instance, loads: { capacity, demands }, windows: { open, close, service } };
  });
}
