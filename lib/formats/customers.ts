// Checks and scales the demands and windows that a file states. A fault in them must not stop the
// file from being read.
import { checkWindows, type PlaceOf } from "../instance/customers.ts";
import type { Customers, TimeWindows } from "../instance/instance.ts";
import { MAX_AMOUNT } from "../instance/limits.ts";
import { InputError } from "../text/errors.ts";
import { MIXED_FLEET, WINDOWS } from "./constraints.ts";
import { type CapacityOrigin, settleLoads } from "./loads.ts";
import { type CustomerOptions, scaledExactly, type Stated } from "./stated.ts";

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
  stated.notes?.forEach((text) => options.note(text));
  const { loads, isFleetMixed, ...origin } =
    unlessFaulty("loads", () => settleLoads(stated, options)) ?? {};
  const windows = unlessFaulty("windows", () => scaleWindows(stated, options));
  const hasFault = Object.keys(faults).length > 0;
  const constraints = [
    (windows || faults.windows) && WINDOWS,
    isFleetMixed && MIXED_FLEET,
    ...stated.constraints ?? [],
  ];
  const { vehicles = 0 } = stated;
  return {
    customers: { ...loads && { loads }, ...windows && { windows }, ...hasFault && { faults } },
    ...origin,
    constraints: [...new Set(constraints)].filter((one) => typeof one === "string"),
    vehicles: Number.isInteger(vehicles) && vehicles > 0 ? vehicles : undefined,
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
  if (found.note) note(found.note);
  if (service[0] !== 0) {
    note(
      `${found.placeOf("service", 0)} gives the depot the service time ${
        service[0]
      }, which counts as 0`,
    );
  }
  return windows;
}
