// The vehicles of a VROOM file, and the matrices that they need.
import { InputError } from "../../../base/text/errors.ts";
import { distinct } from "../../../base/text/lists.ts";
import { MAX_VEHICLES } from "../../limits.ts";
import type { Measure } from "../hints.ts";
import type { StatedVehicles } from "../stated.ts";
import { amountAt, windowAt } from "./fields.ts";
import { entriesIn, type Entry, entryOf, type Item } from "./vroom_items.ts";

const SECONDS_AN_HOUR = 3600;
const METRES_A_KILOMETRE = 1000;

const amountIn = (entry: Entry | undefined): number | undefined =>
  entry && amountAt(entry.value, entry.path);

export const profileOf = ({ fields }: Item): string => String(fields.get("profile") ?? "car");

/** VROOM's default makes a second of travel cost 1. */
function costsOf(vehicle: Item): { fixed: number; perSecond: number; perMetre: number } {
  const { path = "", value = new Map() } = entryOf(vehicle, "costs") ?? {};
  if (!(value instanceof Map)) {
    throw new InputError(`${path} is no object, expected one such as {"fixed": 100}`);
  }
  const stray = [...value.keys()].find((key) =>
    !["fixed", "per_hour", "per_km"].includes(key) && value.get(key) !== 0
  );
  if (stray !== undefined) {
    throw new InputError(
      `${path} has ${JSON.stringify(stray)}, expected fixed, per_hour or per_km`,
    );
  }
  const costOf = (key: string): number | undefined =>
    amountIn(entryOf({ path, fields: value }, key));
  return {
    fixed: costOf("fixed") ?? 0,
    perSecond: (costOf("per_hour") ?? SECONDS_AN_HOUR) / SECONDS_AN_HOUR,
    perMetre: (costOf("per_km") ?? 0) / METRES_A_KILOMETRE,
  };
}

export function paysByDistance({ fields }: Item): boolean {
  const costs = fields.get("costs");
  return costs instanceof Map && Boolean(costs.get("per_km"));
}

/** Which matrix stands for the distances: the file's costs, or else the one that the vehicles pay by. */
export function distanceMeasureOf(
  vehicles: readonly Item[],
  present: ReadonlySet<Measure>,
): Measure {
  const needsMetres = vehicles.some((one) => one.fields.has("max_distance") || paysByDistance(one));
  if (needsMetres && present.has("costs")) {
    throw new InputError(
      'it has a matrix of costs, and vehicles with "max_distance" or "per_km", which would need a third',
    );
  }
  if (needsMetres) return "distances";
  return (["costs", "durations"] as const).find((one) => present.has(one)) ?? "distances";
}

export interface Surroundings {
  /** The vertex of the depot in a row. */
  depotAt(entry: Entry): number;
  /** By vertex: the skills that a customer needs. */
  readonly skills: readonly (readonly string[] | undefined)[];
  /** Whether the cost comes from both distances and durations, and not from one matrix. */
  readonly paysForBoth: boolean;
}

export const skillsOf = (item: Item): string[] =>
  entriesIn(entryOf(item, "skills")).map(({ value }) => `${value}`);

export function readVroomVehicles(
  vehicles: readonly Item[],
  { depotAt, skills, paysForBoth }: Surroundings,
): StatedVehicles[] {
  if (vehicles.length > MAX_VEHICLES) {
    throw new InputError(`it has ${vehicles.length} vehicles, over the limit of ${MAX_VEHICLES}`);
  }
  const profiles = distinct(vehicles.map(profileOf)),
    kinds = entriesIn(entryOf(vehicles[0], "capacity")).length;
  const customers = [...skills.keys()].filter((vertex) => skills[vertex]);
  // Vehicles with the same skills share one set, so that they count as alike.
  const sets = new Map<string, ReadonlySet<number> | undefined>();
  const allowedFor = (own: readonly string[]): ReadonlySet<number> | undefined => {
    const key = own.toSorted().join();
    if (!sets.has(key)) {
      const allowed = customers.filter((vertex) =>
        skills[vertex]!.every((skill) => own.includes(skill))
      );
      sets.set(key, allowed.length < customers.length ? new Set(allowed) : undefined);
    }
    return sets.get(key);
  };
  return vehicles.map((vehicle): StatedVehicles => {
    const [start, end, shift] = ["start_index", "end_index", "time_window"].map((key) =>
      entryOf(vehicle, key)
    );
    const capacity = entriesIn(entryOf(vehicle, "capacity")).map((one) => amountIn(one)!);
    if (capacity.length !== kinds) {
      throw new InputError(
        `${vehicle.path} has ${capacity.length} capacities, expected ${kinds} as the first vehicle has`,
      );
    }
    const [open, close] = shift ? windowAt(shift.value, shift.path) : [];
    if (!(open <= close) && shift) {
      throw new InputError(`${shift.path} opens at ${open}, after it closes at ${close}`);
    }
    const { fixed, perSecond, perMetre } = costsOf(vehicle);
    return {
      count: 1,
      start: start ? depotAt(start) : 0,
      end: end && depotAt(end),
      capacity: kinds > 0 ? capacity : undefined,
      shift: shift && { open, latestStart: Infinity, close },
      fixedCost: fixed,
      ...paysForBoth
        ? { costPerDistance: perMetre, costPerTime: perSecond }
        : { costPerDistance: perSecond },
      maxTravel: amountIn(entryOf(vehicle, "max_travel_time")),
      maxDistance: amountIn(entryOf(vehicle, "max_distance")),
      allowed: allowedFor(skillsOf(vehicle)),
      profile: profiles.indexOf(profileOf(vehicle)),
    };
  });
}
