// Puts a removed customer back where it costs least, of the places that are worth a look.
import { auditChange } from "./audit";
import { isStarted } from "./best";
import {
  addAll,
  addAnchors,
  addEmptyRoutes,
  addHopefulNeighbours,
  addNeighbours,
  candidates,
  mayPayAlone,
} from "./candidates";
import { isGrouped, isServed, isUnrivalled } from "./constraints/groups";
import { followsItsPickup, isPaired } from "./constraints/pairs";
import { isOptional, optimism, prizeOf } from "./constraints/prizes";
import { Feature, has } from "./features";
import { anchors } from "./iteration";
import { working } from "./journal";
import { linkAfter } from "./links";
import { exists } from "./list";
import { tryPairNear } from "./pair_places";
import { best, tryBeside } from "./places";
import { valueOf } from "./prices";
import { below, seldom } from "./random";
import { isRouted, Stop, Stops } from "./records";
import { settleAround } from "./settle";

/**
 * So many of each are tried: members of a group, types of vehicle for a new route, and neighbours
 * of each end of a pair.
 */
const MEMBERS_TRIED: i32 = 8, TYPES_TRIED: i32 = 3, PAIR_NEIGHBOURS: i32 = 10;
/**
 * Always taking the cheapest place could never lead to some solutions. So one time in so many, the
 * cheapest is passed over, any member of a group is taken, and a recreate starts with a new route.
 */
const BLINKS: i32 = 100, ANY_MEMBER: i32 = 25, NEW_ROUTE: i32 = 25;
/** Far more than any cost, but still a number. */
const HUGE: f64 = 1e200;

export const enum Reach {
  /** Beside its neighbours and the anchors, and in a new route. */
  Near,
  /** At every arc, which takes longer the larger the problem is. */
  Everywhere,
  /** Only in a new route, with any type of vehicle. */
  Alone,
}

export const enum Outcome {
  Done,
  NoPlace,
  /** A place passed the quick tests, but its route is infeasible. The iteration must be undone. */
  Broken,
}

/** Where customers are tried, the most excess that one may add, and the most that one may cost. */
let reach: Reach = Reach.Near;
let tolerated: f64 = 0;
let budget: f64 = 0;

/** For the first customer of a recreate. */
@inline
export function firstReach(): Reach {
  return seldom(NEW_ROUTE) ? Reach.Alone : Reach.Near;
}

@inline
function tryCustomer(customer: Stop): void {
  if (!isUnrivalled(customer)) return;
  if (isPaired(customer) && !customer.isPickup) customer = customer.partner;
  const reward = prizeOf(customer);
  candidates.length = 0;
  if (reach == Reach.Everywhere) addAll(customer);
  else if (reach == Reach.Alone) addEmptyRoutes(customer, 1);
  else if (!isPaired(customer)) {
    // The anchors mostly have a good place, which rules out most others.
    addAnchors(customer, best().cost + reward);
    tryBeside(customer, candidates, reward, tolerated);
    candidates.length = 0;
    addHopefulNeighbours(customer, best().cost + reward, tolerated);
    if (mayPayAlone(customer, best().cost + reward)) addEmptyRoutes(customer, TYPES_TRIED);
  } else {
    addAnchors(customer, Infinity);
    addNeighbours(customer, PAIR_NEIGHBOURS);
    addNeighbours(customer.partner, PAIR_NEIGHBOURS);
    addEmptyRoutes(customer, TYPES_TRIED);
  }
  if (isPaired(customer)) tryPairNear(customer, candidates, reward);
  else tryBeside(customer, candidates, reward, tolerated);
}

@inline
function tryMembers(group: Stops): void {
  let tried = reach == Reach.Everywhere ? group.length : min(group.length, MEMBERS_TRIED);
  if (reach == Reach.Near && seldom(ANY_MEMBER)) tried = 1;
  for (let i = 0, first = below(group.length); i < tried; i++) {
    tryCustomer(group.at((first + i) % group.length));
  }
}

/** Tries the customer, or else the members of a group. Gives whether one costs less than `bound`. */
function choose(customer: Stop, group: Stops, bound: f64): bool {
  best().take(bound, changetype<Stop>(0), changetype<Stop>(0));
  if (has(Feature.Groups) && exists(group)) tryMembers(group);
  else tryCustomer(customer);
  return exists(best().customer);
}

/**
 * Passes over the arc that was chosen. It seems so short for a moment that any detour from it is
 * endless.
 */
function chooseAgain(customer: Stop, group: Stops, bound: f64): bool {
  const before = best().before, length = before.lengthOut;
  before.lengthOut = before.next.lengthIn = -HUGE;
  const isFound = choose(customer, group, min(bound, sqrt(HUGE)));
  before.lengthOut = before.next.lengthIn = length;
  return isFound;
}

@inline
function insertChosen(): Outcome {
  const customer = best().customer, before = best().before, route = before.route;
  const expected = has(Feature.Audit) ? valueOf(working()) + best().cost : 0;
  if (route.size == 0) anchors().push(before);
  linkAfter(before, customer);
  if (isPaired(customer)) linkAfter(best().beforePartner, customer.partner);
  if (!settleAround(route, customer, customer)) return Outcome.Broken;
  auditChange(expected);
  return Outcome.Done;
}

function insert(customer: Stop, group: Stops): Outcome {
  const mayStayOut = isOptional(customer),
    bound = mayStayOut && reach != Reach.Alone ? (optimism - 1) * prizeOf(customer) : budget;
  const isFound = choose(customer, group, bound) &&
    (!isStarted() || !seldom(BLINKS) || chooseAgain(customer, group, bound));
  return isFound ? insertChosen() : mayStayOut ? Outcome.Done : Outcome.NoPlace;
}

/** Sees that a customer is served if it must be, and that each of its groups is. */
@inline
export function serve(customer: Stop, where: Reach, mostExcess: f64, mostCost: f64): Outcome {
  reach = where;
  tolerated = mostExcess;
  budget = mostCost;
  if (has(Feature.Pairs | Feature.Groups) && (isRouted(customer) || followsItsPickup(customer))) {
    return Outcome.Done;
  }
  if (!isGrouped(customer)) return insert(customer, changetype<Stops>(0));
  let outcome = Outcome.Done;
  for (let i = 0; i < customer.groups.length && outcome == Outcome.Done; i++) {
    if (!isServed(customer.groups.at(i))) outcome = insert(customer, customer.groups.at(i));
  }
  return outcome;
}
