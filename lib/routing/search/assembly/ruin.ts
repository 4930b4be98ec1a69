// Removes strings of consecutive customers from the routes around one customer.
import { working } from "./journal";
import { removeAfter } from "./links";
import { below } from "./random";
import { isDepot, nowhere, Stop, Stops, vertexCount } from "./records";
import { isInTime } from "./times";

/** These two are those of the benchmark, and remove 10 customers on average. */
const LONGEST_STRING: i32 = 10, STRING_BUDGET: i32 = 39;
/** They allow no more than 32, and one that was unassigned may join those. */
export const MOST_REMOVED: i32 = 64;

const REMOVED: usize = memory.data(4 * (1 + MOST_REMOVED));
const GAPS: usize = memory.data(4 * (1 + MOST_REMOVED));
const ANCHORS: usize = memory.data(4 * (1 + 3 * MOST_REMOVED));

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

/** The stop before a string of so many customers that has this one at a random place. */
@inline
function beforeString(customer: Stop, length: i32): Stop {
  let last = customer, lacking = length - 1;
  for (let on = below(length); on > 0 && !isDepot(last.next); on--, lacking--) last = last.next;
  let before = customer.previous;
  for (; lacking > 0 && !isDepot(before); lacking--) before = before.previous;
  return before;
}

/** Gives false if the route is now late. With rounded distances, a shortcut can be the longer way. */
@inline
function removeString(customer: Stop, longest: i32): bool {
  const route = customer.route, length = 1 + below(min(route.size, longest));
  const before = beforeString(customer, length);
  if (!route.isSaved) anchors().push(route.depot);
  if (!isDepot(before)) anchors().push(before);
  gaps().push(before);
  for (let i = 0, stop = before.next; i < length; i++, stop = stop.next) removed().push(stop);
  removeAfter(before, length);
  return isInTime(before);
}

/**
 * Takes one string from each route near the centre. Only where those are too few, as they are
 * among long routes, does a route lose more. Gives false if a route became late.
 */
export function ruin(centre: Stop): bool {
  removed().length = gaps().length = anchors().length = 0;
  const longest = min(LONGEST_STRING, (vertexCount - 1) / max(1, working().used));
  let strings = 1 + below(STRING_BUDGET - longest) / (longest + 1);
  for (let pass = 0; pass < 2; pass++) {
    for (let k = -1; k < centre.near.length; k++) {
      const customer = k < 0 ? centre : centre.near.at(k), route = customer.route;
      if (route == nowhere() || (route.isSaved && pass == 0)) continue;
      if (!removeString(customer, longest)) return false;
      if (--strings == 0) return true;
    }
  }
  return true;
}
