// Random numbers from a 64-bit linear congruential generator, of which only the top half is used.
import { vertexCount } from "./records";

let state: u64 = 0;

export function reseed(seed: u32): void {
  state = <u64> seed * 0x9e3779b97f4a7c15;
}

@inline
function draw(): u64 {
  return (state = state * 6364136223846793005 + 1442695040888963407) >> 32;
}

/** A whole number from 0 to `limit - 1`. */
@inline
export function below(limit: i32): i32 {
  return <i32> (draw() * <u64> limit >> 32);
}

/**
 * True one time in so many. A tiny problem has few other ways to vary, so there it is true more
 * often.
 */
@inline
export function seldom(times: i32): bool {
  return below(min(times, vertexCount)) == 0;
}

/** A number that is above x with a chance of about 2 to the power of -x. */
@inline
export function halvings(): f64 {
  return <f64> clz(<u32> draw()) + <f64> below(256) / 256;
}
