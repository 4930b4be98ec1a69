// Finds places for the customers that no vehicle can take, by Christiaens and Vanden Berghe's way of
// doing with fewer vehicles. A customer that has often been unassigned may push out others that
// seldom have. So in time, the unassigned ones are those that are easy to place.
import { mayOverload } from "./constraints/loads";
import { isPaired } from "./constraints/pairs";
import { dropEmptyTrips, offerTrips } from "./constraints/trips";
import { crossGaps } from "./crossing";
import { MOST_REMOVED, removed } from "./iteration";
import { newList } from "./list";
import { orderRemoved } from "./order";
import { below } from "./random";
import { Stop, Stops, vertexCount } from "./records";
import { firstReach, Outcome, Reach, serve } from "./recreate";
import { ruin } from "./ruin";
import { shakeVehicle } from "./vehicle_changes";

/**
 * After so many failures, a customer may overload a vehicle, if no solution has been feasible yet.
 */
const FAILURES_BEFORE_OVERLOAD: f64 = 10;

/** The customers that are on no route, but must be, or whose group must be. */
export let unassigned: Stops = changetype<Stops>(0);

export function reserveUnassigned(): void {
  unassigned = newList<Stop>(vertexCount + MOST_REMOVED);
}

/** What a failure adds to its absences. */
@inline
function weightOf(customer: Stop): f64 {
  return customer.demand + 1;
}

function place(customer: Stop, reach: Reach, isMending: bool): Outcome {
  const outcome = serve(customer, reach, 0, Infinity);
  if (outcome != Outcome.NoPlace) return outcome;
  const hasOftenFailed = customer.absences > FAILURES_BEFORE_OVERLOAD * weightOf(customer);
  return serve(
    customer,
    Reach.Everywhere,
    isMending && mayOverload() && hasOftenFailed ? Infinity : 0,
    Infinity,
  );
}

/**
 * Ruins around one of them, and recreates with it. Gives whether the change is to be kept. `isMending`
 * says that no solution has been feasible yet.
 */
export function placeOneUnassigned(isMending: bool): bool {
  const count = unassigned.length, chosen = below(count), customer = unassigned.at(chosen);
  const centre = isPaired(customer) && below(2) == 0 ? customer.partner : customer;
  if (!ruin(centre, isMending && below(4) == 0) || !crossGaps(Infinity, 0) || !shakeVehicle()) {
    return false;
  }
  offerTrips();
  removed().push(customer);
  orderRemoved();
  const toBeat = customer.absences;
  let absences: f64 = 0, outcome = Outcome.Done;
  for (
    let i = 0, reach = firstReach();
    i < removed().length && outcome != Outcome.Broken;
    i++, reach = Reach.Near
  ) {
    const one = removed().at(i);
    outcome = place(one, reach, isMending);
    if (outcome != Outcome.NoPlace) continue;
    unassigned.push(one);
    absences += one.absences;
    one.absences += weightOf(one);
  }
  // A tie is kept too, since it moves the spare capacity about.
  const isWorse = unassigned.length > count &&
    (absences > toBeat || unassigned.length > vertexCount);
  if (isWorse || outcome == Outcome.Broken) {
    unassigned.length = count;
    return false;
  }
  dropEmptyTrips();
  unassigned.put(chosen, unassigned.at(--unassigned.length));
  return true;
}
