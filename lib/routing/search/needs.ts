// A problem's constraints in the general search's unit, with every one that it lacks made harmless.
import type { SearchProblem } from "./search.ts";

/** Limits are eased by this part, so that 0.1 + 0.2 is in time for 0.3. The judge allows more. */
const NOISE = 2e-13;

export interface Needs {
  readonly capacity: number;
  readonly demands: ArrayLike<number>;
  readonly hasWindows: boolean;
  /** A time is given as the distance that a vehicle covers in it. */
  readonly open: Float64Array;
  readonly close: Float64Array;
  readonly service: Float64Array;
  readonly maxDuration: number;
  /** No more than there are customers. */
  readonly vehicles: number;
}

export function needsOf(problem: SearchProblem): Needs {
  const { n, metric, loads, windows, service, maxDuration = Infinity, vehicles = n } = problem;
  const unit = (metric.speed ?? 1) * metric.scale, eased = unit * (1 + NOISE);
  const times = (values: ArrayLike<number> | undefined, factor: number): Float64Array =>
    Float64Array.from(values ?? new Float64Array(n), (time) => time * factor);
  return {
    ...loads ?? { capacity: 0, demands: new Float64Array(n) },
    hasWindows: windows !== undefined,
    open: times(windows?.open, unit),
    close: times(windows?.close ?? new Float64Array(n).fill(Infinity), eased),
    service: times(service, unit),
    maxDuration: maxDuration * eased,
    vehicles: Math.min(vehicles, n - 1),
  };
}
