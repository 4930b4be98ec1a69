// Demands and time windows: their rules, and how they are derived where an instance has none.
import { InputError, shownAs } from "../base/text/errors.ts";
import type { Customers, DistanceMatrix, Loads, TimeWindows } from "./instance.ts";
import { MAX_AMOUNT } from "./limits.ts";

const DERIVED_CAPACITY = 55;

export type CustomerField = keyof Loads | keyof TimeWindows;
type Field = CustomerField | "release" | "prize";

/** Names where a value was found, such as "line 12". */
export type PlaceOf = (field: Field, vertex: number) => string;

const FIELD_WORDS: Readonly<Record<Field, string>> = {
  capacity: "the capacity",
  demands: "the demand",
  open: "the opening time",
  close: "the closing time",
  service: "the service time",
  release: "the release time",
  prize: "the prize",
};

/** The benchmarks need whole amounts. A problem's may have fractions, and its windows need not close. */
export interface AmountRule {
  readonly isWhole: boolean;
}

const WHOLE: AmountRule = { isWhole: true };
export const FRACTIONS: AmountRule = { isWhole: false };

/** A sound copy of one field's values, or else an error. */
export function checkAmounts(
  values: ArrayLike<number>,
  { field, isWhole, keepsDepot }: AmountRule & { field: Field; keepsDepot?: boolean },
  placeOf: PlaceOf,
): Float64Array {
  const isDepotZero = !keepsDepot && (field === "demands" || field === "service");
  return Float64Array.from(values, (value, v) => {
    if (v === 0 && isDepotZero) return 0;
    if (!isWhole && field === "close" && value === Infinity) return value;
    const isNumber = isWhole ? Number.isInteger(value) : typeof value === "number";
    if (isNumber && value >= 0 && value <= MAX_AMOUNT) return value + 0;
    throw new InputError(
      `${placeOf(field, v)} has ${shownAs(FIELD_WORDS[field], value)}, ` +
        `expected a ${isWhole ? "whole " : ""}number from 0 to ${MAX_AMOUNT}`,
    );
  });
}

/** A sound copy of the service times that a limit on duration counts, or else an error. */
export function checkServiceTimes(times: ArrayLike<number>, placeOf: PlaceOf): Float64Array {
  return checkAmounts(times, { ...FRACTIONS, field: "service" }, placeOf);
}

/** A sound copy, or else an error. */
export function checkLoads(loads: Loads, placeOf: PlaceOf, rule: AmountRule = WHOLE): Loads {
  const [capacity] = checkAmounts([loads.capacity], { ...rule, field: "capacity" }, placeOf);
  const demands = checkAmounts(loads.demands, { ...rule, field: "demands" }, placeOf);
  const v = demands.findIndex((demand) => demand > capacity);
  if (v < 0) return { capacity, demands };
  throw new InputError(
    `${placeOf("demands", v)} has the demand ${demands[v]}, above the capacity of ${capacity}`,
  );
}

/** A sound copy, or else an error. */
export function checkWindows(
  windows: TimeWindows,
  placeOf: PlaceOf,
  rule: AmountRule = WHOLE,
): TimeWindows {
  const [open, close, service] = (["open", "close", "service"] as const).map((field) =>
    checkAmounts(windows[field], { ...rule, field }, placeOf)
  );
  const v = open.findIndex((time, i) => time > close[i]);
  if (v < 0) return { open, close, service };
  throw new InputError(
    `${placeOf("open", v)} has a window that opens at ${open[v]}, after it closes at ${close[v]}`,
  );
}

/** The same, with what it lacks derived from the matrix. */
export function withCustomers<T extends DistanceMatrix & Customers>(
  problem: T,
): T & { loads: Loads; windows: TimeWindows } {
  return {
    ...problem,
    loads: problem.loads ?? deriveLoads(problem),
    windows: problem.windows ?? deriveWindows(problem),
  };
}

function deriveLoads({ n }: DistanceMatrix): Loads {
  return {
    capacity: DERIVED_CAPACITY,
    demands: new Float64Array(n).map((_, v) => v && 1 + 7 * v % 10),
  };
}

/** The day is twice the longest round trip, and each window a fifth of it, somewhere within reach. */
function deriveWindows({ n, distances }: DistanceMatrix): TimeWindows {
  const [open, close, service] = [0, 1, 2].map(() => new Float64Array(n));
  let far = 0;
  for (let v = 1; v < n; v++) far = Math.max(far, distances[v] + distances[v * n]);
  const horizon = close[0] = 2 * far;
  const reach = Math.floor(horizon / 10);
  for (let v = 1; v < n; v++) {
    service[v] = Math.floor(far / 40);
    const [first, last] = [distances[v], horizon - service[v] - distances[v * n]];
    const centre = first + Math.floor((last - first) * (37 * v % 101) / 100);
    open[v] = Math.max(0, centre - reach);
    close[v] = Math.min(horizon, centre + reach);
  }
  return { open, close, service };
}
