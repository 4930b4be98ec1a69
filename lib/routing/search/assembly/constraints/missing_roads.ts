// Missing roads. An arc with no road is a flaw, which has a price. Where roads are few, customers that
// are put back one by one seldom mend it, so whole stretches are moved too. Each such move gives the
// flaw's start a real road, and so passes the flaw on, until it meets one that ends it.
import { candidates } from "../candidates";
import { distance } from "../distances";
import { linkAfter, unlinkBetween } from "../links";
import { below } from "../random";
import { centres, isCustomer, isRouted, Stop } from "../records";
import { settleAround, settleGap } from "../settle";
import { isInTime } from "./windows";

@inline
export function lacksRoadOut(stop: Stop): bool {
  return stop.lengthOut == Infinity;
}

/** Gives the stop itself if it has a road to no customer. */
function anySuccessor(stop: Stop): Stop {
  let chosen = stop;
  for (let i = 0, found = 0; i < centres.length; i++) {
    const other = centres.at(i);
    if (other == stop || !isRouted(other) || distance(stop, other, stop.route.type) == Infinity) {
      continue;
    }
    if (below(++found) == 0) chosen = other;
  }
  return chosen;
}

/**
 * The stretch goes on to the next flaw. If that is at `flawed` itself, it ends where the cut has a
 * road.
 */
function endOfStretch(first: Stop, flawed: Stop): Stop {
  let last = first, cut = first;
  for (let found = 0; !lacksRoadOut(last) && isCustomer(last.next); last = last.next) {
    const type = first.route.type;
    const isClean = distance(first.previous, last.next, type) < Infinity ||
      distance(last, flawed.next, type) < Infinity;
    if (isClean && below(++found) == 0) cut = last;
  }
  return last == flawed ? cut : last;
}

/** `flawed` has no road to its next stop. Gives whether the routes are feasible. */
export function moveStretchAfter(flawed: Stop): bool {
  const first = anySuccessor(flawed), before = first.previous;
  if (first == flawed) return false;
  const after = endOfStretch(first, flawed).next, stretch = candidates;
  stretch.length = 0;
  for (let stop = first; stop != after; stop = stop.next) stretch.push(stop);
  unlinkBetween(before, after);
  if (!settleGap(before) || !isRouted(flawed)) return false;
  for (let i = stretch.length - 1; i >= 0; i--) linkAfter(flawed, stretch.at(i));
  return settleAround(flawed.route, stretch.at(stretch.length - 1), first) &&
    isInTime(flawed.route);
}
