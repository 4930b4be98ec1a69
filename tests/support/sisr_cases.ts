// Instances for the whole solver: those with known answers, and those made to trip a port up.
import { join } from "node:path";
import { generateInstance, type Instance } from "../../mod.ts";
import { DATA, load, PUBLISHED, readRecords } from "./data.ts";
import { hugeAmounts } from "./naive_routes.ts";

export interface SearchCase {
  readonly name: string;
  readonly instance: Instance;
  readonly stageLength: number;
}

/** The rows of sisr.csv on our own test cases, or else those on published files. */
export function knownSearches(isPublished: boolean) {
  return readRecords(DATA, "sisr.csv")
    .filter(({ file }) => file.startsWith("cases/") !== isPublished)
    .map(({ file, seeds, R, sisr, least }) => {
      const instance = load(join(isPublished ? PUBLISHED : DATA, file), { seeds: Number(seeds) });
      // A file with no tours of its own has the one seed 0, 1, 2 and so on.
      if (file.endsWith(".vrp")) instance.tours.forEach((_, i, tour) => tour[i] = i % instance.n);
      const expected = { checksum: Number(sisr), leastCost: Number(least) };
      return { name: `${file}, R = ${R}`, instance, stageLength: Number(R), expected };
    });
}

/** A search found this start of a tour, which takes the state of the random numbers to 0. */
export const TO_ZERO = [1, 58, 62, 61, 37, 42];

function shaped(
  n: number,
  distance: (from: number, to: number) => number,
  capacity: number,
  demand: (customer: number) => number,
): Instance {
  return {
    ...generateInstance({ n, seeds: 2 }),
    distances: new Int32Array(n * n).map((_, arc) => distance(Math.floor(arc / n), arc % n)),
    loads: { capacity, demands: new Float64Array(n).map((_, v) => v && demand(v)) },
  };
}

export function awkwardSearches(): SearchCase[] {
  const scattered = (u: number, v: number) => (u * 7919 + v * v * 104729 + 13) % 1009;
  const long = shaped(70, scattered, 40, (v) => v % 3);
  const others = [...Array(70).keys()].filter((v) => v > 0 && !TO_ZERO.includes(v));
  long.tours.set([...TO_ZERO, ...others], 1);
  return Object.entries({
    "one customer, and a diagonal": shaped(2, scattered, 5, () => 5),
    "ties, and no capacity": shaped(13, (u, v) => scattered(u, v) % 3, 0, () => 0),
    "full vehicles, and routes that empty": shaped(15, scattered, 6, (v) => v % 7),
    "sums past 32 bits": hugeAmounts(),
    "long routes, and a state of 0": long,
  }).map(([name, instance]) => ({ name, instance, stageLength: 3 }));
}
