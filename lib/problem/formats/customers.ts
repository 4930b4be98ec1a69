// Checks and scales the demands and windows that a file states. A fault in them must not stop the
// file from being read.
import { InputError } from "../../base/text/errors.ts";
import { checkWindows, type PlaceOf } from "../customers.ts";
import type { Customers, TimeWindows } from "../instance.ts";
import { MAX_AMOUNT } from "../limits.ts";
import type { BrouteFile } from "./broute.ts";
import type { Geometry } from "./geometry.ts";
import { type CapacityOrigin, settleLoads } from "./loads.ts";
import { type CustomerOptions, type Found, scaledExactly, type Stated } from "./stated.ts";

/** The sound groups, the fault of each other, and where the capacity comes from. */
export function readCustomers(
  stated: Stated,
  options: CustomerOptions,
): CapacityOrigin & { customers: Customers } {
  const faults: { loads?: string; windows?: string } = {};
  const unlessFaulty = <T>(group: keyof typeof faults, read: () => T): T | undefined => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults[group] = error.message;
    }
  };
  const { loads, isFleetMixed: _, scale = 1, ...origin } =
    unlessFaulty("loads", () => settleLoads(stated, options)) ?? {};
  if (scale > 1) {
    options.note(`demands and capacity are multiplied by ${scale}, which makes them whole`);
  }
  const windows = unlessFaulty("windows", () => scaleWindows(stated, options));
  const hasFault = Object.keys(faults).length > 0;
  return {
    customers: { ...loads && { loads }, ...windows && { windows }, ...hasFault && { faults } },
    ...origin,
  };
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

function windowNotes({ values: { service }, placeOf, note }: Found<TimeWindows>): string[] {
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
