// What the search does while no solution has been feasible. It works where the faults are, and since
// feasible routes may be far from short, it brings together customers from all over the map.
import { mayOverload } from "./constraints/loads";
import { lacksRoadOut, moveStretchAfter } from "./constraints/missing_roads";
import { Feature, has } from "./features";
import { current, working } from "./journal";
import { flawPrice, valueOf } from "./prices";
import { below, halvings } from "./random";
import { centres, isRouted, Stop } from "./records";
import { ruinAndRecreate } from "./ruin_and_recreate";

/** So many customers are looked at, in the hope of one at a fault. */
const LOOKS: i32 = 64;
/** While there are flaws, the temperature is at least this part of the price of one. */
const FLAW_HEAT: f64 = 0.25;

function isAtFault(customer: Stop): bool {
  if (!isRouted(customer)) return false;
  const route = customer.route;
  return route.excess > 0 || route.loneTrips > 0 || lacksRoadOut(customer) ||
    lacksRoadOut(customer.previous);
}

/** Gives whether the change is to be kept. */
export function mend(temperature: f64): bool {
  let customer = centres.at(below(centres.length));
  for (let looks = 1; looks < LOOKS && !isAtFault(customer); looks++) {
    customer = centres.at(below(centres.length));
  }
  const allowance = max(temperature, current().flaws > 0 ? FLAW_HEAT * flawPrice : 0) * halvings();
  const flawed = lacksRoadOut(customer) ? customer : customer.previous;
  // A stretch could part a pair.
  const canMove = has(Feature.MissingRoads) && !has(Feature.Pairs) && isRouted(customer) &&
    lacksRoadOut(flawed);
  if (canMove && below(2) == 0) {
    return moveStretchAfter(flawed) && valueOf(working()) <= valueOf(current()) + allowance;
  }
  return ruinAndRecreate(customer, below(5) > 0, allowance, mayOverload() ? Infinity : 0);
}
