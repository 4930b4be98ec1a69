// When a vehicle gets where, and the limits on its route.
import type { Metric } from "../../metric.ts";
import { isDepot, type Problem, travelTimeOn } from "../../problem.ts";
import { apartFrom, carefulSum, exceeds, tidy } from "../amounts.ts";
import { alongArcs, pathOf, type Route, tripsOf, vertexInWords } from "../routes.ts";
import type { Violation } from "./violation.ts";

/** Unrounded times differ from program to program in their last digits. */
const UNROUNDED_ALLOWANCE = 1e-6;
const ANY_TIME = { open: 0, latestStart: Infinity, close: Infinity };

/** By how much a time may pass its limit. */
export const allowanceOf = ({ metric }: { metric: Metric }): number =>
  metric.isUnrounded ? UNROUNDED_ALLOWANCE : 0;

export function* timeFaults(problem: Problem, route: Route): Generator<Violation> {
  const { windows, releases, service } = problem, { number, vehicle, stops } = route;
  const roads = vehicle.roads ?? problem;
  const waiting = windows || releases || vehicle.shift ? yield* lateness(problem, route) : 0;
  const travel = (): number[] => alongArcs(route, travelTimeOn(roads));
  const work = (): number[] => [...travel(), ...stops.map((stop) => service?.[stop] ?? 0)];
  const { between, speed = 1 } = roads.metric;
  const limits: [most: number | undefined, parts: () => number[], words: string][] = [
    [vehicle.maxDistance, () => alongArcs(route, (a, b) => between(a, b) / speed), "is # long"],
    [vehicle.maxTravel, travel, "takes # in travel"],
    [vehicle.maxWork, work, `takes # in travel${service ? " and service" : ""}`],
    [vehicle.maxDuration, () => [...work(), waiting], "takes # from leaving to its end"],
  ];
  for (const [most, parts, words] of limits) {
    if (most === undefined) continue;
    const used = carefulSum(parts());
    if (used === Infinity || !exceeds(used, most, allowanceOf(problem))) continue;
    const message = `Route ${number} ${
      words.replace("#", apartFrom(used, most))
    }, but the limit is ${most}`;
    yield { kind: "limit", route: number, size: tidy(used - most), message };
  }
}

/**
 * The vehicle starts as early as it may, and waits wherever it is early. It gives back the waiting
 * that is left once the vehicle leaves as late as helps.
 */
function* lateness(problem: Problem, route: Route): Generator<Violation, number> {
  const { windows, service, releases } = problem, { number, vehicle } = route;
  const shift = vehicle.shift ?? ANY_TIME, travelTime = travelTimeOn(vehicle.roads ?? problem);
  const path = pathOf(route), last = vehicle.end === undefined ? path.length : path.length - 1;
  const readyTimes = tripsOf(route.stops, problem).map((customers) =>
    customers.reduce((latest, customer) => Math.max(latest, releases?.[customer] ?? 0), 0)
  ).values();
  const openAt = (vertex: number): number =>
    Math.max(windows?.open[vertex] ?? 0, isDepot(vertex, problem) ? readyTimes.next().value! : 0);
  const closeAt = (vertex: number): number => windows?.close[vertex] ?? Infinity;

  let time = Math.max(shift.open, openAt(path[0])), waiting = 0, mostDelay = Infinity;
  function* meet(
    close: number,
    event: string,
    deadline: string,
    customer?: number,
  ): Generator<Violation> {
    mostDelay = Math.min(mostDelay, waiting + Math.max(0, close - time));
    if (!exceeds(time, close, allowanceOf(problem))) return;
    const message = `Route ${number} ${event} at ${
      apartFrom(time, close)
    }, but ${deadline} ${close}`;
    const size = tidy(tidy(time) - close);
    yield {
      kind: "window",
      route: number,
      ...customer !== undefined && { customer },
      size,
      message,
    };
  }

  yield* meet(Math.min(shift.latestStart, closeAt(path[0])), "can first start", "it must start by");
  for (let i = 1; i < path.length; i++) {
    const to = path[i], travel = travelTime(path[i - 1], to), isCustomer = !isDepot(to, problem);
    // Past a road that does not exist, a time means nothing.
    if (travel === Infinity) return 0;
    time += (service?.[path[i - 1]] ?? 0) + travel;
    const event = `${isCustomer ? "reaches" : "returns to"} ${vertexInWords(to, problem)}`;
    yield* meet(closeAt(to), event, "it closes at", isCustomer ? to : undefined);
    const start = i === last ? time : Math.max(time, openAt(to));
    waiting += start - time;
    time = start;
  }
  if (last === path.length) time += service?.[path.at(-1)!] ?? 0;
  yield* meet(shift.close, "ends", "its vehicle's shift ends at");
  return Math.max(0, waiting - mostDelay);
}
