// The first routes, by Clarke and Wright's savings. Each customer starts on a route of its own, and
// the end of one route is joined to the start of another, those joins first that save the most.
import { MAX_DISTANCE } from "../../problem/limits.ts";
import { joinSegments, type Segment } from "../../problem/segment.ts";
import type { Needs } from "./needs.ts";
import { type Distances, findNeighbours, type Neighbours } from "./neighbours.ts";

/** A route so far, without the depot. */
interface Chain {
  readonly first: number;
  readonly last: number;
  readonly load: number;
  /** Of travel and service. */
  readonly duration: number;
  readonly times: Segment;
}

/** A simpler problem, in which each customer has its home depot, and all vehicles are alike. */
interface Setting {
  readonly distances: Distances;
  readonly needs: Needs;
  readonly homes: Int32Array;
  readonly capacity: number;
  readonly maxWork: number;
}

/** They may take missing roads to the depot, and leave customers out. */
export function savingsRoutes(neighbours: Neighbours, setting: Setting): number[][] {
  const chains = new Chains(setting, neighbours.customers);
  // Only neighbours are joined. Then the ends that are left find new neighbours among themselves.
  for (let round = neighbours;;) {
    forEachBySaving(round, setting, (a, b) => {
      chains.join(a, b);
      chains.join(b, a);
    });
    const ends = round.customers.filter((customer) => chains.isEnd(customer));
    // A round that closes few ends would be followed by others as slow and as poor.
    if (ends.length < 3 || ends.length > 0.9 * round.customers.length) return chains.routes();
    round = findNeighbours(ends, { ...setting, count: neighbours.count });
  }
}

function forEachBySaving(
  { customers, count, lists }: Neighbours,
  { distances: { length }, homes }: Setting,
  visit: (from: number, to: number) => void,
): void {
  const finite = (from: number, to: number): number => Math.min(MAX_DISTANCE, length(from, to));
  const fromOf = (pair: number): number => customers[Math.floor(pair / count)];
  // A key holds the saving and then the pair, so that plain numbers can be sorted.
  const keys = new Float64Array(lists.length).map((_, pair) => {
    const from = fromOf(pair), to = lists[pair];
    const cost = 2 * MAX_DISTANCE + finite(from, to) - finite(from, homes[from]) -
      finite(homes[to], to);
    return cost * lists.length + pair;
  });
  for (const key of keys.sort()) visit(fromOf(key % lists.length), lists[key % lists.length]);
}

class Chains {
  /** By customer. Only the two ends of a chain know it. */
  readonly #chainOf: (Chain | undefined)[];
  readonly #next: Int32Array;

  constructor(readonly setting: Setting, customers: Int32Array) {
    const { loads: [{ deliveries }], service } = setting.needs;
    this.#chainOf = Array(service.length);
    for (const v of customers) {
      this.#chainOf[v] = {
        first: v,
        last: v,
        load: deliveries[v],
        duration: service[v],
        times: this.#timesOf(v),
      };
    }
    this.#next = new Int32Array(service.length);
    // A pair stays together, its delivery right after its pickup, or else is left out.
    for (const { pickup, delivery } of setting.needs.pairs) {
      this.join(pickup, delivery);
      if (this.#next[pickup] !== delivery) {
        this.#chainOf[pickup] = this.#chainOf[delivery] = undefined;
      }
    }
  }

  #timesOf(vertex: number): Segment {
    const { open, close, service } = this.setting.needs;
    return { duration: service[vertex], warp: 0, earliest: open[vertex], latest: close[vertex] };
  }

  isEnd(customer: number): boolean {
    return this.#chainOf[customer] !== undefined;
  }

  /** Does nothing unless a feasible route comes of it. */
  join(from: number, to: number): void {
    const chainOf = this.#chainOf, head = chainOf[from], tail = chainOf[to];
    if (head?.last !== from || tail?.first !== to || head === tail) return;
    const { distances, capacity, homes } = this.setting;
    const load = head.load + tail.load, travel = distances.length(from, to);
    if (load > capacity || travel === Infinity || homes[from] !== homes[to]) return;
    const duration = head.duration + travel + tail.duration;
    const times = joinSegments(head.times, travel, tail.times);
    const joined = { first: head.first, last: tail.last, load, duration, times };
    if (!this.#isInTime(joined)) return;
    this.#next[from] = to;
    chainOf[from] = chainOf[to] = undefined;
    chainOf[joined.first] = chainOf[joined.last] = joined;
  }

  #isInTime({ first, last, duration, times }: Chain): boolean {
    const { distances: { length }, homes, maxWork } = this.setting,
      home = homes[first],
      depot = this.#timesOf(home);
    const [out, back] = [length(home, first), length(last, home)].map((one) =>
      one < Infinity ? one : 0
    );
    return out + duration + back <= maxWork &&
      joinSegments(joinSegments(depot, out, times), back, depot).warp === 0;
  }

  routes(): number[][] {
    return this.#chainOf.flatMap((chain, first) => {
      if (chain?.first !== first || !this.#isInTime(chain)) return [];
      const customers: number[] = [];
      for (let v = first; v > 0; v = this.#next[v]) customers.push(v);
      return [customers];
    });
  }
}
