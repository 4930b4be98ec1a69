// Keeps the two times of each stop, by which a change to a route is tested in constant time.
import { onRoad } from "./distances";
import { save } from "./journal";
import { isDepot, Stop } from "./records";
import { hasWindows } from "./setting";

/**
 * Works out `latest` from `back` towards the start of the route, and `departure` from `on` towards
 * its end. Each walk ends where a window absorbs the change.
 */
export function updateTimes(back: Stop, on: Stop): void {
  for (let stop = on, time = on.previous.departure; !isDepot(stop); stop = stop.next) {
    time += onRoad(stop.lengthIn);
    time = (time > stop.open ? time : stop.open) + stop.service;
    if (time == stop.departure) break;
    save(stop);
    stop.departure = time;
  }
  for (let stop = back, time = back.next.latest; !isDepot(stop); stop = stop.previous) {
    time -= onRoad(stop.lengthOut) + stop.service;
    time = time < stop.close ? time : stop.close;
    if (time == stop.latest) break;
    save(stop);
    stop.latest = time;
  }
}

/** Whether a vehicle that goes straight from one stop to another keeps all the windows after it. */
@inline
export function keepsWindows(from: Stop, length: f64, to: Stop): bool {
  return !hasWindows || from.departure + onRoad(length) <= to.latest;
}

/** Whether a route is still in time after a change to the arc that leaves `stop`. */
@inline
export function isInTime(stop: Stop): bool {
  return stop.route.spareTime >= 0 && keepsWindows(stop, stop.lengthOut, stop.next);
}
