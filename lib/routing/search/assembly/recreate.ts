// Puts a removed customer back where it costs least, of the places that are worth a look.
import { working } from "./journal";
import { insertAfter } from "./links";
import { cheapestBeside, placeCost } from "./places";
import { newStops, routeAt, Stop, Stops, vehicleCount, vertexCount } from "./records";
import { anchors, MOST_REMOVED } from "./ruin";

/** A customer is tried beside this many of its nearest, of those whose routes can still carry it. */
const NEIGHBOURS_TRIED: i32 = 18;

let candidates: Stops = changetype<Stops>(0);
/** The search for an empty route goes on from here. */
let spare: i32 = 0;

export function reserveCandidates(): void {
  candidates = newStops(vertexCount + vehicleCount + 4 * MOST_REMOVED);
}

/** Adds to the candidates those stops whose routes can still carry it. It takes no branch. */
@inline
function addWithRoom(stops: Stops, demand: f64): void {
  const list = candidates;
  let count = list.length;
  for (let i = 0, length = stops.length; i < length; i++) {
    const stop = stops.at(i);
    list.put(count, stop);
    count += <i32> (stop.route.spareCapacity >= demand);
  }
  list.length = count;
}

@inline
function addEmptyRoute(): void {
  if (working().used == vehicleCount) return;
  while (routeAt(spare).size > 0) spare = (spare + 1) % vehicleCount;
  candidates.push(routeAt(spare).depot);
}

@inline
function insertAtCheapest(customer: Stop): bool {
  const before = cheapestBeside(customer, candidates);
  if (placeCost == Infinity) return false;
  if (before.route.size == 0) anchors().push(before);
  insertAfter(before, customer);
  return true;
}

/** Looks beside its neighbours and the anchors, and in a new route. Gives whether it found a place. */
export function insertNearby(customer: Stop): bool {
  candidates.length = 0;
  addWithRoom(customer.near, customer.demand);
  candidates.length = min(candidates.length, NEIGHBOURS_TRIED);
  addWithRoom(anchors(), customer.demand);
  addEmptyRoute();
  return insertAtCheapest(customer);
}

/** Looks at every arc, which takes longer the larger the problem is. */
export function insertAnywhere(customer: Stop): bool {
  candidates.length = 0;
  for (let r = 0; r < vehicleCount; r++) {
    const route = routeAt(r);
    if (route.spareCapacity < customer.demand) continue;
    // Both sides of every second stop are all the arcs.
    for (let i = 0, stop = route.depot; i <= route.size; i += 2, stop = stop.next.next) {
      candidates.push(stop);
    }
  }
  return insertAtCheapest(customer);
}
