// sisr straight from its definition. It shares no code with the kernel: it copies and costs every
// solution in full, lists and sorts the places, and does its arithmetic in big integers.
import { withCustomers } from "../../lib/problem/customers.ts";
import { type Instance, seedTour } from "../../lib/problem/instance.ts";
import { rowsOf } from "./data.ts";

/** Each route's customers, without the depot. */
type Solution = number[][];

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

export class NaiveRandom {
  #x = 2463534242n;
  /** Whether mixing in the seed gave a state of 0, which would stay 0 for ever. */
  metZero = false;

  constructor(customers: number[]) {
    for (const c of customers) {
      this.#x = (this.#step() + BigInt(c)) % 2n ** 32n;
      if (this.#x === 0n) [this.#x, this.metZero] = [1n, true];
    }
  }

  below(k: number) {
    return Number(this.#step() / 2n) % k;
  }

  #step() {
    this.#x ^= BigInt.asUintN(32, this.#x << 13n);
    this.#x ^= this.#x >> 17n;
    return this.#x ^= BigInt.asUintN(32, this.#x << 5n);
  }
}

export interface Iteration {
  before: Solution;
  removed: number[];
  after: Solution;
  change: number;
  temperature: bigint;
  allowance: bigint;
}

export function naiveSearch(
  instance: Instance,
  seed: number,
  stageLength: number,
  observe?: (iteration: Iteration) => void,
) {
  const { n, loads: { capacity, demands } } = withCustomers(instance), d = rowsOf(instance);
  const tour = [...seedTour(instance, seed)].slice(1, -1), random = new NaiveRandom(tour);
  const customers = tour.toSorted((a, b) => a - b);
  const near = d.map((row, u) =>
    [u, ...customers.filter((v) => v !== u).sort((v, w) => row[v] - row[w])].slice(0, 64)
  );
  const fits = (route: number[]) => sum(route.map((c) => demands[c])) <= capacity;
  const lengthOf = (route: number[]) =>
    route.length === 0 ? 0 : sum([0, ...route].map((v, i) => d[v][route[i] ?? 0]));
  const costOf = (solution: Solution) => sum(solution.map(lengthOf));

  function start() {
    const solution: Solution = [];
    for (const c of tour) {
      if (solution.flat().includes(c)) continue;
      const route: number[] = [];
      solution.push(route);
      for (const v of near[c]) {
        if (!solution.flat().includes(v) && fits([...route, v])) route.push(v);
      }
    }
    return solution;
  }

  function stringAround(route: number[], c: number, longest: number) {
    const size = route.length, at = route.indexOf(c) + 1;
    const take = 1 + random.below(Math.min(size, longest));
    let keep = take > 1 && take < size && random.below(2) === 0 ? 1 : 0;
    while (keep > 0 && take + keep < size && random.below(100) > 0) keep++;
    const starts = route.map((_, i) => i + 1)
      .filter((p) => p <= at && at < p + take + keep && p + take + keep - 1 <= size);
    const span = route.slice(starts[random.below(starts.length)] - 1).slice(0, take + keep);
    return span.toSpliced(keep > 0 ? 1 + random.below(take - 1) : take, keep);
  }

  function ruin(solution: Solution) {
    const used = solution.filter((route) => route.length > 0).length;
    const longest = Math.min(10, Math.floor((n - 1) / used));
    const strings = 1 + Math.floor(random.below(39 - longest) / (longest + 1));
    const ruined = new Map<number[], number[]>();
    for (const c of near[1 + random.below(n - 1)]) {
      const route = solution.find((one) => one.includes(c))!;
      if (ruined.size < strings && !ruined.has(route)) {
        ruined.set(route, stringAround(route, c, longest));
      }
    }
    return [...ruined.values()].flat();
  }

  function order(removed: number[]) {
    const rule = random.below(11);
    if (rule === 10) return removed.sort((a, b) => d[0][a] - d[0][b]);
    if (rule >= 8) return removed.sort((a, b) => d[0][b] - d[0][a]);
    if (rule >= 4) return removed.sort((a, b) => demands[b] - demands[a]);
    for (let i = removed.length - 1; i >= 1; i--) {
      const j = random.below(i + 1);
      [removed[i], removed[j]] = [removed[j], removed[i]];
    }
    return removed;
  }

  function insert(solution: Solution, c: number) {
    const options = solution.flatMap((route, r) =>
      route.length > 0 && fits([...route, c])
        ? [0, ...route].map((_, arc) => solution.with(r, route.toSpliced(arc, 0, c)))
        : []
    ).map((option) => ({ option, cost: costOf(option) })).sort((a, b) => a.cost - b.cost);
    const chosen = options[random.below(100) === 0 ? 1 : 0];
    const empty = solution.findIndex((route) => route.length === 0);
    return chosen?.option ?? (empty < 0 ? [...solution, [c]] : solution.with(empty, [c]));
  }

  const total = sum(customers.map((u) => d[u][near[u][10] ?? near[u].at(-1)]));
  let temperature = 256n * BigInt(total) / BigInt(n - 1);
  let current = start(), best = current, checksum = 0;
  for (let stage = 0; stage < 64; stage++) {
    for (let iteration = 0; iteration < stageLength; iteration++) {
      const removed = order(ruin(current));
      const rest = current.map((route) => route.filter((c) => !removed.includes(c)));
      const next = removed.reduce(insert, rest);
      let g = 0;
      while (g < 16 && random.below(2) === 0) g++;
      const allowance = temperature * BigInt(256 * g + random.below(256)) / 65536n;
      const change = costOf(next) - costOf(current);
      observe?.({ before: current, removed, after: next, change, temperature, allowance });
      current = change <= allowance ? next : next.map((_, r) => current[r] ?? []);
      if (costOf(current) < costOf(best)) best = current;
    }
    checksum += costOf(current);
    temperature = temperature * 13n / 14n;
  }
  const routes = best.filter((route) => route.length > 0).map((route) => [0, ...route, 0]);
  return { checksum: checksum + costOf(best), leastCost: costOf(best), routes };
}

/** The sums over all of an instance's seeds. */
export function naiveSearches(instance: Instance, stageLength: number) {
  const results = Array.from(
    { length: instance.seedCount },
    (_, seed) => naiveSearch(instance, seed, stageLength),
  );
  return {
    checksum: sum(results.map(({ checksum }) => checksum)),
    leastCost: sum(results.map(({ leastCost }) => leastCost)),
  };
}
