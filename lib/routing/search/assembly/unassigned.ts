// Finds places for the customers that no vehicle can take, by Christiaens and Vanden Berghe's way of
// doing with fewer vehicles. A customer that has often been unassigned may push out others that
// seldom have, or are smaller. So in time, the unassigned ones are those that are easy to place.
import { crossGaps } from "./crossing";
import { save } from "./journal";
import { orderRemoved } from "./order";
import { below } from "./random";
import { newStops, Stops, vertexCount } from "./records";
import { insertAnywhere, insertNearby } from "./recreate";
import { MOST_REMOVED, removed, ruin } from "./ruin";

/** The customers that are on no route. */
export let unassigned: Stops = changetype<Stops>(0);

export function reserveUnassigned(): void {
  unassigned = newStops(vertexCount + MOST_REMOVED);
}

/** Ruins around one of them, and recreates with it. Gives whether the change is to be kept. */
export function placeOneUnassigned(): bool {
  const count = unassigned.length, chosen = below(count), customer = unassigned.at(chosen);
  if (!ruin(customer) || !crossGaps(Infinity)) return false;
  save(customer);
  removed().push(customer);
  orderRemoved();
  const toBeat = customer.absences;
  let absences: f64 = 0;
  for (let i = 0; i < removed().length; i++) {
    const one = removed().at(i);
    if (insertNearby(one) || insertAnywhere(one)) continue;
    unassigned.push(one);
    absences += one.absences;
    one.absences += one.demand + 1;
  }
  // A tie is kept too, since it moves the spare capacity about.
  if (unassigned.length > count && absences > toBeat) {
    unassigned.length = count;
    return false;
  }
  unassigned.put(chosen, unassigned.at(--unassigned.length));
  return true;
}
