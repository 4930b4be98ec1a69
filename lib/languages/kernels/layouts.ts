// The data layouts being compared. A measuring process uses one of each, so the JIT inlines it.
// Here and in the kernels, arrays live in closures, whose constants the JIT builds into the code,
// and `| 0` marks a value that fits 32 bits, which spares a check or a conversion. V8 checks
// the first sum in `(a + b - c) | 0` all the same, so hot loops mark each step.
import type { DistanceMatrix } from "../../problem/instance.ts";

/** A matrix read in two steps, so that a kernel can hoist the first out of its inner loop. */
export interface Matrix<Row = unknown> {
  readonly n: number;
  row(from: number): Row;
  at(row: Row, to: number): number;
}

/** One typed array. A row is an offset into it. */
export function flatMatrix({ n, distances }: DistanceMatrix): Matrix<number> {
  return { n, row: (from) => Math.imul(from, n), at: (row, to) => distances[(row + to) | 0] };
}

/** An array of rows, each allocated by itself. */
export function nestedMatrix({ n, distances }: DistanceMatrix): Matrix<Int32Array> {
  const rows = Array.from({ length: n }, (_, i) => distances.slice(i * n, (i + 1) * n));
  return { n, row: (from) => rows[from], at: (row, to) => row[to] };
}

export type Vertices = number[] | Int32Array;

/** A sequence of vertices. Kernels index `items` directly, below `size`. */
export interface Tour {
  readonly items: Vertices;
  readonly size: number;
  insert(position: number, vertex: number): void;
  remove(position: number): number;
}

/** Makes an empty sequence that will never hold more than `capacity` vertices. */
export type TourClass = new (capacity: number) => Tour;

/** Like splice(), which would allocate an array for its result on every call. */
export function insertAt(items: number[], position: number, vertex: number): void {
  for (let i = items.push(vertex) - 1; i > position; i--) items[i] = items[i - 1];
  items[position] = vertex;
}

/** Takes out the vertex at a position, and gives it. */
export function removeAt(items: number[], position: number): number {
  const vertex = items[position];
  for (let i = position + 1; i < items.length; i++) items[i - 1] = items[i];
  items.pop();
  return vertex;
}

/** A growable array. */
export class DynamicTour implements Tour {
  readonly items: number[] = [];

  get size(): number {
    return this.items.length;
  }

  insert(position: number, vertex: number): void {
    insertAt(this.items, position, vertex);
  }

  remove(position: number): number {
    return removeAt(this.items, position);
  }
}

/** A typed array of fixed size. */
export class StaticTour implements Tour {
  readonly items: Int32Array;
  size = 0;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
  }

  insert(position: number, vertex: number): void {
    const { items } = this;
    for (let i = this.size++; i > position; i--) items[i] = items[i - 1];
    items[position] = vertex;
  }

  remove(position: number): number {
    const { items } = this;
    const vertex = items[position];
    const size = --this.size;
    for (let i = position; i < size; i++) items[i] = items[i + 1];
    return vertex;
  }
}

/** A fresh copy of a seed tour. */
export function copyTour(seed: Int32Array, Sequence: TourClass): Tour {
  const tour = new Sequence(seed.length);
  for (let i = 0; i < seed.length; i++) tour.insert(i, seed[i]);
  return tour;
}
