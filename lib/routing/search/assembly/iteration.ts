// What one iteration has taken out, and where.
import { Stops } from "./records";

/** The strings take no more than 32. Their partners, and 40 that were left out, may join those. */
export const MOST_REMOVED: i32 = 256;
export const MOST_ANCHORS: i32 = 3 * MOST_REMOVED;

const REMOVED: usize = memory.data(4 * (1 + MOST_REMOVED));
const GAPS: usize = memory.data(4 * (1 + MOST_REMOVED));
const ANCHORS: usize = memory.data(4 * (1 + MOST_ANCHORS));

@inline
export function removed(): Stops {
  return changetype<Stops>(REMOVED);
}

/** The stop before each string. */
@inline
export function gaps(): Stops {
  return changetype<Stops>(GAPS);
}

/** Every removed customer is tried beside these: the gaps, and the depots of the ruined routes. */
@inline
export function anchors(): Stops {
  return changetype<Stops>(ANCHORS);
}
