// One note for all the parts of a file that no benchmark uses.

const MOST_LISTED = 12;

export const FLEET = "the fleet's size";
export const PAIRING = "the pairing of pickups with deliveries";
export const NEGATIVE_DEMANDS = "a delivery's negative demand (it counts as 0)";

/** One note that lists the parts, or none. A part that is false is not in the file. */
export function ignoredNotes(parts: readonly (string | false | undefined)[]): string[] {
  const listed = [...new Set(parts)].filter((part) => typeof part === "string");
  if (listed.length === 0) return [];
  const more = listed.length - MOST_LISTED;
  return [
    `ignored: ${listed.slice(0, MOST_LISTED).join(", ")}${more > 0 ? `, and ${more} more` : ""}`,
  ];
}
