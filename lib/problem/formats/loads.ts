// Makes whole loads of a file's demands, with a capacity that is its own, the user's or assumed.
import { InputError, shownAs, tryReading } from "../../base/text/errors.ts";
import { greatest } from "../../base/text/lists.ts";
import { checkLoads, type PlaceOf } from "../customers.ts";
import type { Loads } from "../instance.ts";
import { MAX_AMOUNT } from "../limits.ts";
import { type CustomerOptions, type Found, scaledExactly, type Stated } from "./stated.ts";

/** With an assumed capacity, a route has about this many customers. */
const CUSTOMERS_A_ROUTE = 10;

export const CAPACITY_RANGE: string = `a number above 0, up to ${MAX_AMOUNT}`;

export function isCapacity(value: number): boolean {
  return typeof value === "number" && value > 0 && value <= MAX_AMOUNT;
}

export function checkCapacity(value: number): void {
  if (isCapacity(value)) return;
  throw new InputError(`Cannot use ${shownAs("the capacity", value)}: expected ${CAPACITY_RANGE}`);
}

/** All vehicles are alike in the benchmarks, so of a fleet's capacities the largest counts. */
export function largestCapacity(
  capacities: readonly { value: number; place: string }[],
): Found<number> | undefined {
  if (capacities.length === 0) return undefined;
  const { value, place } = capacities.reduce((a, b) => b.value > a.value ? b : a);
  const isMixed = capacities.some((other) => other.value !== value);
  const note = `the vehicles differ in capacity, and all are given the largest, ${value}`;
  return { values: value, placeOf: () => place, note: isMixed ? note : undefined };
}

export interface CapacityOrigin {
  /** Completes "The capacity was ...", where it is not the file's own. */
  readonly capacityRule?: string;
  /** Whether neither the file nor the user gave one. */
  readonly isCapacityAssumed?: boolean;
}

export interface SettledLoads extends CapacityOrigin {
  readonly loads: Loads;
  /** The power of ten that made them whole. */
  readonly scale: number;
  readonly isFleetMixed?: boolean;
}

export function settleLoads(
  stated: Stated,
  { capacity: wanted, note }: Omit<CustomerOptions, "factor">,
): SettledLoads | undefined {
  const found = stated.demands?.();
  if (!found) {
    if (wanted !== undefined) note("warning: --capacity is ignored, since the file has no demands");
    else if (soundCapacity(stated)) note("its capacity is ignored, since it has no demands");
    return undefined;
  }
  const own = wanted === undefined ? stated.capacity?.() : soundCapacity(stated);
  const given = wanted ?? own?.values;
  const placeOf: PlaceOf = (field, v) =>
    field !== "capacity"
      ? found.placeOf(field, v)
      : (wanted === undefined && own?.placeOf(field, v)) || "the instance";

  // The depot's demand counts as 0, so the capacity can take its place in the list.
  const scale = wholeScale([given ?? 0, ...found.values.slice(1)], placeOf);
  const demands = found.values.map((demand, v) => v && scaledExactly(demand, scale));
  const assumed = given === undefined ? assumeCapacity(demands) : undefined;
  const loads = checkLoads(
    { capacity: assumed?.capacity ?? scaledExactly(given!, scale), demands },
    (field, v) => placeOf(field, v) + (scale > 1 ? `, with demands multiplied by ${scale},` : ""),
  );

  if (found.values[0] !== 0) {
    note(
      `${placeOf("demands", 0)} gives the depot the demand ${found.values[0]}, which counts as 0`,
    );
  }
  if (assumed) {
    const capacityRule = `${assumed.capacity / scale}, ${assumed.reason}`;
    note(`has no capacity, so it is taken as ${capacityRule}. Set another with --capacity`);
    return { loads, scale, capacityRule: `taken as ${capacityRule}`, isCapacityAssumed: true };
  }
  if (given === own?.values) {
    if (!own?.note) return { loads, scale };
    note(own.note);
    const capacityRule = `${given}, the largest in the file's fleet`;
    return { loads, scale, capacityRule, isFleetMixed: true };
  }
  const capacityRule = `set to ${wanted}${own ? `, in place of the file's ${own.values}` : ""}`;
  note(`the capacity is ${capacityRule}`);
  return { loads, scale, capacityRule };
}

/** Damage to a capacity that is not used does no harm. */
function soundCapacity(stated: Stated): Found<number> | undefined {
  return tryReading(() => stated.capacity?.()).value;
}

/** For amounts that have been read. Those that are negative or endless do not count. */
export function wholeScaleOf(amounts: readonly number[]): number {
  return wholeScale(amounts.filter(Number.isFinite), () => "the problem");
}

/** The least power of ten that makes a capacity and the demands after it whole. */
function wholeScale(amounts: readonly number[], placeOf: PlaceOf): number {
  const most = greatest(amounts);
  for (let scale = 1;; scale *= 10) {
    // A negative amount is refused later, for being that.
    const v = amounts.findIndex((one) => one > 0 && !Number.isInteger(scaledExactly(one, scale)));
    if (v < 0) return scale;
    if (most * scale * 10 <= MAX_AMOUNT && scale < MAX_AMOUNT) continue;
    const place = placeOf(v === 0 ? "capacity" : "demands", v);
    throw new InputError(
      `${place} has the ${v === 0 ? "capacity" : "demand"} ${amounts[v]}, with too many decimals ` +
        `to make the demands whole within the limit of ${MAX_AMOUNT}`,
    );
  }
}

function assumeCapacity(demands: readonly number[]): { capacity: number; reason: string } {
  const total = demands.reduce((sum, demand) => sum + demand);
  const usual = Math.ceil(CUSTOMERS_A_ROUTE * total / (demands.length - 1));
  const most = greatest(demands);
  return most > usual
    ? { capacity: Math.min(most, MAX_AMOUNT), reason: "the greatest demand" }
    : usual > MAX_AMOUNT
    ? { capacity: MAX_AMOUNT, reason: "the most that is allowed" }
    : { capacity: usual, reason: "ten times the customers' mean demand, rounded up" };
}

/** A first place that has a demand may well be a customer, whom no route would then serve. */
export function refuseCustomerAsDepot({ howToMarkDepot, demands }: Stated): void {
  const found = howToMarkDepot === undefined ? undefined : demands?.();
  if (!found || found.values[0] === 0) return;
  const { values, placeOf } = found, idle = values.indexOf(0);
  throw new InputError(
    `it marks no depot, and its first place cannot be one: ${placeOf("demands", 0)} has the ` +
      `demand ${values[0]}${idle < 0 ? "" : `, while ${placeOf("demands", idle)} has none`}. ` +
      `To mark the depot, ${howToMarkDepot}`,
  );
}
