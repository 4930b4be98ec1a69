/** The least reduced cost of a route, by trying every elementary path. */
export function exhaustiveEspprc(
  d: number[][],
  duals: number[],
  { lengthLimit = shortestArcs(d), resourceCount = 6, capacity = 1 } = {},
) {
  let best = 0;
  const fits = (path: number[]) =>
    Array.from({ length: resourceCount }, (_, r) => path.filter((v) => (v >> r) & 1).length)
      .every((used) => used <= capacity);
  const grow = (path: number[], length: number, cost: number) => {
    const u = path.at(-1) ?? 0;
    for (const v of d.keys()) {
      if (v === u || path.includes(v) || !fits([...path, v])) continue;
      if (length + d[u][v] + d[v][0] > lengthLimit) continue;
      if (v === 0) best = Math.min(best, cost + d[u][v] - duals[v]);
      else grow([...path, v], length + d[u][v], cost + d[u][v] - duals[v]);
    }
  };
  grow([], 0, 0);
  return best;
}

function shortestArcs(d: number[][]) {
  return d.reduce((sum, row, i) => sum + Math.min(...row.toSpliced(i, 1)), 0);
}

/** For each vertex, the length of the arc by which a tour enters it. */
export function enteringArcs(d: number[][], tour: Int32Array) {
  return d.map((_, v) => d[tour[tour.lastIndexOf(v) - 1]][v]);
}
