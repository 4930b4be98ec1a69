import { InputError, shownAs } from "../text/errors.ts";

export const MAX_RANDOM_SEED = 2 ** 32 - 1;

/** A bijection on 32-bit integers in which every input bit reaches every output bit. */
function scramble(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return (value ^ (value >>> 16)) >>> 0;
}

/** A seeded generator. It uses 32-bit integer arithmetic only, so every platform agrees. */
export class Random {
  readonly #key: number;
  #counter = 0;

  constructor(seed: number) {
    if (!Number.isInteger(seed) || seed < 0 || seed > MAX_RANDOM_SEED) {
      throw new InputError(`found ${shownAs("the seed", seed)}, expected 0 to ${MAX_RANDOM_SEED}`);
    }
    this.#key = scramble(seed + 0x9e3779b9);
  }

  /** A number in [0, 1). */
  next(): number {
    this.#counter = (this.#counter + 0x9e3779b9) | 0;
    return scramble(scramble(this.#counter) ^ this.#key) / 2 ** 32;
  }

  /** A whole number in [0, bound). */
  below(bound: number): number {
    return Math.floor(this.next() * bound);
  }

  /** Shuffles `items` in place. */
  shuffle<T>(items: { length: number; [index: number]: T }): void {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      const item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
  }
}
