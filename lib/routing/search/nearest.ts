// The nearest few of the vertices offered.

export class Nearest {
  /** Nearest first, and then 0 if too few were offered. The last entry takes what falls off the list. */
  readonly vertices: Int32Array;
  readonly #distances: Float64Array;
  /** Only a vertex that is nearer than this can still enter the list. */
  reach = Infinity;
  #centre = 0;

  /** `adjust` may lengthen a distance, but never shortens it. */
  constructor(
    readonly count: number,
    readonly adjust?: (centre: number, other: number, distance: number) => number,
  ) {
    this.vertices = new Int32Array(count + 1);
    this.#distances = new Float64Array(count + 1);
  }

  restart(centre: number): void {
    this.#centre = centre;
    this.vertices.fill(0);
    this.#distances.fill(this.reach = Infinity);
  }

  offer(vertex: number, distance: number): void {
    if (distance >= this.reach) return;
    if (this.adjust) distance = this.adjust(this.#centre, vertex, distance);
    const { vertices, count } = this, distances = this.#distances;
    let place = count;
    for (; place > 0 && distance < distances[place - 1]; place--) {
      distances[place] = distances[place - 1];
      vertices[place] = vertices[place - 1];
    }
    distances[place] = distance;
    vertices[place] = vertex;
    this.reach = distances[count - 1];
  }
}
