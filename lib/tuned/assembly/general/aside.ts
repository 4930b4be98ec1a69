// Finds places for the customers that the fleet has no room for, by Christiaens and Vanden Berghe's
// way of doing with fewer vehicles. A customer that has often been left aside may push out others
// that seldom have, or are smaller. So in time, those left aside are the ones that are easy to place.
import { crossGaps } from "./crossing";
import { save } from "./journal";
import { orderRemoved } from "./order";
import { below } from "./random";
import { newStops, Stops, vertexCount } from "./records";
import { insertAnywhere, insertNearby } from "./recreate";
import { MOST_REMOVED, removed, ruin } from "./ruin";

/** The customers that are on no route. */
export let aside: Stops = changetype<Stops>(0);

export function reserveAside(): void {
  aside = newStops(vertexCount + MOST_REMOVED);
}

/** Ruins around one of them, and recreates with it. Gives whether the change is to be kept. */
export function placeOneAside(): bool {
  const count = aside.length, chosen = below(count), customer = aside.at(chosen);
  if (!ruin(customer) || !crossGaps(Infinity)) return false;
  save(customer);
  removed().push(customer);
  orderRemoved();
  const toBeat = customer.absences;
  let absences: f64 = 0;
  for (let i = 0; i < removed().length; i++) {
    const one = removed().at(i);
    if (insertNearby(one) || insertAnywhere(one)) continue;
    aside.push(one);
    absences += one.absences;
    one.absences += one.demand + 1;
  }
  // A tie is kept too, since it moves the free room about.
  if (aside.length > count && absences > toBeat) {
    aside.length = count;
    return false;
  }
  aside.put(chosen, aside.at(--aside.length));
  return true;
}
