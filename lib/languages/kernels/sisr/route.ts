// A route of sisr. Its array changes length by push() and pop() alone: splice() allocates its
// result, and setting `length` calls into the runtime and may give the storage away.
import { insertAt } from "../layouts.ts";

export class Route {
  /** With the depot at both ends, so the customers are at the positions 1 to `size`. */
  readonly stops: number[] = [0, 0];
  load = 0;

  get size(): number {
    return this.stops.length - 2;
  }

  insert(position: number, customer: number): void {
    insertAt(this.stops, position, customer);
  }

  erase(position: number, count: number): void {
    const { stops } = this;
    for (let i = position + count; i < stops.length; i++) stops[i - count] = stops[i];
    for (let i = 0; i < count; i++) stops.pop();
  }

  copyFrom(other: Route): void {
    const { stops } = this, source = other.stops;
    while (stops.length > source.length) stops.pop();
    while (stops.length < source.length) stops.push(0);
    for (let i = 0; i < source.length; i++) stops[i] = source[i];
    this.load = other.load;
  }
}
