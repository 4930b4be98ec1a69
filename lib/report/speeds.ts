// A ratio of times turned round, so that 0.2 reads as "5 times as fast".
import type { Ratio } from "../statistics/ratio.ts";

export const AS_FAST = "times as fast";

export function inverseEnds([low, high]: readonly number[]): [low: number, high: number] {
  return [1 / high, 1 / low];
}

export function inverse({ ratio, interval, instances }: Ratio): Ratio {
  return { ratio: 1 / ratio, interval: interval && inverseEnds(interval), instances };
}
