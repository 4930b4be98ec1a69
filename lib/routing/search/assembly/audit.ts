// For tests: checks what the search has predicted and counted against plain arithmetic. A difference
// stops it with a trap.
import { distance, onRoad, travelTime } from "./distances";
import { Feature, has } from "./features";
import { routes } from "./fleet";
import { working } from "./journal";
import { valueOf } from "./prices";
import { depotCount, isRouted, stopAt, vertexCount } from "./records";

function expect(found: f64, expected: f64): void {
  if (!(abs(found - expected) <= 1e-6 * (1 + abs(expected)))) unreachable();
}

/** `expected` is the value that a change was predicted to give. */
@inline
export function auditChange(expected: f64): void {
  if (has(Feature.Audit)) expect(valueOf(working()), expected);
}

export function auditTotals(): void {
  if (!has(Feature.Audit)) return;
  let cost: f64 = 0, excess: f64 = 0, flaws = 0, used = 0;
  for (let v = depotCount; v < vertexCount; v++) cost += isRouted(stopAt(v)) ? 0 : stopAt(v).prize;
  for (let r = 0; r < routes.length; r++) {
    const route = routes.at(r), type = route.type;
    if (route.depot.next == route.depot) continue;
    let stop = route.depot;
    do {
      const length = distance(stop, stop.next, type);
      cost += type.costPerLength * onRoad(length) +
        type.costPerTime * travelTime(stop, stop.next, type, length);
      flaws += <i32> (length == Infinity);
    } while ((stop = stop.next) != route.depot);
    cost += type.fixedCost;
    excess += route.price * route.excess;
    flaws += route.loneTrips;
    used++;
  }
  expect(working().cost, cost);
  expect(working().excessCost, excess);
  expect(working().flaws, flaws);
  expect(working().used, used);
}
