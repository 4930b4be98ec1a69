// Judges routes against a problem: their cost, and every way in which they break it.
import { parseDecimal } from "../../base/text/text.ts";
import type { RoutingProblem } from "../problem.ts";
import { apartFrom, carefulSum, exceeds, tidy } from "./amounts.ts";
import { costOf, isCustomer, type Routes } from "./costs.ts";
import { agreementOf } from "./stated_cost.ts";

/** Unrounded times differ from program to program in their last digits. */
const UNROUNDED_ALLOWANCE = 1e-6;
/** Many solvers multiply distances by one of these to make them whole. */
const USUAL_SCALES = [10, 100, 1000];

/** One way in which routes break their problem, or state a wrong cost. */
export interface Violation {
  /**
   * A customer is `missing`, `repeated` or `unknown`. A route breaks the `capacity`, a `window` or
   * the `limit` on its duration, or takes an arc where there is `no-road`. There are more routes
   * than `vehicles`. The stated `cost` is wrong.
   */
  readonly kind:
    | "missing"
    | "repeated"
    | "unknown"
    | "capacity"
    | "window"
    | "limit"
    | "vehicles"
    | "no-road"
    | "cost";
  /** Counted from 1, empty routes included. */
  readonly route?: number;
  /** Counted from 1. It is absent where a route is late back at the depot, or has no road to it. */
  readonly customer?: number;
  /** By how much a load, a time, a number of routes or a stated cost is too large. */
  readonly size?: number;
  /** One sentence, in the problem's own units. */
  readonly message: string;
}

/** What {@linkcode verifyRoutes} found. */
export interface Judgement {
  /** Whether the routes keep every constraint. A wrong stated cost does not change that. */
  readonly feasible: boolean;
  /** The sum of their arcs, without any unknown customer. Infinity if an arc does not exist. */
  readonly cost: number;
  /** How many routes are not empty. */
  readonly routes: number;
  /** Route by route, and then those of the whole solution. */
  readonly violations: readonly Violation[];
}

export interface Solution {
  readonly routes: Routes;
  /** As it was written, since its digits say how exact it claims to be. */
  readonly statedCost?: string;
}

/** A route's number, and those of its stops that are customers. */
interface Trip {
  readonly route: number;
  readonly customers: readonly number[];
}

export function judge(problem: RoutingProblem, { routes, statedCost }: Solution): Judgement {
  const servedBy = new Int32Array(problem.n);
  const ofRoutes = routes.flatMap((stops, index) => {
    const route = index + 1, customers = stops.filter((stop) => isCustomer(stop, problem.n));
    const ofTrip = customers.length === 0 ? [] : [overload, missingRoads, lateness, overrun]
      .flatMap((check) => [...check(problem, { route, customers })]);
    return [...strayStops(stops, route, servedBy), ...ofTrip];
  });
  const used = routes.filter((stops) => stops.length > 0).length, cost = costOf(problem, routes);
  const broken = [...ofRoutes, ...unserved(servedBy), ...tooManyRoutes(problem, used)];
  const hasCost = cost < Infinity && broken.every(({ kind }) => kind !== "unknown");
  const misstated = hasCost && statedCost !== undefined ? wrongCost(statedCost, cost) : [];
  const violations = [...broken, ...misstated].map((one) => withName(one, problem));
  return { feasible: broken.length === 0, cost, routes: used, violations };
}

/** Also records in `servedBy` the first route that serves each customer. */
function* strayStops(
  stops: readonly number[],
  route: number,
  servedBy: Int32Array,
): Generator<Violation> {
  for (const customer of stops) {
    const visit = `Route ${route} visits customer ${customer}`, first = servedBy[customer];
    if (!isCustomer(customer, servedBy.length)) {
      const message = `${visit}, but the customers are 1 to ${servedBy.length - 1}`;
      yield { kind: "unknown", route, customer, message };
    } else if (first > 0) {
      const message = `${visit}${first === route ? " again" : `, whom route ${first} serves too`}`;
      yield { kind: "repeated", route, customer, message };
    } else {
      servedBy[customer] = route;
    }
  }
}

function* unserved(servedBy: Int32Array): Generator<Violation> {
  for (let customer = 1; customer < servedBy.length; customer++) {
    if (servedBy[customer] > 0) continue;
    yield { kind: "missing", customer, message: `No route serves customer ${customer}` };
  }
}

function* overload({ loads }: RoutingProblem, { route, customers }: Trip): Generator<Violation> {
  if (!loads) return;
  const { capacity, demands } = loads, load = carefulSum(customers.map((one) => demands[one]));
  if (!exceeds(load, capacity)) return;
  const message = `Route ${route} carries ${load}, but the capacity is ${capacity}`;
  yield { kind: "capacity", route, size: tidy(load - capacity), message };
}

/** A route's arcs, from the depot and back to it, with the time that each takes. */
function* legsOf(
  { metric: { between, speed = 1 } }: RoutingProblem,
  { customers }: Trip,
): Generator<{ from: number; to: number; travel: number }> {
  for (let i = 0; i <= customers.length; i++) {
    const from = customers[i - 1] ?? 0, to = customers[i] ?? 0;
    yield { from, to, travel: between(from, to) / speed };
  }
}

function* missingRoads(problem: RoutingProblem, trip: Trip): Generator<Violation> {
  const { route } = trip, place = (stop: number): string => stop ? `customer ${stop}` : "the depot";
  for (const { from, to, travel } of legsOf(problem, trip)) {
    if (travel < Infinity) continue;
    const message = `Route ${route} goes from ${place(from)} to ${place(to)}, but there is no road`;
    yield { kind: "no-road", route, ...to > 0 && { customer: to }, message };
  }
}

/** By how much a time may pass its limit. */
export const allowanceOf = ({ metric }: RoutingProblem): number =>
  metric.isUnrounded ? UNROUNDED_ALLOWANCE : 0;

/** The vehicle leaves when the depot opens, and waits wherever it is early. */
function* lateness(problem: RoutingProblem, trip: Trip): Generator<Violation> {
  const { windows, service } = problem, { route } = trip;
  if (!windows) return;
  let time = windows.open[0];
  for (const { to, travel } of legsOf(problem, trip)) {
    // Past a road that does not exist, a time means nothing.
    if (travel === Infinity) return;
    const close = windows.close[to];
    time += travel;
    if (exceeds(time, close, allowanceOf(problem))) {
      const arrival = to > 0 ? `reaches customer ${to}` : "returns to the depot";
      const message = `Route ${route} ${arrival} at ${
        apartFrom(time, close)
      }, but it closes at ${close}`;
      const size = tidy(tidy(time) - close);
      yield { kind: "window", route, ...to > 0 && { customer: to }, size, message };
    }
    time = Math.max(time, windows.open[to]) + (service?.[to] ?? 0);
  }
}

function* overrun(problem: RoutingProblem, trip: Trip): Generator<Violation> {
  const { maxDuration, service } = problem, { route } = trip;
  if (maxDuration === undefined) return;
  const duration = carefulSum(
    [...legsOf(problem, trip)].map(({ to, travel }) => travel + (service?.[to] ?? 0)),
  );
  if (duration === Infinity || !exceeds(duration, maxDuration, allowanceOf(problem))) return;
  const message = `Route ${route} takes ${apartFrom(duration, maxDuration)} in travel` +
    `${service ? " and service" : ""}, but the limit is ${maxDuration}`;
  yield { kind: "limit", route, size: tidy(duration - maxDuration), message };
}

function* tooManyRoutes({ vehicles }: RoutingProblem, used: number): Generator<Violation> {
  if (vehicles === undefined || used <= vehicles) return;
  const fleet = vehicles === 1 ? "1 vehicle" : `${vehicles} vehicles`;
  const message = `There are ${used} routes, but only ${fleet}`;
  yield { kind: "vehicles", size: used - vehicles, message };
}

function* wrongCost(stated: string, cost: number): Generator<Violation> {
  if (agreementOf(stated, cost).isRight) return;
  const value = parseDecimal(stated);
  // Rounding finer distances moves their sum a little, so the multiple need not be exact.
  const scale = USUAL_SCALES.find((one) => Math.abs(value / (one * cost) - 1) < 0.02);
  const about = scale && agreementOf(stated, scale * cost).isRight ? "" : "about ";
  const hint = scale ? `. The stated cost is ${about}${scale} times that` : "";
  const message = `The stated cost is ${stated}, but the routes cost ${
    apartFrom(cost, value)
  }${hint}`;
  yield { kind: "cost", size: tidy(value - cost), message };
}

function withName(violation: Violation, { nameOf }: RoutingProblem): Violation {
  const { kind, customer, message } = violation;
  const name = customer !== undefined && kind !== "unknown" && nameOf?.(customer);
  return name
    ? { ...violation, message: `${message} (customer ${customer} is ${name})` }
    : violation;
}
