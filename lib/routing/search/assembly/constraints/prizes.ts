// Prizes. A customer that has one may be left out, which costs its prize. One on its own seldom pays
// for the way to a new area, so most iterations take in more than pay, and then drop those that do not.
import { distance, onRoad } from "../distances";
import { Feature, has } from "../features";
import { removed } from "../iteration";
import { lengthCost } from "../prices";
import { below, halvings } from "../random";
import { isRouted, Stop } from "../records";
import { takeOut } from "../ruin";
import { isGrouped } from "./groups";
import { isPaired } from "./pairs";

const MOST_INVITED: i32 = 40;
/** Each further step of optimism is half as likely. */
const OPTIMISM_STEP: f64 = 3;

/**
 * In this iteration, an optional customer is served if it costs less than so many times its prize.
 */
export let optimism: f64 = 1;

export function setOptimism(factor: f64): void {
  optimism = factor;
}

@inline
export function isOptional(customer: Stop): bool {
  return has(Feature.Prizes | Feature.Groups) && !customer.isRequired && !isGrouped(customer);
}

/** With that of its partner. */
@inline
export function prizeOf(customer: Stop): f64 {
  return has(Feature.Prizes)
    ? customer.prize + (isPaired(customer) ? customer.partner.prize : 0)
    : 0;
}

/** Adds to the removed customers some that were left out near the centre of the ruin. */
export function inviteLeftOut(centre: Stop): void {
  if (!has(Feature.Prizes)) return;
  optimism = below(4) > 0 ? 1 + OPTIMISM_STEP * halvings() : 1;
  let wanted = 1 + below(MOST_INVITED);
  for (let k = -1; k < centre.near.length && wanted > 0; k++) {
    const customer = k < 0 ? centre : centre.near.at(k);
    if (isRouted(customer) || customer.isSaved || !isOptional(customer)) continue;
    removed().push(customer);
    wanted--;
  }
}

/** What its route would save without it, short of being closed. */
@inline
function detourCost(stop: Stop): f64 {
  const type = stop.route.type;
  return lengthCost(
    type,
    onRoad(stop.lengthIn) + onRoad(stop.lengthOut) - distance(stop.previous, stop.next, type),
  );
}

/** Gives false if a route is then infeasible. */
export function dropUnprofitable(): bool {
  for (let i = removed().length - 1; has(Feature.Prizes) && i >= 0; i--) {
    const customer = removed().at(i);
    if (!isRouted(customer) || !isOptional(customer) || isPaired(customer)) continue;
    if (detourCost(customer) > customer.prize && !takeOut(customer)) return false;
  }
  return true;
}
