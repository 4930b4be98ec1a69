// Why not even a vehicle that has nothing else to do can serve a customer.
import { total } from "../../base/text/lists.ts";
import { MAX_VERTICES } from "../../problem/limits.ts";
import { type Pair, type Problem, type Roads, type VehicleType } from "../../problem/problem.ts";
import { apartFrom, exceeds } from "../../problem/solutions/amounts.ts";
import { allowanceOf } from "../../problem/solutions/checks/times.ts";
import { alongArcs } from "../../problem/solutions/routes.ts";
import { type Squad, squadsOf } from "./vehicles.ts";
import { type Measure, type Ways, waysOn } from "./ways.ts";

/** A customer with its partner, if it has one, in their order. */
interface Errand {
  readonly problem: Problem;
  readonly type: VehicleType;
  readonly customers: readonly number[];
  readonly pair?: Pair;
  readonly ways: Ways;
}

/** In an order in which a vehicle that fails a later one has come nearer. */
const CHECKS = [siteObstacle, loadObstacle, roadObstacle, limitObstacle, timeObstacle];

export class Errands {
  readonly #squads: readonly Squad[];
  readonly #pairAt = new Map<number, Pair>();
  readonly #ways = new Map<Roads, ReturnType<typeof waysOn>>();
  readonly #hasReceivers: boolean;

  constructor(readonly problem: Problem) {
    this.#squads = squadsOf(problem);
    for (const pair of problem.pairs ?? []) {
      this.#pairAt.set(pair.pickup, pair).set(pair.delivery, pair);
    }
    this.#hasReceivers = problem.deliveries.some((amounts) => Array.from(amounts).some(Boolean));
  }

  /** Completes "It cannot be served: ...". */
  obstacleTo(customer: number): string | undefined {
    const { n, metric, hasBackhauls, pickups } = this.problem;
    if (hasBackhauls && !this.#hasReceivers && pickups?.some((amounts) => amounts[customer] > 0)) {
      return "a route must deliver before it picks up, but no customer gets a delivery";
    }
    const cause = this.#obstacleBy(customer, "direct");
    // A way round by other places may be shorter. With straight lines, only rounding makes it so.
    return cause && n <= MAX_VERTICES && !metric.isUnrounded
      ? this.#obstacleBy(customer, "shortest")
      : cause;
  }

  #obstacleBy(customer: number, kindOfWay: "direct" | "shortest"): string | undefined {
    const { problem } = this, pair = this.#pairAt.get(customer);
    const customers = pair ? [pair.pickup, pair.delivery] : [customer];
    let nearest = -1, cause = "there is no vehicle";
    for (const { type, runs } of this.#squads) {
      const errand = { problem, type, customers, pair, ways: this.#waysOf(type)[kindOfWay] };
      const failed = CHECKS.findIndex((check) => check(errand));
      if (failed < 0) return undefined;
      if (failed <= nearest) continue;
      nearest = failed;
      const vehicle = runs[0][0] < Infinity
        ? `vehicle ${runs[0][0] + 1}`
        : `a vehicle of depot ${type.start}`;
      const isOneOfSeveral = this.#squads.length > 1 && failed > 0;
      cause = CHECKS[failed](errand) +
        (isOneOfSeveral ? `. That is with ${vehicle}, and every other fails too` : "");
    }
    return cause;
  }

  #waysOf({ roads = this.problem }: VehicleType): ReturnType<typeof waysOn> {
    if (!this.#ways.has(roads)) this.#ways.set(roads, waysOn(roads, this.problem));
    return this.#ways.get(roads)!;
  }
}

function siteObstacle({ type: { allowed }, customers }: Errand): string | undefined {
  if (!allowed || customers.every((customer) => allowed.has(customer))) return undefined;
  return `no vehicle may visit ${customers.length > 1 ? "both ends of its pair" : "it"}`;
}

function loadObstacle(
  { problem: { deliveries, pickups }, type, customers, pair }: Errand,
): string | undefined {
  for (const [kind, capacity] of type.capacity.entries()) {
    const amounts = customers.flatMap((
      customer,
    ) => [deliveries[kind][customer], pickups?.[kind][customer] ?? 0]);
    const load = Math.max(...amounts, pair?.amounts[kind] ?? 0);
    if (exceeds(load, capacity)) return `its load is ${load}, but the capacity is ${capacity}`;
  }
}

function along({ type, customers }: Errand, measure: Measure): number {
  return total(alongArcs({ number: 1, vehicle: type, stops: customers }, measure));
}

function roadObstacle(errand: Errand): string | undefined {
  const { type: { start }, customers, ways: { time } } = errand;
  if (along(errand, time) < Infinity) return undefined;
  if (time(start, customers[0]) === Infinity) return "no road leads there from the depot";
  return customers.length > 1 && time(customers[0], customers[1]) === Infinity
    ? "no road leads from its pair's pickup to the delivery"
    : "no road leads from there back to the depot";
}

function limitObstacle(errand: Errand): string | undefined {
  const { problem, type, customers, ways } = errand;
  const travel = (): number => along(errand, ways.time);
  const work = (): number =>
    customers.reduce((sum, v) => sum + (problem.service?.[v] ?? 0), travel());
  const limits: [most: number | undefined, measure: () => number, words: string][] = [
    [type.maxDistance, () => along(errand, ways.length), "is # long"],
    [type.maxTravel, travel, "takes #"],
    [type.maxWork, work, "takes #"],
    [type.maxDuration, work, "takes #"],
  ];
  for (const [most, measure, words] of limits) {
    if (most === undefined || !exceeds(measure(), most, allowanceOf(problem))) continue;
    return `a route to it alone ${
      words.replace("#", apartFrom(measure(), most))
    }, but the limit is ${most}`;
  }
}

function timeObstacle({ problem, type, customers, ways }: Errand): string | undefined {
  const { windows, service, releases } = problem, { start, end, shift, reloadDepots } = type;
  const isOver = (time: number, most: number): boolean => exceeds(time, most, allowanceOf(problem));
  // A vehicle that may reload can fetch the goods elsewhere, and later.
  const ready = reloadDepots?.length ? 0 : Math.max(...customers.map((v) => releases?.[v] ?? 0));
  let time = Math.max(shift?.open ?? 0, windows?.open[start] ?? 0, ready), at = start;
  const latestStart = Math.min(shift?.latestStart ?? Infinity, windows?.close[start] ?? Infinity);
  if (isOver(time, latestStart)) {
    return `a vehicle must start by ${latestStart}, but cannot before ${time}`;
  }
  for (const customer of customers) {
    time = Math.max(
      time + (service?.[at] ?? 0) + ways.time(at, customer),
      releases?.[customer] ?? 0,
    );
    at = customer;
    const close = windows?.close[at] ?? Infinity;
    const who = customers.length > 1 ? `customer ${at} of its pair` : "it";
    if (isOver(time, close)) {
      return `${who} closes at ${close}, but no vehicle can be there before ${
        apartFrom(time, close)
      }`;
    }
    time = Math.max(time, windows?.open[at] ?? 0);
  }
  time += (service?.[at] ?? 0) + (end === undefined ? 0 : ways.time(at, end));
  const closes = { "the depot closes": windows?.close[end ?? -1], "the shift ends": shift?.close };
  for (const [event, close = Infinity] of Object.entries(closes)) {
    if (!isOver(time, close)) continue;
    return `${event} at ${close}, but no vehicle can be ${
      end === undefined ? "done with" : "back from"
    } it before ${apartFrom(time, close)}`;
  }
}
