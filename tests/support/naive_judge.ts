// A judge for problems that combine every feature. It counts in whole numbers, lists what is on board,
// and finds the best time to leave by trying each.

export interface Van {
  start: number;
  end?: number;
  capacity: number[];
  fixedCost: number;
  costPerDistance: number;
  shift: { open: number; latestStart: number; close: number };
  allowed: Set<number>;
  reloadDepots: number[];
  maxReloads: number;
  maxDistance: number;
  maxTravel: number;
  maxWork: number;
  maxDuration: number;
}

export interface MixedCase {
  n: number;
  depotCount: number;
  distances: number[][];
  times: number[][];
  /** One for each route. */
  vans: Van[];
  routes: number[][];
  deliveries: number[][];
  pickups: number[][];
  hasBackhauls: boolean;
  open: number[];
  close: number[];
  service: number[];
  releases: number[];
  prizes: number[];
  pairs: { pickup: number; delivery: number; amounts: number[] }[];
  groups: number[][];
}

const sum = (terms: number[]) => terms.reduce((a, b) => a + b, 0);

/** The customers from a place on a route up to its next depot. */
function tripFrom({ depotCount }: MixedCase, stops: number[], place: number) {
  const end = stops.findIndex((stop, i) => i >= place && stop < depotCount);
  return stops.slice(place, end < 0 ? undefined : end);
}

/** When a van that starts loading at some time arrives at each stop and its end, and when it has finished. */
export function drive(one: MixedCase, van: Van, stops: number[], starting: number) {
  const arrivals: [vertex: number, time: number][] = [];
  let at = van.start, time = starting + one.service[at];
  stops.forEach((stop, i) => {
    time += one.times[at][stop];
    arrivals.push([stop, time]);
    const goods = stop < one.depotCount ? tripFrom(one, stops, i + 1) : [];
    time = Math.max(time, one.open[stop], ...goods.map((v) => one.releases[v])) + one.service[stop];
    at = stop;
  });
  if (van.end !== undefined) arrivals.push([van.end, time += one.times[at][van.end]]);
  return { arrivals, end: time };
}

export function earliestStart(one: MixedCase, van: Van, stops: number[]) {
  const goods = tripFrom(one, stops, 0).map((v) => one.releases[v]);
  return Math.max(van.shift.open, one.open[van.start], ...goods);
}

/** What a route uses up. Its duration is Infinity if it cannot be on time. */
export function usage(one: MixedCase, van: Van, stops: number[]) {
  const path = [van.start, ...stops, ...van.end === undefined ? [] : [van.end]];
  const along = (matrix: number[][]) => sum(path.slice(1).map((to, i) => matrix[path[i]][to]));
  const loadsOf = (kind: number) =>
    [-1, ...stops.keys()].map((last) => {
      const done = stops.slice(0, last + 1);
      const picked = done.slice(done.findLastIndex((stop) => stop < one.depotCount) + 1);
      const carried = one.pairs.filter(({ pickup, delivery }) =>
        done.lastIndexOf(pickup) > done.lastIndexOf(delivery)
      );
      return sum([
        ...tripFrom(one, stops, last + 1).map((v) => one.deliveries[kind][v]),
        ...picked.map((v) => one.pickups[kind][v]),
        ...carried.map(({ amounts }) => amounts[kind]),
      ]);
    });
  let duration = Infinity;
  const latest = Math.min(van.shift.latestStart, one.close[van.start]);
  for (let starting = earliestStart(one, van, stops); starting <= latest; starting++) {
    const { arrivals, end } = drive(one, van, stops, starting);
    if (end > van.shift.close || arrivals.some(([v, time]) => time > one.close[v])) break;
    duration = Math.min(duration, end - starting - one.service[van.start]);
  }
  return {
    capacity: one.deliveries.map((_, kind) => Math.max(...loadsOf(kind))),
    maxReloads: stops.filter((stop) => van.reloadDepots.includes(stop)).length,
    maxDistance: along(one.distances),
    maxTravel: along(one.times),
    maxWork: along(one.times) + sum(stops.map((stop) => one.service[stop])),
    maxDuration: duration,
  };
}

export const LIMITS = ["maxDistance", "maxTravel", "maxWork", "maxDuration"] as const;

function routeFaults(one: MixedCase, van: Van, stops: number[]) {
  const used = usage(one, van, stops), isLate = used.maxDuration === Infinity;
  const has = (amounts: number[][], v: number) => amounts.some((kind) => kind[v] > 0);
  const trips = [-1, ...stops.keys()].filter((i) => i < 0 || stops[i] < one.depotCount).map((i) =>
    tripFrom(one, stops, i + 1).map((v) =>
      has(one.pickups, v) ? "P" : has(one.deliveries, v) ? "D" : ""
    ).join("")
  );
  return {
    "capacity": used.capacity.some((load, kind) => load > van.capacity[kind]),
    "window": isLate,
    "limit": !isLate && LIMITS.some((limit) => used[limit] > van[limit]),
    "not-allowed": stops.some((v) => v >= one.depotCount && !van.allowed.has(v)),
    "reload": used.maxReloads > van.maxReloads ||
      stops.some((v) => v < one.depotCount && !van.reloadDepots.includes(v)),
    "backhaul": one.hasBackhauls && trips.some((trip) => !/^(D+P*)?$/.test(trip)),
  };
}

/** The cost, and each fault as its kind, with its route where it is of one. A late route has no `limit`. */
export function naiveVerdict(one: MixedCase) {
  const served = one.routes.flat().filter((v) => v >= one.depotCount), faults: string[] = [];
  const customers = [...Array(one.n).keys()].slice(one.depotCount);
  const left = customers.filter((v) => !served.includes(v));
  let cost = sum(left.map((v) => one.prizes[v]));
  one.routes.forEach((stops, index) => {
    if (stops.every((stop) => stop < one.depotCount)) return;
    const van = one.vans[index] ?? one.vans.at(-1);
    cost += van.fixedCost + van.costPerDistance * usage(one, van, stops).maxDistance;
    for (const [kind, isBroken] of Object.entries(routeFaults(one, van, stops))) {
      if (isBroken) faults.push(`${kind} ${index + 1}`);
    }
  });
  const isTogether = ({ pickup, delivery }: MixedCase["pairs"][number]) =>
    one.routes.some((stops) =>
      stops.includes(pickup) && stops.indexOf(pickup) < stops.indexOf(delivery)
    );
  const ofAll = {
    missing: left.some((v) => one.prizes[v] === 0 && !one.groups.flat().includes(v)),
    group: one.groups.some((group) => group.filter((v) => served.includes(v)).length !== 1),
    pair: !one.pairs.every(isTogether),
    vehicles: one.routes.slice(one.vans.length).flat().some((v) => v >= one.depotCount),
  };
  faults.push(...Object.entries(ofAll).flatMap(([kind, isBroken]) => isBroken ? [kind] : []));
  return { cost, faults: faults.sort() };
}
