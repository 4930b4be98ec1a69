// A k-d tree: places in space, halved again and again, so that the nearest are found without a matrix.
import type { Point } from "../../problem/points.ts";
import type { Nearest } from "./nearest.ts";

const LEAF_SIZE = 16;

export class KdTree {
  /** The vertices, in an order in which each is close to the next. */
  readonly order: Int32Array;
  /** x, y and z of each of those. */
  readonly #places: Float64Array;
  /** For each part, by the position of its middle: the axis along which it is halved, and where. */
  readonly #axes: Uint8Array;
  readonly #borders: Float64Array;

  constructor(points: readonly Point[], vertices: Int32Array) {
    this.order = vertices.slice();
    this.#axes = new Uint8Array(vertices.length);
    this.#borders = new Float64Array(vertices.length);
    this.#halve(points, 0, vertices.length);
    this.#places = new Float64Array(3 * vertices.length);
    this.order.forEach((vertex, i) => this.#places.set(points[vertex], 3 * i));
  }

  #halve(points: readonly Point[], start: number, end: number): void {
    if (end - start <= LEAF_SIZE) return;
    const part = this.order.subarray(start, end), middle = (start + end) >> 1;
    const widths = [0, 1, 2].map((axis) => {
      let low = Infinity, high = -Infinity;
      for (const vertex of part) {
        low = Math.min(low, points[vertex][axis]);
        high = Math.max(high, points[vertex][axis]);
      }
      return high - low;
    });
    const axis = this.#axes[middle] = widths.indexOf(Math.max(...widths));
    part.sort((a, b) => points[a][axis] - points[b][axis] || a - b);
    this.#borders[middle] = points[this.order[middle]][axis];
    this.#halve(points, start, middle);
    this.#halve(points, middle, end);
  }

  /** Offers `nearest` all others that may be near enough to the vertex at a position of `order`. */
  offerAround(
    position: number,
    nearest: Nearest,
    start: number = 0,
    end: number = this.order.length,
  ): void {
    const places = this.#places, own = 3 * position;
    if (end - start <= LEAF_SIZE) {
      for (let i = start; i < end; i++) {
        const dx = places[3 * i] - places[own], dy = places[3 * i + 1] - places[own + 1];
        const dz = places[3 * i + 2] - places[own + 2];
        if (i !== position) nearest.offer(this.order[i], Math.sqrt(dx * dx + dy * dy + dz * dz));
      }
      return;
    }
    const middle = (start + end) >> 1;
    const beyond = places[own + this.#axes[middle]] - this.#borders[middle], isLow = beyond < 0;
    this.offerAround(position, nearest, isLow ? start : middle, isLow ? middle : end);
    if (Math.abs(beyond) < nearest.reach) {
      this.offerAround(position, nearest, isLow ? middle : start, isLow ? end : middle);
    }
  }
}
