// Split cuts a sequence of customers into routes of the least total length, by Bellman's method.
import type { DistanceMatrix, Loads } from "../../problem/instance.ts";
import { flatMatrix } from "./layouts.ts";

export interface Splitter {
  /** The sum of the least lengths of all the rotations of a seed tour's customers. */
  splitRotations(seed: Int32Array): number;
  /** The routes of a seed tour as it stands, each with 0 at both ends. */
  splitIntoRoutes(seed: Int32Array): number[][];
}

export function splitter(matrix: DistanceMatrix, { capacity, demands }: Loads): Splitter {
  const d = flatMatrix(matrix);
  const m = matrix.n - 1;
  // The customers twice over, so that a rotation is an offset.
  const customers = new Int32Array(2 * m);
  const potential = new Float64Array(m + 1);
  const predecessor = new Int32Array(m + 1);

  const split = (offset: number): number => {
    potential.fill(Infinity);
    potential[0] = 0;
    for (let i = 0; i < m; i++) {
      const before = potential[i];
      let load = 0;
      let length = 0;
      let last = 0;
      for (let j = i + 1; j <= m; j++) {
        const v = customers[offset + j - 1];
        load += demands[v];
        if (load > capacity) break;
        length += d.at(d.row(last), v);
        // The integers are added first, or V8 would turn a float into an integer and back.
        const cost = before + (length + d.at(d.row(v), 0));
        if (cost < potential[j]) {
          potential[j] = cost;
          predecessor[j] = i;
        }
        last = v;
      }
    }
    return potential[m];
  };

  const load = (seed: Int32Array): void => {
    for (let i = 0; i < m; i++) customers[i] = customers[m + i] = seed[i + 1];
  };

  return {
    splitRotations(seed: Int32Array): number {
      load(seed);
      let total = 0;
      for (let offset = 0; offset < m; offset++) total += split(offset);
      return total;
    },

    splitIntoRoutes(seed: Int32Array): number[][] {
      load(seed);
      split(0);
      const routes: number[][] = [];
      for (let j = m; j > 0; j = predecessor[j]) {
        const stops = [0];
        for (let k = predecessor[j]; k < j; k++) stops.push(customers[k]);
        stops.push(0);
        routes.push(stops);
      }
      return routes.reverse();
    },
  };
}
