import { Random } from "../../lib/base/statistics/random.ts";

/** Seeded draws from the standard normal distribution. */
export function normals(seed: number) {
  const random = new Random(seed);
  return () => Math.sqrt(-2 * Math.log(1 - random.next())) * Math.cos(2 * Math.PI * random.next());
}
