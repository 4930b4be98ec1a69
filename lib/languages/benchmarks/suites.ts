// The generated instance sets. They are made when needed, so no file has to travel with the product.
import { GENERATED_DISTANCE_RULE, generateInstance } from "../../problem/generate.ts";
import type { Instance } from "../../problem/instance.ts";

const SIZES = [20, 40, 60];
/** Instances of each size. `paper` is the paper's design, and `bundled` is its beginning. */
export const SUITES = { bundled: 3, paper: 40 } as const;
export const SUITE_NAMES = Object.keys(SUITES) as (keyof typeof SUITES)[];

export interface NamedInstance {
  readonly name: string;
  readonly instance: Instance;
  /** Completes "Distances were ...". Like the fields below, it is part of no hash. */
  readonly distanceRule?: string;
  /** Completes "The capacity was ...", where a file's demands have a capacity that is not its own. */
  readonly capacityRule?: string;
  /** Of the routes in a solution file beside the instance, on this instance's matrix. */
  readonly bestKnownCost?: number;
  /** Without this, a stored best known cost may be that of another problem's routes. */
  readonly isBestKnownJudged?: boolean;
}

/** The file name that `generate` gives an instance. */
export function generatedName(n: number, seed: number): string {
  return `random-n${n}-s${seed}.txt`;
}

export function isGeneratedName(name: string): boolean {
  return /^random-n\d+-s\d+\.txt$/.test(name);
}

const seedAt = (n: number, index: number): number => 100 * n + 1 + index;

/** The name of `generatedAt(n, index)`. */
export function generatedNameAt(n: number, index: number): string {
  return generatedName(n, seedAt(n, index));
}

/** One of the endless row of instances of a size, counted from 0. Each suite is its beginning. */
export function generatedAt(n: number, index: number): NamedInstance {
  const instance = generateInstance({ n, seed: seedAt(n, index) });
  return { name: generatedNameAt(n, index), instance, distanceRule: GENERATED_DISTANCE_RULE };
}

export function* generateSuite(
  instancesPerSize: number,
  sizes: readonly number[] = SIZES,
): Generator<NamedInstance> {
  for (const n of sizes) {
    for (let index = 0; index < instancesPerSize; index++) yield generatedAt(n, index);
  }
}
