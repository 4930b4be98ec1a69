// What holds for the whole of one search.

export let capacity: f64 = 0;
export let hasWindows: bool = false;
/** Whether a route costs the same and stays feasible when it is driven backwards. */
export let isReversible: bool = false;
/** The mean length of an arc in the first routes, which is the search's yardstick. */
export let usualArc: f64 = 0;

export function configure(vehicleCapacity: f64, windows: bool, reversible: bool, arc: f64): void {
  capacity = vehicleCapacity;
  hasWindows = windows;
  isReversible = reversible;
  usualArc = arc;
}
