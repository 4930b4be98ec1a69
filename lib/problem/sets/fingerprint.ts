// Digests of a problem's numbers. They hold across formats, and change with any number.
import { createHash } from "node:crypto";
import type { Metric } from "../metric.ts";
import type { Point } from "../points.ts";
import type { Terms, VehicleType } from "../problem.ts";

const DIGITS = 12;

function digestOf(text: string, lists: Iterable<Float64Array>): string {
  const hash = createHash("sha1").update(text);
  for (const list of lists) hash.update(list);
  return hash.digest("hex").slice(0, DIGITS);
}

/** Adding 0 makes a 0 of -0, whose bytes differ. */
function listed(length: number, valueAt: (index: number) => number): Float64Array {
  const list = new Float64Array(length);
  for (let index = 0; index < length; index++) list[index] = valueAt(index) + 0;
  return list;
}

/**
 * One format gives the depot a window where another gives the vehicles a shift, so they are joined.
 */
function vehicleNumbers(type: VehicleType, { windows, vehicleTypes }: Terms): unknown[] {
  const { start, end, shift, allowed, reloadDepots } = type;
  const closeOf = (depot?: number): number => windows?.close[depot ?? -1] ?? Infinity;
  const close = Math.min(shift?.close ?? Infinity, closeOf(end));
  return [
    // Files of one instance differ in whether they state the size of a uniform fleet.
    vehicleTypes.length > 1 ? type.count : 0,
    [type.capacity, start, end, type.fixedCost, type.costPerDistance, type.costPerTime],
    Math.max(shift?.open ?? 0, windows?.open[start] ?? 0),
    [Math.min(shift?.latestStart ?? Infinity, closeOf(start), close), close],
    [type.maxDistance, type.maxTravel, type.maxWork, type.maxDuration, type.maxReloads],
    allowed && Int32Array.from(allowed).sort().join(),
    reloadDepots?.map((depot) => [depot, windows?.open[depot], closeOf(depot)]),
  ];
}

/** Of all but the distances. */
export function termsFingerprint(terms: Terms): string {
  const { n, depotCount, deliveries, pickups, windows, pairs, groups } = terms;
  const outline = [
    [depotCount, Boolean(terms.hasBackhauls)],
    terms.vehicleTypes.map((type) => vehicleNumbers(type, terms)),
    pairs?.toSorted((a, b) => a.pickup - b.pickup)
      .map(({ pickup, delivery, amounts }) => [pickup, delivery, amounts]),
    groups?.map((group) => Int32Array.from(group).sort().join()).sort(),
  ];
  const byVertex = [...deliveries, ...pickups ?? [], terms.service, terms.releases, terms.prizes];
  return digestOf(JSON.stringify(outline), [
    ...byVertex.map((values) => listed(n, (vertex) => values?.[vertex] ?? 0)),
    listed(n - depotCount, (index) => windows?.open[depotCount + index] ?? 0),
    listed(n - depotCount, (index) => windows?.close[depotCount + index] ?? Infinity),
  ]);
}

export function pointsFingerprint(points: readonly Point[]): string {
  return digestOf("", [0, 1, 2].map((axis) => listed(points.length, (i) => points[i][axis])));
}

export function matrixFingerprint(n: number, { between, speed = 1 }: Metric): string {
  const row = new Float64Array(n);
  const rows = Array(n).keys().map((from) => {
    for (let to = 0; to < n; to++) row[to] = from === to ? 0 : between(from, to) + 0;
    return row;
  });
  return digestOf(String(speed), rows);
}
