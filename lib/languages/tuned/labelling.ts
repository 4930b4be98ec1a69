// The general espprc solver: any duals, limit and resources. It is exact because a label is dropped
// only for another that is no dearer, no longer, uses no more resources, and can still visit every
// vertex that the first could. Resources that are used up close vertices just as visits do.
import type { DistanceMatrix } from "../../problem/instance.ts";
import { labelLimitError } from "../kernels/pricing.ts";

export interface RouteRules {
  readonly duals: ArrayLike<number>;
  readonly lengthLimit: number;
  readonly resourceCount: number;
  readonly capacity: number;
  readonly labelLimit: number;
}

/** A route from the depot and back. */
export interface Route {
  /** The vertices in order, with 0 at both ends. It is `[0]` if no route has a negative cost. */
  path: number[];
  /** The length, less the duals of the vertices entered. It is never above 0. */
  reducedCost: number;
}

interface Label {
  readonly vertex: number;
  readonly cost: number;
  readonly length: number;
  /** A bit for each vertex that the path can no longer visit, 32 to a word. */
  readonly closed: number[];
  readonly resources: number[];
  readonly predecessor?: Label;
  isDominated: boolean;
}

/** The route of least reduced cost. */
export function findBestRoute({ n, distances }: DistanceMatrix, rules: RouteRules): Route {
  const { duals, lengthLimit, capacity, labelLimit } = rules;
  const users = resourceUsers(n, rules.resourceCount);
  const extend = (label: Label, vertex: number): Label => {
    const distance = distances[label.vertex * n + vertex];
    const closed = label.closed.slice();
    closed[vertex >> 5] |= 1 << vertex;
    const resources = label.resources.map((used, r) => used + ((vertex >> r) & 1));
    closeExhausted(closed, resources);
    const cost = label.cost + (distance - duals[vertex]);
    const length = label.length + distance;
    return { vertex, cost, length, closed, resources, predecessor: label, isDominated: false };
  };
  const closeExhausted = (closed: number[], resources: number[]): void => {
    for (let r = 0; r < resources.length; r++) {
      if (resources[r] < capacity) continue;
      for (let word = 0; word < closed.length; word++) closed[word] |= users[r][word];
    }
  };

  const closed = emptySet(n), resources = users.map(() => 0);
  closeExhausted(closed, resources);
  let best: Label = { vertex: 0, cost: 0, length: 0, closed, resources, isDominated: false };
  const queue = [best];
  const lists = Array.from({ length: n }, (): Label[] => []);
  for (const label of queue) {
    if (label.isDominated) continue;
    for (let v = 0; v < n; v++) {
      if (v === label.vertex || label.closed[v >> 5] & 1 << v) continue;
      if (label.length + distances[label.vertex * n + v] + distances[v * n] > lengthLimit) continue;
      const extended = extend(label, v);
      if (v === 0) {
        if (extended.cost < best.cost) best = extended;
      } else if (admit(extended, lists[v]) && queue.push(extended) > labelLimit) {
        throw labelLimitError(labelLimit);
      }
    }
  }

  const path: number[] = [];
  for (let label: Label | undefined = best; label; label = label.predecessor) {
    path.push(label.vertex);
  }
  return { path: path.reverse(), reducedCost: best.cost };
}

function emptySet(n: number): number[] {
  return Array.from({ length: Math.ceil(n / 32) }, () => 0);
}

/** For each resource, the set of vertices that use it. */
function resourceUsers(n: number, resourceCount: number): number[][] {
  return Array.from({ length: resourceCount }, (_, r) => {
    const users = emptySet(n);
    for (let v = 0; v < n; v++) users[v >> 5] |= ((v >> r) & 1) << v;
    return users;
  });
}

/** Adds `label` to its vertex's list unless it is dominated, and drops those that it dominates. */
function admit(label: Label, list: Label[]): boolean {
  for (let slot = list.length - 1; slot >= 0; slot--) {
    const old = list[slot];
    if (dominates(old, label)) return false;
    if (dominates(label, old)) {
      old.isDominated = true;
      list[slot] = list[list.length - 1];
      list.pop();
    }
  }
  list.push(label);
  return true;
}

function dominates(a: Label, b: Label): boolean {
  if (a.cost > b.cost || a.length > b.length) return false;
  for (let word = 0; word < a.closed.length; word++) {
    if (a.closed[word] & ~b.closed[word]) return false;
  }
  return a.resources.every((used, r) => used <= b.resources[r]);
}
