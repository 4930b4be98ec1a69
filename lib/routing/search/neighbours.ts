// For each of some customers, the others that could best come just before or after it on a route.
import type { Distances } from "./distances.ts";
import { KdTree } from "./kd_tree.ts";
import { Nearest } from "./nearest.ts";
import type { Needs } from "./needs.ts";

const NEIGHBOURS = 40;
/** How much further apart two customers count for each unit of waiting, or of lateness, between them. */
const WAITING_WEIGHT = 0.1, LATENESS_WEIGHT = 0.5;

export interface Neighbours {
  /** For points, in an order in which each is close to the next. */
  readonly customers: Int32Array;
  /** The length of each one's list. */
  readonly count: number;
  /** Those of each customer in turn, nearest first. A list ends in zeros where roads are few. */
  readonly lists: Int32Array;
}

export function findNeighbours(
  among: Int32Array,
  { length, places }: Distances,
  needs: Needs,
): Neighbours {
  const count = Math.min(NEIGHBOURS, among.length - 1);
  const nearest = new Nearest(count, needs.hasWindows ? withWindows(needs) : undefined);
  const tree = places && new KdTree(places, among), customers = tree?.order ?? among;
  const lists = new Int32Array(count * customers.length);
  customers.forEach((customer, position) => {
    nearest.restart(customer);
    if (tree) tree.offerAround(position, nearest);
    else {
      for (const other of customers) {
        if (other === customer) continue;
        nearest.offer(other, Math.min(length(customer, other), length(other, customer)));
      }
    }
    lists.set(nearest.vertices.subarray(0, count), position * count);
  });
  return { customers, count, lists };
}

/** After Vidal, Crainic, Gendreau and Prins (2013). */
function withWindows(
  { open, close, service }: Needs,
): (a: number, b: number, distance: number) => number {
  const misfit = (from: number, to: number, distance: number): number =>
    WAITING_WEIGHT * Math.max(0, open[to] - close[from] - service[from] - distance) +
    LATENESS_WEIGHT * Math.max(0, open[from] + service[from] + distance - close[to]);
  return (a, b, distance) => distance + Math.min(misfit(a, b, distance), misfit(b, a, distance));
}
