// The limit on the time from leaving to returning, waiting included. A vehicle leaves as late as helps.
// So a route lasts from its latest leaving to its earliest end, or for its work if that is longer.
import { travelOut } from "../distances";
import { Feature, has } from "../features";
import { greater, lesser } from "../numbers";
import { Stop } from "../records";
import { openingOf } from "./releases";

/** Release times need the work before each stop too. */
@inline
function isClocked(): bool {
  return has(Feature.Duration | Feature.Releases);
}

@inline
export function startClock(depot: Stop): void {
  if (isClocked()) depot.latestLeaving = depot.route.type.latestStart + depot.service;
}

@inline
export function extendBeginning(target: Stop, previous: Stop, travel: f64, stop: Stop): void {
  if (!isClocked()) return;
  const work = previous.workBefore + travel;
  target.latestLeaving = lesser(previous.latestLeaving, stop.close - work);
  target.workBefore = work + stop.service;
}

@inline
export function extendEnding(stop: Stop): void {
  if (!has(Feature.Duration)) return;
  stop.workAfter = stop.service + travelOut(stop) + stop.next.workAfter;
  stop.earliestEnd = greater(stop.next.earliestEnd, openingOf(stop) + stop.workAfter);
}

/** For the route that has the beginning of `from` and the ending of `to`. */
@inline
export function isShortEnough(from: Stop, travel: f64, to: Stop): bool {
  if (!has(Feature.Duration)) return true;
  const work = from.workBefore + travel;
  const leaving = lesser(from.latestLeaving, to.latest - work);
  const end = greater(to.earliestEnd, from.departure + travel + to.workAfter);
  return greater(work + to.workAfter, end - leaving) <= to.route.type.maxDuration;
}
