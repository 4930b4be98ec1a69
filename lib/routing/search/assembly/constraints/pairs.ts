// Pairs. A pickup and its delivery are taken out together, and put back together on one route, at
// the places that pair_places.ts finds.
import { Feature, has } from "../features";
import { exists } from "../list";
import { isDepot, Stop } from "../records";

@inline
export function isPaired(stop: Stop): bool {
  return has(Feature.Pairs) && exists(stop.partner);
}

/** Where all pairs must be served, it is enough to see to their pickups. */
@inline
export function followsItsPickup(stop: Stop): bool {
  return isPaired(stop) && !stop.isPickup && !has(Feature.Prizes | Feature.Groups);
}

@inline
export function notePair(stop: Stop): void {
  if (!has(Feature.Pairs) || isDepot(stop)) return;
  stop.openPairs = stop.previous.openPairs;
  if (isPaired(stop)) stop.openPairs += stop.isPickup ? 1 : -1;
}

/** Whether a route can be cut after a stop with no pair parted. */
@inline
export function isBetweenPairs(stop: Stop): bool {
  return !has(Feature.Pairs) || stop.openPairs == 0;
}
