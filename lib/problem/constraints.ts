// The names of what a problem may ask of routes beyond one depot and one capacity.
import { costsItsDistance, differOnlyByDepot } from "./fleet.ts";
import type { VehicleType } from "./problem.ts";

export const WINDOWS = "time windows";
export const DEPOTS = "several depots";
export const BACKHAULS = "backhauls";
export const MIXED_FLEET = "a mixed fleet";
export const DURATION_LIMIT = "a limit on a route's duration or length";
export const PICKUPS = "pickups and deliveries";
export const RELEASES = "release times";
export const VEHICLE_COUNT = "the number of vehicles";

/** With semicolons, since some of the names hold an "and" or a comma. */
export function listConstraints(names: readonly string[]): string {
  return names.join("; ");
}

/** As much of a problem as shows what it asks. Of most parts, only their presence counts. */
export type Outline =
  & Partial<
    Record<
      "windows" | "pickups" | "hasBackhauls" | "pairs" | "prizes" | "groups" | "releases",
      unknown
    >
  >
  & { readonly depotCount?: number; readonly vehicleTypes: readonly VehicleType[] };

/** The number of vehicles is not among them. */
export function constraintsOf(outline: Outline): string[] {
  const { depotCount = 1, vehicleTypes: types, windows, pickups, hasBackhauls, pairs } = outline;
  const some = (has: (type: VehicleType) => unknown): boolean => types.some(has);
  const found: [present: unknown, name: string][] = [
    [windows || some(({ shift }) => shift), WINDOWS],
    [
      some((one) =>
        [one.maxDistance, one.maxTravel, one.maxWork, one.maxDuration].some((most) =>
          most !== undefined
        )
      ),
      DURATION_LIMIT,
    ],
    [depotCount > 1, DEPOTS],
    [types.length > 1 && !differOnlyByDepot(types), MIXED_FLEET],
    [!types.every(costsItsDistance), "costs of vehicles"],
    [some(({ capacity }) => capacity.length > 1), "several kinds of load"],
    [pickups && hasBackhauls, BACKHAULS],
    [pickups && !hasBackhauls, "loads that go back to the depot"],
    [pairs, PICKUPS],
    [outline.prizes, "optional customers with prizes"],
    [outline.groups, "groups of which one customer is served"],
    [some(({ allowed }) => allowed), "customers that only some vehicles may serve"],
    [some(({ reloadDepots }) => reloadDepots), "several trips for a vehicle"],
    [outline.releases, RELEASES],
    [some(({ end }) => end === undefined), "routes that need not return to the depot"],
  ];
  return found.flatMap(([present, name]) => present ? [name] : []);
}
