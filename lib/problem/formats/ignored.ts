// One note for all the parts of a file that are not used.

const MOST_LISTED = 12;

/** A part of a file, in words. One that is false is not in the file. */
export type Part = string | false | undefined | { readonly benchmarksIgnore: string };

/** A part that the benchmarks ignore, and that a problem keeps. */
export function benchmarksIgnore(part: string): Part {
  return { benchmarksIgnore: part };
}

export const FLEET: Part = benchmarksIgnore("the fleet's size");
export const PAIRING = "the pairing of pickups with deliveries";
export const NEGATIVE_DEMANDS = "a delivery's negative demand (it counts as 0)";

/** One note that lists the parts that nothing uses, or none. */
export function ignoredNotes(parts: readonly Part[]): string[] {
  const listed = [...new Set(parts)].filter((part) => typeof part === "string");
  if (listed.length === 0) return [];
  const more = listed.length - MOST_LISTED;
  return [
    `ignored: ${listed.slice(0, MOST_LISTED).join(", ")}${more > 0 ? `, and ${more} more` : ""}`,
  ];
}

/** The same, with the parts that only the benchmarks ignore. */
export function ignoredByBenchmarks(parts: readonly Part[]): string[] {
  return ignoredNotes(parts.map((part) => typeof part === "object" ? part.benchmarksIgnore : part));
}
