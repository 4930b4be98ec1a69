// A file's first depot becomes vertex 0, and the customers keep their order.
import type { DistanceMatrix } from "../instance.ts";

/** Gives the vertex of a rank, which is a position in the file, counted from 0. */
export function depotFirst(depotRank: number): (rank: number) => number {
  return (rank) => rank === depotRank ? 0 : rank < depotRank ? rank + 1 : rank;
}

/** The other way round. */
export function rankOf(vertex: number, depotRank: number): number {
  return vertex === 0 ? depotRank : vertex <= depotRank ? vertex - 1 : vertex;
}

/** The rank of each vertex, where the depots come first and the customers keep their order. */
export function depotsFirst(n: number, depotRanks: readonly number[]): number[] {
  const depots = new Set(depotRanks);
  return [...depots, ...[...Array(n).keys()].filter((rank) => !depots.has(rank))];
}

/** The place of each vertex, given its rank. With one depot that is the vertex itself. */
export function placesOf(ranks: readonly number[], depotCount: number): number[] | undefined {
  return depotCount > 1 ? ranks.map(depotFirst(ranks[0])) : undefined;
}

export const FURTHER_DEPOTS_NOTE = "further depots are taken for customers";

/** Reorders a matrix in place, since a copy of the largest would take 100 MB. */
export function moveDepotFirst({ n, distances }: DistanceMatrix, depotRank: number): void {
  if (depotRank === 0) return;
  const toFront = (values: Int32Array, width: number): void => {
    const own = values.slice(depotRank * width, (depotRank + 1) * width);
    values.copyWithin(width, 0, depotRank * width).set(own);
  };
  toFront(distances, n);
  for (let i = 0; i < n; i++) toFront(distances.subarray(i * n, (i + 1) * n), 1);
}

/** Things in the file's order, put into that of the vertices. */
export function withDepotFirst<T>(items: readonly T[], depotRank: number): T[] {
  return [...items.slice(depotRank, depotRank + 1), ...items.toSpliced(depotRank, 1)];
}
