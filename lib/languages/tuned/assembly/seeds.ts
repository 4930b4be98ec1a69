// Seed tours arrive in batches, since a call from JavaScript can cost as much as a small search.
import { TOUR, vertexCount } from "./memory";

export const SEED_WORDS: i32 = 8192;
const SEEDS: usize = memory.data(4 * SEED_WORDS + 16, 64);

/** Why the last batch stopped early, in the kernel's own terms. 0 if it did not. */
export let failure: i32 = 0;
let solve: () => i64 = (): i64 => 0;

export function fail(reason: i32): i64 {
  failure = reason;
  return 0;
}

export function seedsAddress(): usize {
  return SEEDS;
}

/** A kernel names its function for one tour when it is prepared. V8 then optimises that one alone. */
export function solveWith(chosen: () => i64): void {
  solve = chosen;
}

/** Makes each seed the tour in turn, and adds up the checksums. */
export function solveSeeds(count: i32): i64 {
  const bytes = (vertexCount + 1) << 2;
  let total: i64 = 0;
  failure = 0;
  for (let seed = 0; seed < count && !failure; seed++) {
    for (let offset = 0; offset < bytes; offset += 16) {
      v128.store(offset, v128.load(seed * bytes + offset, SEEDS), TOUR);
    }
    total += solve();
  }
  return total;
}
