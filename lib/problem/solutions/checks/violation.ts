/** One way in which routes break their problem, or state a wrong cost. */
export interface Violation {
  /**
   * A customer is `missing`, `repeated` or `unknown`, or `not-allowed` for its vehicle. A `pair` or a
   * `group` is served wrongly. A route breaks the `capacity`, a `window`, a `limit` on its length or
   * duration, or the order of a `backhaul`. It may `reload` where it cannot, or take an arc where
   * there is `no-road`. There are more routes than `vehicles`. The stated `cost` is wrong.
   */
  readonly kind:
    | "missing"
    | "repeated"
    | "unknown"
    | "not-allowed"
    | "pair"
    | "group"
    | "capacity"
    | "window"
    | "limit"
    | "backhaul"
    | "reload"
    | "no-road"
    | "vehicles"
    | "cost";
  /** Counted from 1, empty routes included. */
  readonly route?: number;
  /** Its vertex. It is absent where the fault is at a depot, or of a whole route. */
  readonly customer?: number;
  /** By how much a load, a time, a number of routes or a stated cost is too large. */
  readonly size?: number;
  /** One sentence, in the problem's own units. */
  readonly message: string;
}
