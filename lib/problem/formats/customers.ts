// Checks and scales the demands and windows that a file states. A fault in them must not stop the
// file from being read.
import { InputError } from "../../base/text/errors.ts";
import { checkWindows, type PlaceOf } from "../customers.ts";
import type { Customers, TimeWindows } from "../instance.ts";
import { MAX_AMOUNT } from "../limits.ts";
import type { BrouteFile } from "./broute.ts";
import { MIXED_FLEET, WINDOWS } from "./constraints.ts";
import type { Geometry } from "./geometry.ts";
import { ignoredByBenchmarks } from "./ignored.ts";
import { type CapacityOrigin, settleLoads } from "./loads.ts";
import { type CustomerOptions, type Found, scaledExactly, type Stated } from "./stated.ts";

/** What a file says of its problem beyond what an instance holds. */
export interface Terms extends CapacityOrigin {
  /** What it asks of routes beyond one depot and one capacity. */
  readonly constraints: readonly string[];
  /** How many vehicles it says there are. */
  readonly vehicles?: number;
}

/** The sound groups and the fault of each other, with the file's terms. */
export function readCustomers(
  stated: Stated,
  options: CustomerOptions,
): Terms & { customers: Customers } {
  const faults: { loads?: string; windows?: string } = {};
  const unlessFaulty = <T>(group: keyof typeof faults, read: () => T): T | undefined => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults[group] = error.message;
    }
  };
  for (const text of [...stated.notes ?? [], ...ignoredByBenchmarks(stated.ignored ?? [])]) {
    options.note(text);
  }
  const { loads, isFleetMixed, scale = 1, ...origin } =
    unlessFaulty("loads", () => settleLoads(stated, options)) ?? {};
  if (scale > 1) {
    options.note(`demands and capacity are multiplied by ${scale}, which makes them whole`);
  }
  const windows = unlessFaulty("windows", () => scaleWindows(stated, options));
  const hasFault = Object.keys(faults).length > 0;
  const constraints = [
    (windows || faults.windows) && WINDOWS,
    isFleetMixed && MIXED_FLEET,
    stated.limit?.name,
    ...stated.constraints ?? [],
  ];
  return {
    customers: { ...loads && { loads }, ...windows && { windows }, ...hasFault && { faults } },
    ...origin,
    constraints: [...new Set(constraints)].filter((one) => typeof one === "string"),
    vehicles: fleetSize(stated),
  };
}

export function fleetSize({ vehicles = 0 }: Stated): number | undefined {
  return Number.isInteger(vehicles) && vehicles > 0 ? vehicles : undefined;
}

function scaleWindows(stated: Stated, { factor, note }: CustomerOptions): TimeWindows | undefined {
  const found = stated.windows?.();
  if (!found) return undefined;
  const { open, close, service } = found.values;
  const scaled = (times: ArrayLike<number>): number[] =>
    Array.from(times, (time) => time === Infinity ? MAX_AMOUNT : scaledExactly(time, factor));
  const placeOf: PlaceOf = (field, v) =>
    found.placeOf(field, v) + (factor === 1 ? "" : `, with times multiplied by ${factor},`);
  const windows = checkWindows(
    { open: scaled(open), close: scaled(close), service: scaled(service) },
    placeOf,
  );
  windowNotes(found).forEach((text) => note(text));
  return windows;
}

export function windowNotes({ values: { service }, placeOf, note }: Found<TimeWindows>): string[] {
  const notes = note ? [note] : [];
  return service[0] === 0 ? notes : [
    ...notes,
    `${placeOf("service", 0)} gives the depot the service time ${service[0]}, which counts as 0`,
  ];
}

/** For a file with windows. */
export function globeTimeWarning(found: BrouteFile | Geometry): string[] {
  if (!("points" in found) || found.nativeRule.space !== "globe") return [];
  const unit = found.nativeRule.description;
  return [`warning: its times are taken to be in the unit of the distances, ${unit}`];
}
