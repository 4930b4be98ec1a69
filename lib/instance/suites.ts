// The generated instance sets. They are made when needed, so no file has to travel with the product.
import { generateInstance } from "./generate.ts";
import type { Instance } from "./instance.ts";

const SIZES = [20, 40, 60];
/** Instances of each size. `paper` is the paper's design, and `bundled` is its beginning. */
export const SUITES: ReadonlyMap<string, number> = new Map([["bundled", 3], ["paper", 40]]);

export interface NamedInstance {
  readonly name: string;
  readonly instance: Instance;
}

/** The file name that `generate` gives an instance. */
export function generatedName(n: number, seed: number): string {
  return `random-n${n}-s${seed}.txt`;
}

export function* generateSuite(suite: string): Generator<NamedInstance> {
  for (const n of SIZES) {
    for (let seed = 100 * n + 1; seed <= 100 * n + SUITES.get(suite)!; seed++) {
      yield { name: generatedName(n, seed), instance: generateInstance({ n, seed }) };
    }
  }
}
