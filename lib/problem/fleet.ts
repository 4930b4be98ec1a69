// Types of vehicles: their defaults, and when two are alike.
import { total } from "../base/text/lists.ts";
import type { Terms, VehicleType } from "./problem.ts";

/** As many as are needed, which leave vertex 0, return to it, and cost their distance. */
export const USUAL_VEHICLES: VehicleType = {
  count: Infinity,
  capacity: [],
  start: 0,
  end: 0,
  fixedCost: 0,
  costPerDistance: 1,
  costPerTime: 0,
};

/** Sets and roads are the same only if they are one object, so readers share those. */
function areAlike(a: VehicleType, b: VehicleType, except: readonly (keyof VehicleType)[]): boolean {
  const keys = Object.keys({ ...a, ...b }) as (keyof VehicleType)[];
  return keys.every((key) =>
    except.includes(key) || a[key] === b[key] ||
    (key !== "allowed" && key !== "roads" && JSON.stringify(a[key]) === JSON.stringify(b[key]))
  );
}

/** Makes one type of vehicles that follow each other and are alike. */
export function mergedTypes(vehicles: readonly VehicleType[]): VehicleType[] {
  const types: VehicleType[] = [];
  for (const vehicle of vehicles) {
    const last = types.at(-1);
    if (last && areAlike(last, vehicle, ["count"])) {
      types[types.length - 1] = { ...last, count: last.count + vehicle.count };
    } else types.push(vehicle);
  }
  return types;
}

/** Whether a route's depot says all about its vehicle. */
export function differOnlyByDepot(types: readonly VehicleType[]): boolean {
  const [first] = types;
  return types.every((type) =>
    areAlike(type, first, ["count", "start", "end"]) &&
    type.end === (first.end === undefined ? undefined : type.start)
  );
}

export function fleetSizeOf(types: readonly Pick<VehicleType, "count">[]): number {
  return total(types.map(({ count }) => count));
}

/** It may be Infinity. */
export function mostRoutesIn(
  { vehicleTypes, maxRoutes = Infinity }: Pick<Terms, "vehicleTypes" | "maxRoutes">,
): number {
  return Math.min(fleetSizeOf(vehicleTypes), maxRoutes);
}

/** For a problem whose vehicles are all alike. */
export function withVehicleCount<T extends Terms>(terms: T, count: number): T {
  return { ...terms, vehicleTypes: [{ ...terms.vehicleTypes[0], count }] };
}

/** Whether a route of such a vehicle costs simply its length. */
export function costsItsDistance(
  { fixedCost, costPerDistance, costPerTime }: VehicleType,
): boolean {
  return fixedCost === 0 && costPerDistance === 1 && costPerTime === 0;
}
