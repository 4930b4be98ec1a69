// Exact because the length of a route from customer i to customer j is a term in i alone plus a term
// in j alone, given running sums of the arcs. So the best i for j is the least of a window that only
// moves forward, which a queue keeps (Vidal, 2016). All rotations share the sums and the windows.
import type { DistanceMatrix, Loads } from "../instance/instance.ts";
import type { Solver } from "../kernels/solver.ts";

export function tunedSplit({ n, distances }: DistanceMatrix, { capacity, demands }: Loads): Solver {
  const m = n - 1;
  // By position among the customers twice over: the two terms, and the earliest start that fits.
  const [entering, leaving] = [new Float64Array(2 * m), new Float64Array(2 * m)];
  const earliest = new Int32Array(2 * m);
  const loadBefore = new Float64Array(2 * m + 1);
  const [starts, costs] = [new Int32Array(m), new Float64Array(m)];

  const measure = (seed: Int32Array): void => {
    let along = 0, first = 0, last = seed[m];
    for (let j = 0; j < 2 * m; j++) {
      const v = seed[1 + (j < m ? j : j - m)];
      along += distances[last * n + v];
      entering[j] = distances[v] - along;
      leaving[j] = along + distances[v * n];
      loadBefore[j + 1] = loadBefore[j] + demands[v];
      while (loadBefore[j + 1] - loadBefore[first] > capacity) first++;
      earliest[j] = first;
      last = v;
    }
  };

  const split = (offset: number): number => {
    let potential = 0, head = 0, tail = 0;
    for (let j = offset; j < offset + m; j++) {
      const cost = potential + entering[j];
      while (tail > head && costs[tail - 1] >= cost) tail--;
      starts[tail] = j;
      costs[tail++] = cost;
      while (starts[head] < earliest[j]) head++;
      potential = costs[head] + leaving[j];
    }
    return potential;
  };

  return {
    solve(seed: Int32Array): number {
      measure(seed);
      let total = 0;
      for (let offset = 0; offset < m; offset++) total += split(offset);
      return total;
    },
  };
}
