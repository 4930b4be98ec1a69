// Hands a problem's distances to the general search: a matrix as it is, and points with their formula.
import type { SearchMetric } from "../../problem/metric.ts";
import type { Point, RoundingName } from "../../problem/points.ts";
import type { GeneralModule } from "./module.ts";
import type { SearchProblem } from "./search.ts";

/** `plane` is `straight` where all places have one height. The search is fastest there. */
const SHAPES = ["plane", "straight", "sphere", "manhattan", "maximum"] as const;
/** What is added to a length before it is rounded to a whole number. */
const OFFSETS: Readonly<Record<RoundingName, number>> = { nearest: 0.5, up: 0, down: 0, next: 1 };
/** A scaled distance that is above a whole number by less than this part of itself is that number. */
const NOISE = 1e-13;

/** In the search's unit, which is the problem's divided by its scale. */
export interface Distances {
  /** A whole number, or Infinity where there is no road. */
  length(from: number, to: number): number;
  readonly isSymmetric: boolean;
  /**
   * Places in space whose straight lines are about as long as the distances. A matrix has none.
   * Customers at one point are set apart in a short row, so that they do not all have the same nearest.
   */
  readonly places?: readonly Point[];
}

export function loadDistances(wasm: GeneralModule, { n, metric }: SearchProblem): Distances {
  const length = wasm.lengthBetween;
  if (!metric.source) return { length, isSymmetric: loadMatrix(wasm, n, metric) };
  const { points, rule: { formula, rounding, factor, scale = 1 } } = metric.source;
  const places = formula.place ? points.map(formula.place) : points;
  const isPlane = formula.shape === "straight" && places.every(([, , z]) => z === places[0][2]);
  const unit = factor * (metric.scale / scale) * (formula.unit ?? 1);
  const shape = SHAPES.indexOf(isPlane ? "plane" : formula.shape);
  wasm.useFormula(shape, unit, OFFSETS[rounding], rounding === "up");
  places.forEach(([x, y, z], vertex) => wasm.setPlace(vertex, x, y, z));
  return {
    length,
    isSymmetric: true,
    places: places.map(([x, y, z], vertex) => [unit * x + vertex / n, unit * y, unit * z]),
  };
}

/** Rounds up, so that no route seems quicker than it is. Gives whether the matrix is symmetric. */
function loadMatrix(wasm: GeneralModule, n: number, { between, scale }: SearchMetric): boolean {
  const address = wasm.useMatrix(), matrix = new Int32Array(wasm.memory.buffer, address, n * n);
  let isSymmetric = true;
  for (let from = 0; from < n; from++) {
    for (let to = 0; to < n; to++) {
      const distance = between(from, to) * scale;
      matrix[from * n + to] = distance < Infinity ? Math.ceil(distance * (1 - NOISE)) : -1;
      isSymmetric &&= to >= from || matrix[from * n + to] === matrix[to * n + from];
    }
  }
  return isSymmetric;
}
