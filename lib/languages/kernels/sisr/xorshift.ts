// The random numbers of sisr: Marsaglia's 32-bit xorshift, which every language can follow exactly.

const FIRST_STATE = 2463534242;

export interface Xorshift {
  /** Starts a sequence that depends on the order of a seed tour's customers. */
  reseed(seed: Int32Array): void;
  /** A whole number from 0 to `limit - 1`. */
  below(limit: number): number;
}

export function xorshift(): Xorshift {
  // In a variable, a state that needs all 32 bits could be boxed at every step.
  const state = new Int32Array(1);

  const step = (): number => {
    let x = state[0];
    x ^= x << 13;
    x ^= x >>> 17;
    return state[0] = x ^ (x << 5);
  };

  return {
    reseed(seed: Int32Array): void {
      state[0] = FIRST_STATE;
      for (let i = 1; i < seed.length - 1; i++) state[0] = (step() + seed[i]) | 0 || 1;
    },
    below: (limit) => (step() >>> 1) % limit | 0,
  };
}
