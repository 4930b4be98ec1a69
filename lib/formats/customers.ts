// Checks and scales the demands and windows that a file states. A fault in them must not stop the
// file from being read.
import { checkWindows, type PlaceOf } from "../instance/customers.ts";
import type { Customers, TimeWindows } from "../instance/instance.ts";
import { MAX_AMOUNT } from "../instance/limits.ts";
import { InputError } from "../text/errors.ts";
import { settleLoads } from "./loads.ts";
import { type CustomerOptions, scaledExactly, type Stated } from "./stated.ts";

/** The sound groups, the fault of each other, and the origin of a capacity that is not the file's. */
export function readCustomers(
  stated: Stated,
  options: CustomerOptions,
): { customers: Customers; capacityRule?: string } {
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
  const { loads, capacityRule } = unlessFaulty("loads", () => settleLoads(stated, options)) ?? {};
  const windows = unlessFaulty("windows", () => scaleWindows(stated, options));
  const hasFault = Object.keys(faults).length > 0;
  return {
    customers: { ...loads && { loads }, ...windows && { windows }, ...hasFault && { faults } },
    capacityRule,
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
