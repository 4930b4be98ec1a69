// Removes strings of consecutive customers from the routes around one customer.
import { isPaired } from "./constraints/pairs";
import { Feature, has } from "./features";
import { anchors, gaps, removed } from "./iteration";
import { working } from "./journal";
import { unlinkBetween, unlinkStop } from "./links";
import { below } from "./random";
import { centres, isCustomer, isRouted, Stop } from "./records";
import { settle, settleGap } from "./settle";

/** These two are Christiaens and Vanden Berghe's, and remove 10 customers on average. */
const LONGEST_STRING: i32 = 10, STRING_BUDGET: i32 = 39;
const LONGEST_SCATTERED: i32 = 3;

/**
 * Gives false if its route is now infeasible. With rounded distances, a shortcut can be the longer
 * way.
 */
export function takeOut(customer: Stop): bool {
  const before = customer.previous;
  unlinkStop(customer);
  return settleGap(before);
}

/** Removes up to so many customers of one trip, with this one at a random place among them. */
@inline
function removeString(customer: Stop, length: i32): bool {
  const route = customer.route, start = removed().length;
  let before = customer.previous, after = customer.next, lacking = length - 1;
  for (let on = below(length); on > 0 && isCustomer(after); on--, lacking--) after = after.next;
  for (; lacking > 0 && isCustomer(before); lacking--) before = before.previous;
  for (; lacking > 0 && isCustomer(after); lacking--) after = after.next;
  if (!route.isSaved) anchors().push(route.depot);
  if (before != route.depot) anchors().push(before);
  gaps().push(before);
  for (let stop = before.next; stop != after; stop = stop.next) removed().push(stop);
  unlinkBetween(before, after);
  if (!has(Feature.Pairs)) return settleGap(before);
  for (let i = start, end = removed().length; i < end; i++) {
    const partner = removed().at(i).partner;
    if (!isPaired(removed().at(i)) || !isRouted(partner)) continue;
    removed().push(partner);
    unlinkStop(partner);
  }
  return settle(route);
}

/**
 * Takes one string from each route near the centre. Only where those are too few, as they are among
 * long routes, does a route lose more. A scattered ruin takes short strings, and all but the first
 * from anywhere. Gives false if a route became infeasible.
 */
export function ruin(centre: Stop, isScattered: bool): bool {
  removed().length = gaps().length = anchors().length = 0;
  const meanSize = max(1, centres.length / max(1, working().used));
  const longest = min(isScattered ? LONGEST_SCATTERED : LONGEST_STRING, meanSize);
  let strings = isScattered ? 2 + below(3) : 1 + below(STRING_BUDGET - longest) / (longest + 1);
  for (let pass = 0; pass < 2; pass++) {
    for (let k = -1; k < centre.near.length; k++) {
      const customer = k < 0
        ? centre
        : isScattered
        ? centres.at(below(centres.length))
        : centre.near.at(k);
      const route = customer.route;
      if (!isRouted(customer) || (route.isSaved && pass == 0)) continue;
      if (!removeString(customer, 1 + below(min(route.size, longest)))) return false;
      if (--strings == 0) return true;
    }
  }
  return true;
}
