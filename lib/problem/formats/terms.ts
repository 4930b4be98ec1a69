// Checks what a file states, and makes the model's terms of it: all of a problem but its roads.
import { InputError, tryReading } from "../../base/text/errors.ts";
import { constraintsOf, MIXED_FLEET } from "../constraints.ts";
import { checkAmounts, checkWindows, FRACTIONS } from "../customers.ts";
import { fleetSizeOf, mergedTypes, mostRoutesIn, USUAL_VEHICLES } from "../fleet.ts";
import type { Roads, Terms, VehicleType } from "../problem.ts";
import { namesIn } from "./ignored.ts";
import { refuseCustomerAsDepot, settleLoads } from "./loads.ts";
import type { Amounts, Stated, StatedVehicles } from "./stated.ts";

export interface TermOptions {
  /** Takes the place of every vehicle's own, for the first kind of load. */
  readonly capacity?: number;
  /** Takes the place of the file's number of vehicles. */
  readonly vehicles?: number | "any";
  /** Whether routes end at their last customer. */
  readonly isOpen?: boolean;
}

export interface SettledTerms {
  readonly terms: Terms;
  /** How many vehicles the file says there are, whatever the options. It may be Infinity. */
  readonly fleetSize: number;
  /** The names of what the file asks that the terms cannot express. */
  readonly unsupported: readonly string[];
  /** Completes "The capacity was ...", where it is not the file's own. */
  readonly capacityRule?: string;
}

interface Setting extends TermOptions {
  readonly n: number;
  /** Those of each profile. The first are the problem's own. */
  readonly roads?: readonly Roads[];
  note(text: string): void;
}

export function settleTerms(stated: Stated, setting: Setting): SettledTerms {
  const { n, capacity, roads, note } = setting, { depotCount = 1, hasBackhauls, nameOf } = stated;
  if (n <= depotCount) throw new InputError("it has no customers");
  refuseCustomerAsDepot(stated);
  const fleet = stated.fleet?.() ?? [{}], hasOwnCapacities = fleet.some((one) => one.capacity);
  if (stated.fleetNote) note(stated.fleetNote);
  // The note on the largest capacity is for where only that one is kept.
  const largest = (): ReturnType<NonNullable<Stated["capacity"]>> => {
    const found = stated.capacity?.();
    return found && hasOwnCapacities ? { ...found, note: undefined } : found;
  };
  const settled = settleLoads({ ...stated, capacity: largest }, { capacity, note });
  if (settled?.isCapacityAssumed) {
    throw new InputError("it has demands, but no capacity. Give one with --capacity");
  }
  const capacityOf = ({ capacity: own = [] }: StatedVehicles): number[] =>
    settled ? [capacity ?? own[0] ?? settled.loads.capacity / settled.scale, ...own.slice(1)] : [];
  const isChanged = capacity !== undefined &&
    fleet.some((one) => (one.capacity?.[0] ?? capacity) !== capacity);
  const { latestStarts, ...times } = readTimes(stated, note);
  const types = fleet.map(({ profile, ...vehicles }): VehicleType => {
    const type = { ...USUAL_VEHICLES, ...vehicles, capacity: capacityOf(vehicles) };
    const latestStart = latestStarts?.[type.start];
    return {
      ...type,
      ...setting.isOpen && { end: undefined },
      ...latestStart !== undefined && { shift: { open: 0, latestStart, close: Infinity } },
      ...profile && { roads: roads?.[profile] },
    };
  });
  const terms: Terms = {
    ...{ n, depotCount, nameOf, hasBackhauls, travelTime: roads?.[0].travelTime },
    ...withFleetSize(mergedTypes(types), stated.maxRoutes, setting.vehicles),
    ...readLoads(stated, types[0].capacity.length),
    ...times,
    releases: unlessAllZero(checked(stated.releases?.(), "release", depotCount)),
    prizes: unlessAllZero(checked(stated.prizes?.(), "prize", depotCount)),
    groups: stated.groups?.(),
  };
  return {
    terms,
    fleetSize: mostRoutesIn({ vehicleTypes: types, maxRoutes: stated.maxRoutes }),
    unsupported: namesIn([settled?.isFleetMixed && MIXED_FLEET, ...stated.unsupported ?? []]),
    capacityRule: settled?.capacityRule ?? (isChanged ? `set to ${capacity}` : undefined),
  };
}

/** How many vehicles a file says there are, if it does. It never throws. */
export function fleetSizeIn({ fleet, maxRoutes = Infinity }: Stated): number | undefined {
  const vehicles = tryReading(() => fleet?.()).value ?? [{}];
  const size = Math.min(
    maxRoutes,
    fleetSizeOf(vehicles.map(({ count = Infinity }) => ({ count }))),
  );
  return size < Infinity ? size : undefined;
}

/** The names of all that a file asks beyond one depot, one capacity and the fleet's size. It never throws. */
export function askedIn(stated: Stated): string[] {
  const fleet = tryReading(() => stated.fleet?.() ?? [{}]).value;
  const windows = tryReading(() => stated.windows?.());
  const outline = {
    ...stated,
    // Windows that are damaged are still windows.
    windows: windows.value ?? windows.fault !== undefined,
    pickups: stated.pickups ?? stated.backhaulCustomers,
    vehicleTypes: mergedTypes(
      (fleet ?? [{}]).map((one) => ({ ...USUAL_VEHICLES, ...one, capacity: one.capacity ?? [] })),
    ),
  };
  return namesIn([
    ...constraintsOf(outline),
    tryReading(() => stated.capacity?.()?.note).value && MIXED_FLEET,
    !fleet && "what it says of its vehicles",
    ...stated.unsupported ?? [],
  ]);
}

function withFleetSize(
  vehicleTypes: readonly VehicleType[],
  maxRoutes: number | undefined,
  wanted: TermOptions["vehicles"],
): Pick<Terms, "vehicleTypes" | "maxRoutes"> {
  if (wanted === undefined) return { vehicleTypes, maxRoutes };
  const count = wanted === "any" ? Infinity : wanted, [first, second] = vehicleTypes;
  if (!second) return { vehicleTypes: [{ ...first, count }] };
  if (count <= fleetSizeOf(vehicleTypes)) return { vehicleTypes, maxRoutes: count };
  throw new InputError(
    `its ${
      fleetSizeOf(vehicleTypes)
    } vehicles differ, so --vehicles ${wanted} does not say which to add`,
  );
}

/** A sound copy, with 0 at the depots. */
function checked(
  found: Amounts | undefined,
  field: "demands" | "release" | "prize",
  depotCount: number,
): Float64Array | undefined {
  return found &&
    checkAmounts(found.values, { ...FRACTIONS, field }, found.placeOf).fill(0, 0, depotCount);
}

function unlessAllZero(values: Float64Array | undefined): Float64Array | undefined {
  return values?.some((value) => value > 0) ? values : undefined;
}

function readLoads(
  stated: Stated,
  kindCount: number,
): Pick<Terms, "deliveries" | "pickups" | "pairs"> {
  const { depotCount = 1 } = stated, kinds = [...Array(kindCount).keys()];
  const deliveries = kinds.map((kind) => checked(stated.demands!(kind), "demands", depotCount)!);
  const pickups = kinds.map((kind) =>
    checked(stated.pickups?.(kind), "demands", depotCount) ??
      new Float64Array(deliveries[kind].length)
  );
  const take = (customer: number): number[] =>
    deliveries.map((amounts) => {
      const amount = amounts[customer];
      amounts[customer] = 0;
      return amount;
    });
  for (const customer of stated.backhaulCustomers?.() ?? []) {
    take(customer).forEach((amount, kind) => pickups[kind][customer] += amount);
  }
  const pairs = stated.pairs?.().map(({ pickup, delivery, isLoaded }) => ({
    pickup,
    delivery,
    amounts: isLoaded ? take(pickup) : kinds.map(() => 0),
  }));
  return {
    deliveries,
    pickups: pickups.some(unlessAllZero) ? pickups : undefined,
    pairs: pairs?.length ? pairs : undefined,
  };
}

function readTimes(
  stated: Stated,
  note: (text: string) => void,
): Pick<Terms, "windows" | "service"> & { latestStarts?: ArrayLike<number> } {
  const found = stated.windows?.(),
    given = found ? { ...found, values: found.values.service } : stated.service?.();
  const service = given &&
    checkAmounts(given.values, { ...FRACTIONS, field: "service", keepsDepot: true }, given.placeOf);
  if (stated.hasOneServiceTime) service?.fill(0, 0, stated.depotCount ?? 1);
  if (!found) return { service };
  if (found.note) note(found.note);
  const { open, close } = checkWindows(found.values, found.placeOf, FRACTIONS);
  const { depotWindow, depotCount = 1 } = stated;
  const atDepots = (times: ArrayLike<number>, time: number): Float64Array =>
    Float64Array.from(times).fill(time, 0, depotCount);
  if (!depotWindow) return { windows: { open, close }, service };
  return depotWindow === "is-a-shift"
    ? { windows: { open: atDepots(open, 0), close: atDepots(close, Infinity) }, service }
    : { windows: { open, close: atDepots(close, Infinity) }, service, latestStarts: close };
}
