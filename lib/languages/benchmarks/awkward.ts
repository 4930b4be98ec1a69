// Small instances on which a port is likely to go wrong, smallest first.
import { Random } from "../../base/statistics/random.ts";
import { withCustomers } from "../../problem/customers.ts";
import { generateInstance, withDrawnTours } from "../../problem/generate.ts";
import type { Instance } from "../../problem/instance.ts";
import type { NamedInstance } from "./suites.ts";

/** An entry of the matrix, from that of a random instance in the plane. */
type Shape = (distance: number, random: Random, isUpper: boolean) => number;

const SHAPES: Readonly<Record<string, Shape>> = {
  "plain": (distance) => distance,
  "ties": (distance) => 1000 * Math.round(distance / 4000),
  "asymmetric": (_, random) => 500 + random.below(9000),
  "off-by-one": (distance, random, isUpper) =>
    1000 * Math.round(distance / 1000) + (isUpper ? random.below(2) : 0),
  "past-32-bits": (distance) => 35_000 * distance,
  "far-apart": (distance) => 499_000_000 + distance,
};
const CASES: readonly (readonly [n: number, seeds: number, shapes: string])[] = [
  [2, 1, "plain"],
  [3, 4, "ties asymmetric"],
  [4, 8, "asymmetric"],
  [6, 30, "ties asymmetric"],
  [9, 60, "past-32-bits far-apart"],
  [14, 20, "ties off-by-one"],
  [24, 6, "ties asymmetric"],
  [66, 2, "plain"],
];

export function* awkwardInstances(): Generator<NamedInstance> {
  for (const [n, seeds, shapes] of CASES) {
    for (const shape of shapes.split(" ")) {
      const random = new Random(n);
      const distances = generateInstance({ n, seeds: 0, seed: n }).distances.map((distance, arc) =>
        arc % (n + 1) === 0 ? 0 : SHAPES[shape](distance, random, arc % n > arc / n)
      );
      const instance = withDrawnTours({ n, distances }, seeds, random);
      yield {
        name: `${shape}-n${n}.txt`,
        instance: shape === "past-32-bits" ? withHugeLoads(instance) : tight(instance),
      };
    }
  }
}

/** With room for about three customers, even a tiny instance has several routes. */
function tight(instance: Instance): Instance {
  return instance.n > 14
    ? instance
    : { ...instance, loads: { ...withCustomers(instance).loads, capacity: 18 } };
}

function withHugeLoads(instance: Instance): Instance {
  const { loads: { capacity, demands }, windows } = withCustomers(tight(instance));
  const [unit, delay] = [2 ** 31, 2 ** 33];
  const later = (times: ArrayLike<number>): number[] => Array.from(times, (time) => time + delay);
  return {
    ...instance,
    loads: { capacity: capacity * unit, demands: Array.from(demands, (demand) => demand * unit) },
    windows: { ...windows, open: later(windows.open), close: later(windows.close) },
  };
}
