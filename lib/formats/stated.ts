// Demands and windows as a file states them. A fault in them must not stop the file from being read.
import { checkWindows, type PlaceOf } from "../instance/customers.ts";
import type { Customers, TimeWindows } from "../instance/instance.ts";
import { MAX_AMOUNT } from "../instance/limits.ts";
import { InputError } from "../text/errors.ts";
import { scaledExactly } from "../text/text.ts";
import { settleLoads } from "./loads.ts";

export { scaledExactly };

/** A group of values with the depot first, and where each was found. */
export interface Found<Group> {
  readonly values: Group;
  readonly placeOf: PlaceOf;
  /** What the reader had to assume. */
  readonly note?: string;
}

/** Each gives nothing where the file has none of the group, and throws where it is damaged. */
export interface Stated {
  capacity?(): Found<number> | undefined;
  demands?(): Found<readonly number[]> | undefined;
  /** A window that never closes does so at Infinity. */
  windows?(): Found<TimeWindows> | undefined;
  /** About what was passed over. */
  readonly notes?: readonly string[];
}

export const NO_SERVICE_TIMES = "has time windows and no service times, which are taken as 0";

export interface CustomerOptions {
  /** What the distances were multiplied by, and so the times are. */
  readonly factor: number;
  /** Takes the place of the file's own. */
  readonly capacity?: number;
  note(text: string): void;
}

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
