// The common kind of problem, with one depot and one type of vehicle, in a form of few fields. The
// library's options have this form, and so has a benchmark's instance.
import { greatest, least, total } from "../base/text/lists.ts";
import { constraintsOf, DURATION_LIMIT, WINDOWS } from "./constraints.ts";
import { USUAL_VEHICLES } from "./fleet.ts";
import type { Loads, TimeWindows } from "./instance.ts";
import type { Metric } from "./metric.ts";
import type { Problem, Terms } from "./problem.ts";

/** What routes must keep to, besides serving each customer once. */
export interface Constraints {
  readonly loads?: Loads;
  /** A window that never closes does so at Infinity. */
  readonly windows?: Pick<TimeWindows, "open" | "close">;
  /** How long service takes at each customer. It counts for the windows and for `maxDuration`. */
  readonly service?: ArrayLike<number>;
  /** The most that travel and service may add up to on one route. Waiting does not count. */
  readonly maxDuration?: number;
  /** The most routes that there may be. */
  readonly vehicles?: number;
}

export interface PlainProblem extends Constraints, Pick<Problem, "n" | "nameOf"> {
  readonly metric: Metric;
}

/** Whether the vehicles are too few to give each customer its own. */
export function hasLimitedFleet(
  { n, vehicles = n }: Pick<PlainProblem, "n" | "vehicles">,
): boolean {
  return vehicles < n - 1;
}

export function fromPlain(plain: PlainProblem): Problem {
  const { n, metric, nameOf, loads, windows, service, maxDuration, vehicles = Infinity } = plain;
  const capacity = loads ? [loads.capacity] : [], deliveries = loads ? [loads.demands] : [];
  const vehicleTypes = [{ ...USUAL_VEHICLES, count: vehicles, capacity, maxWork: maxDuration }];
  return { n, depotCount: 1, metric, nameOf, deliveries, windows, service, vehicleTypes };
}

/** The same problem in the plain form, or else the names of what that, or even the terms, cannot express. */
export function plainConstraintsOf(
  terms: Terms,
  unsupported: readonly string[] = [],
): Constraints | readonly string[] {
  if (unsupported.length > 0) return unsupported;
  const { vehicleTypes: [type], deliveries: [demands], travelTime } = terms;
  const others = constraintsOf(terms).filter((name) => name !== WINDOWS && name !== DURATION_LIMIT);
  if (others.length > 0) return others;
  const loads = demands && { capacity: type.capacity[0], demands };
  const count = Math.min(type.count, terms.maxRoutes ?? Infinity);
  const fleet = { loads, vehicles: count < Infinity ? count : undefined };
  const windows = windowsOf(terms), { maxDistance, maxTravel, maxWork, maxDuration } = type;
  const onRoad = limitOf(maxDistance, maxTravel), withService = limitOf(maxWork, maxDuration);
  if (travelTime) {
    const isFree = maxTravel === undefined && withService === undefined && !canBind(terms, windows);
    return isFree
      ? { ...fleet, maxDuration: maxDistance }
      : ["travel times that are not the distances"];
  }
  const service = terms.service && Float64Array.from(terms.service).fill(0, 0, 1);
  const countsService = (windows || withService !== undefined) && service?.some((time) => time > 0);
  if (windows && maxDuration !== undefined) {
    return ["a limit on a route's duration that counts waiting"];
  }
  if (onRoad !== undefined && countsService) {
    return ["a limit on a route that leaves out its service times"];
  }
  const limit = limitOf(onRoad, withService);
  return { ...fleet, windows, service: countsService ? service : undefined, maxDuration: limit };
}

function limitOf(...limits: (number | undefined)[]): number | undefined {
  const lowest = least(limits.filter((limit) => limit !== undefined));
  return lowest < Infinity ? lowest : undefined;
}

/** With the shift and the time for loading worked into the depot's. */
function windowsOf(
  { n, windows, service, vehicleTypes: [{ shift }] }: Terms,
): Constraints["windows"] {
  if (!windows && !shift) return undefined;
  const open = Float64Array.from(windows?.open ?? new Float64Array(n));
  const close = Float64Array.from(windows?.close ?? new Float64Array(n).fill(Infinity));
  open[0] = Math.max(open[0], shift?.open ?? 0) + (service?.[0] ?? 0);
  close[0] = Math.min(close[0], shift?.close ?? Infinity);
  return { open, close };
}

/** Whether any window closes before the slowest route of all could end. */
function canBind({ n, travelTime, service }: Terms, windows: Constraints["windows"]): boolean {
  if (!windows) return false;
  const vertices = [...Array(n).keys()];
  const longestStays = vertices.map((from) =>
    (service?.[from] ?? 0) + greatest(vertices.map((to) => travelTime!(from, to)))
  );
  return least(Array.from(windows.close)) <= greatest(windows.open) + total(longestStays);
}
