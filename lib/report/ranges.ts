// An overall ratio is never shown alone, since the benchmarks disagree by far more than their noise.
import { type BenchmarkRatio, rangeOf } from "../analysis/comparison.ts";
import { formatNumber } from "./format.ts";

/** "1.20 to 1.99", or nothing for a single benchmark. `asSpeed` turns the ratios upside down. */
export function formatRange(parts: readonly BenchmarkRatio[], asSpeed: boolean = false): string {
  const ends = rangeOf(parts)?.map(({ ratio }) => ratio.ratio) ?? [];
  return (asSpeed ? ends.reverse().map((end) => 1 / end) : ends).map(formatNumber).join(" to ");
}

/** "from 1.20 on maxflow to 1.99 on espprc". With `asSpeed`, the figures say how many times as fast. */
export function rangeInWords(parts: readonly BenchmarkRatio[], asSpeed: boolean = false): string {
  const range = rangeOf(parts);
  if (!range) return "";
  const [least, greatest] = (asSpeed ? range.toReversed() : range).map(({ benchmark, ratio }) =>
    `${formatNumber(asSpeed ? 1 / ratio.ratio : ratio.ratio)} on ${benchmark}`
  );
  return `from ${least} to ${greatest}`;
}
