// For each of some customers, the others that could best come just before or after it on a route.
import type { Point } from "../../problem/points.ts";
import { KdTree } from "./kd_tree.ts";
import { Nearest } from "./nearest.ts";
import type { Needs } from "./needs.ts";

/**
 * How much further apart two customers count for each unit of waiting, or of lateness, between
 * them.
 */
const WAITING_WEIGHT = 0.1, LATENESS_WEIGHT = 0.5;

/**
 * With backhauls, a customer that receives and one that sends count as this many times as far
 * apart.
 */
const JUNCTION_WEIGHT = 5;

export interface Neighbours {
  /** For points, in an order in which each is close to the next. */
  readonly customers: Int32Array;
  /** The length of each one's list. */
  readonly count: number;
  /** Those of each customer in turn, nearest first. A list ends in zeros where roads are few. */
  readonly lists: Int32Array;
}

/** In the search's unit. */
export interface Distances {
  /** A whole number, or Infinity where there is no road. */
  length(from: number, to: number): number;
  /** Where there are any, their straight lines are about as long as the distances. */
  readonly places?: readonly Point[];
}

type Adjustment = (a: number, b: number, distance: number) => number;

export function findNeighbours(
  among: Int32Array,
  { distances: { length, places }, needs, count: wanted }: {
    distances: Distances;
    needs: Needs;
    count: number;
  },
): Neighbours {
  const count = Math.min(wanted, among.length - 1);
  const nearest = new Nearest(
    count,
    withSites(needs, withBackhauls(needs, needs.isTimed ? withWindows(needs) : undefined)),
  );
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
function withWindows({ open, close, service }: Needs): Adjustment {
  const misfit = (from: number, to: number, distance: number): number =>
    WAITING_WEIGHT * Math.max(0, open[to] - close[from] - service[from] - distance) +
    LATENESS_WEIGHT * Math.max(0, open[from] + service[from] + distance - close[to]);
  return (a, b, distance) => distance + Math.min(misfit(a, b, distance), misfit(b, a, distance));
}

/**
 * Customers that no vehicle may both serve are no neighbours. Types share the 32 bits of a number.
 */
function withSites({ types, open }: Needs, adjust?: Adjustment): Adjustment | undefined {
  if (types.some(({ allowed }) => !allowed)) return adjust;
  const visitors = new Int32Array(open.length);
  types.forEach(({ allowed }, squad) =>
    allowed!.forEach((customer) => visitors[customer] |= 1 << squad)
  );
  return (a, b, distance) =>
    visitors[a] & visitors[b] ? adjust?.(a, b, distance) ?? distance : Infinity;
}

/** A route has only one arc from a customer that receives to one that sends. */
function withBackhauls(
  { hasBackhauls, loads }: Needs,
  adjust?: Adjustment,
): Adjustment | undefined {
  if (!hasBackhauls) return adjust;
  const sends = (customer: number): boolean => loads.some(({ pickups }) => pickups![customer] > 0);
  return (a, b, distance) =>
    (adjust?.(a, b, distance) ?? distance) * (sends(a) === sends(b) ? 1 : JUNCTION_WEIGHT);
}
