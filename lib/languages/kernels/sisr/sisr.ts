// A whole solver: ruin and recreate under simulated annealing, after Christiaens and Vanden Berghe
// (2020). Each iteration takes strings of customers out of routes that lie close together, and puts
// each customer back where it costs least. docs/definitions.md has every rule.
import type { DistanceMatrix, Loads } from "../../../problem/instance.ts";
import { unboxed } from "../amounts.ts";
import { flatMatrix } from "../layouts.ts";
import type { SearchResult, Solver } from "../solver.ts";
import { Route } from "./route.ts";
import { settingFor } from "./setting.ts";
import { xorshift } from "./xorshift.ts";

export const STAGES = 64;
/** The iterations in each stage of the benchmark. A longer search has more. */
export const STAGE_LENGTH = 16;
const LONGEST_STRING = 10;
const NO_ROUTE = -1;
/** Above the cost of any place. */
const NO_COST = 2 ** 30 - 1;

/** The temperature of the next stage. */
export const cooled = (temperature: number): number => Math.floor(temperature * 13 / 14);

export function sisr(matrix: DistanceMatrix, loads: Loads): Solver {
  const capacity = unboxed(loads.capacity), demands = Array.from(loads.demands, unboxed);
  const { n, row, at } = flatMatrix(matrix);
  const { near, startTemperature } = settingFor(matrix);
  const { reseed, below } = xorshift();
  // An iteration changes `working`. Between iterations it equals `current`.
  const current: Route[] = [], working: Route[] = [], best: Route[] = [];
  const routeOf = new Int32Array(n);
  const removed: number[] = [], touched: number[] = [];
  const isTouched = new Uint8Array(n);
  const place = { route: NO_ROUTE, position: 0 };

  const addRoute = (): number => {
    current.push(new Route());
    return working.push(new Route()) - 1;
  };

  const touch = (r: number): void => {
    if (!isTouched[r]) touched.push(r);
    isTouched[r] = 1;
  };

  const costOf = ({ stops }: Route): number => {
    if (stops.length === 2) return 0;
    let cost = 0;
    for (let k = 1; k < stops.length; k++) cost += at(row(stops[k - 1]), stops[k]);
    return cost;
  };

  const start = (seed: Int32Array): number => {
    current.length = working.length = best.length = 0;
    routeOf.fill(NO_ROUTE);
    let cost = 0;
    for (let i = 1; i < n; i++) {
      if (routeOf[seed[i]] !== NO_ROUTE) continue;
      const r = addRoute(), route = current[r], nearby = near[seed[i]];
      for (let k = 0; k < nearby.length; k++) {
        const c = nearby[k];
        if (routeOf[c] !== NO_ROUTE || route.load + demands[c] > capacity) continue;
        route.insert(route.size + 1, c);
        route.load += demands[c];
        routeOf[c] = r;
      }
      working[r].copyFrom(route);
      cost += costOf(route);
    }
    return cost;
  };

  const cut = (route: Route, position: number, count: number): void => {
    for (let k = position; k < position + count; k++) {
      removed.push(route.stops[k]);
      route.load -= demands[route.stops[k]];
    }
    route.erase(position, count);
  };

  /** Takes `take` customers from around `c`, and may leave `keep` others in their midst. */
  const removeString = (route: Route, c: number, longest: number): void => {
    const { size } = route, centre = route.stops.indexOf(c);
    const take = 1 + below(Math.min(size, longest));
    let keep = 0;
    if (take > 1 && take < size && below(2) === 0) {
      keep = 1;
      while (take + keep < size && below(100) > 0) keep++;
    }
    const span = take + keep;
    const low = Math.max(1, centre - span + 1), high = Math.min(centre, size - span + 1);
    const from = low + below(high - low + 1);
    const head = keep > 0 ? 1 + below(take - 1) : take;
    cut(route, from, head);
    if (keep > 0) cut(route, from + keep, take - head);
  };

  const ruin = (): void => {
    let used = 0;
    for (let r = 0; r < current.length; r++) if (current[r].size > 0) used++;
    const longest = Math.min(LONGEST_STRING, (n - 1) / used | 0);
    const strings = 1 + (below(39 - longest) / (longest + 1) | 0);
    const nearby = near[1 + below(n - 1)];
    for (let k = 0; k < nearby.length && touched.length < strings; k++) {
      const c = nearby[k], r = routeOf[c];
      if (isTouched[r]) continue;
      touch(r);
      removeString(working[r], c, longest);
    }
  };

  const sortKey = (rule: number, c: number): number =>
    rule < 8 ? 0 - demands[c] : rule < 10 ? 0 - at(row(0), c) : at(row(0), c);

  const orderRemoved = (): void => {
    const rule = below(11);
    if (rule < 4) {
      for (let i = removed.length - 1; i > 0; i--) {
        const j = below(i + 1), c = removed[i];
        removed[i] = removed[j];
        removed[j] = c;
      }
      return;
    }
    for (let i = 1; i < removed.length; i++) {
      const c = removed[i], key = sortKey(rule, c);
      let j = i;
      for (; j > 0 && sortKey(rule, removed[j - 1]) > key; j--) removed[j] = removed[j - 1];
      removed[j] = c;
    }
  };

  /** Sets `place` to the cheapest for `c`, other than the one to pass over. */
  const findPlace = (c: number, passedRoute: number, passedPosition: number): void => {
    const fromC = row(c), mostLoad = capacity - demands[c];
    let least = NO_COST, bestRoute = NO_ROUTE, bestPosition = 0;
    for (let r = 0, count = working.length; r < count; r++) {
      const route = working[r];
      if (route.load > mostLoad) continue;
      const { stops } = route, end = stops.length;
      if (end === 2) continue;
      let fromA = row(0);
      for (let position = 1; position < end; position++) {
        const b = stops[position] | 0;
        const added = (at(fromA, c) + at(fromC, b)) | 0;
        const cost = (added - at(fromA, b)) | 0;
        if (cost < least && (r !== passedRoute || position !== passedPosition)) {
          least = cost;
          bestRoute = r;
          bestPosition = position;
        }
        fromA = row(b);
      }
    }
    place.route = bestRoute;
    place.position = bestPosition;
  };

  const emptyRoute = (): number => {
    for (let r = 0; r < working.length; r++) if (working[r].size === 0) return r;
    return addRoute();
  };

  const recreate = (): void => {
    for (let i = 0; i < removed.length; i++) {
      const c = removed[i];
      findPlace(c, NO_ROUTE, 0);
      // A blink: now and then the cheapest place is overlooked.
      if (below(100) === 0) findPlace(c, place.route, place.position);
      if (place.route === NO_ROUTE) {
        place.route = emptyRoute();
        place.position = 1;
      }
      const route = working[place.route];
      route.insert(place.position, c);
      route.load += demands[c];
      touch(place.route);
    }
    while (removed.length > 0) removed.pop();
  };

  /** How much worse a solution may be: the temperature times a roughly exponential number. */
  const allowance = (temperature: number): number => {
    let halvings = 0;
    while (halvings < 16 && below(2) === 0) halvings++;
    return Math.floor(temperature * (256 * halvings + below(256)) / 65536);
  };

  /** Keeps the iteration's work or undoes it, and gives the change in the current cost. */
  const settle = (temperature: number): number => {
    let change = 0;
    for (let i = 0; i < touched.length; i++) {
      change += costOf(working[touched[i]]) - costOf(current[touched[i]]);
    }
    const isAccepted = change <= allowance(temperature);
    while (touched.length > 0) {
      const r = touched.pop()!;
      isTouched[r] = 0;
      if (isAccepted) {
        current[r].copyFrom(working[r]);
        const { stops } = current[r];
        for (let k = 1; k < stops.length - 1; k++) routeOf[stops[k]] = r;
      } else working[r].copyFrom(current[r]);
    }
    return isAccepted ? change : 0;
  };

  const keepBest = (): void => {
    while (best.length < current.length) best.push(new Route());
    for (let r = 0; r < current.length; r++) best[r].copyFrom(current[r]);
  };

  const search = (seed: Int32Array, stageLength: number): SearchResult => {
    reseed(seed);
    let cost = start(seed), leastCost = cost, checksum = 0, temperature = startTemperature;
    keepBest();
    for (let stage = 0; stage < STAGES; stage++) {
      for (let iteration = 0; iteration < stageLength; iteration++) {
        ruin();
        orderRemoved();
        recreate();
        cost += settle(temperature);
        if (cost < leastCost) {
          leastCost = cost;
          keepBest();
        }
      }
      checksum += cost;
      temperature = cooled(temperature);
    }
    return { checksum: checksum + leastCost, leastCost };
  };

  return {
    solve: (seed) => search(seed, STAGE_LENGTH).checksum,
    search,
    finalRoutes: () => best.filter(({ size }) => size > 0).map(({ stops }) => [...stops]),
  };
}
