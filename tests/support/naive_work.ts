// Counts the work of espprc and maxflow from their definitions, with no code of the kernels.
import { generateInstance } from "../../mod.ts";
import { rowsOf } from "./data.ts";
import { enteringArcs } from "./exhaustive.ts";

interface Path {
  cost: number;
  length: number;
  vertices: number[];
  children: Path[];
  isIgnored?: boolean;
}

const resourcesOf = ({ vertices }: Path) => vertices.reduce((used, v) => used | v % 64, 0);
const dominates = (a: Path, b: Path) =>
  a.cost <= b.cost && a.length <= b.length && a.vertices.every((v) => b.vertices.includes(v));
const descendantsOf = (path: Path): Path[] =>
  path.children.flatMap((child) => [child, ...descendantsOf(child)]);

export function countLabels(d: number[][], tour: Int32Array, ignoresSuccessors = true) {
  const duals = enteringArcs(d, tour);
  const limit = d.reduce((sum, row, i) => sum + Math.min(...row.toSpliced(i, 1)), 0);
  const lists = d.map((): Path[] => []);
  lists[0].push({ cost: 0, length: 0, vertices: [], children: [] });
  const admit = (path: Path, list: Path[]) => {
    for (let slot = 0; slot < list.length; slot++) {
      if (dominates(list[slot], path)) return false;
      if (!dominates(path, list[slot])) continue;
      if (ignoresSuccessors) { for (const one of descendantsOf(list[slot])) one.isIgnored = true; }
      list[slot--] = list.at(-1)!;
      list.pop();
    }
    return list.push(path);
  };
  let count = 1;
  for (const queue = [0]; queue.length > 0;) {
    const u = queue.shift()!;
    for (const path of lists[u]) {
      if (path.isIgnored) continue;
      for (const v of d.keys()) {
        const length = path.length + d[u][v];
        if (v === u || path.vertices.includes(v) || resourcesOf(path) & v % 64) continue;
        const cost = path.cost + d[u][v] - duals[v];
        const longer = { cost, length, vertices: [...path.vertices, v], children: [] };
        if (length + d[v][0] > limit || !admit(longer, lists[v])) continue;
        count++;
        path.children.push(longer);
        if (v !== 0 && !queue.includes(v)) queue.push(v);
      }
      path.isIgnored = true;
    }
  }
  return count;
}

/** An instance on which it matters whether a dominated label's successors are ignored. */
export function labelCase() {
  for (let seed = 1;; seed++) {
    const instance = generateInstance({ n: 36, seeds: 1, seed });
    const [labels, careless] = [true, false].map((ignores) =>
      countLabels(rowsOf(instance), instance.tours, ignores)
    );
    if (labels !== careless) return { instance, labels };
  }
}

/** The vertices that all of maxflow's searches reach, added up. */
export function countReached(d: number[][], tour: Int32Array) {
  const thresholds = enteringArcs(d, tour);
  let count = 0;
  for (let sink = 1; sink < d.length; sink++) {
    const arcs = d.map((row) =>
      row.map((x, j) => ({ most: x > thresholds[j] ? x / 1000 : 0, flow: 0 }))
    );
    while (true) {
      const paths = new Map([[0, [] as typeof arcs[0]]]);
      for (const [u, path] of paths) {
        arcs[u].forEach((arc, v) =>
          !paths.has(v) && arc.most > arc.flow && paths.set(v, [...path, arc])
        );
      }
      count += paths.size;
      const path = paths.get(sink);
      if (!path) break;
      const added = Math.min(...path.map(({ most, flow }) => most - flow));
      for (const arc of path) arc.flow += added;
    }
  }
  return count;
}
