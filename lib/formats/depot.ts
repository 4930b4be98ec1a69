// A file's depot becomes vertex 0, and the rest keep their order.

/** Gives the vertex of a rank: a position in the file, counted from 0. */
export type VertexOf = (rank: number) => number;

export function depotFirst(depotRank: number): VertexOf {
  return (rank) => rank === depotRank ? 0 : rank < depotRank ? rank + 1 : rank;
}

/** Things in the file's order, put into that of the vertices. */
export function withDepotFirst<T>(items: readonly T[], depotRank: number): T[] {
  return [items[depotRank], ...items.filter((_, rank) => rank !== depotRank)];
}
