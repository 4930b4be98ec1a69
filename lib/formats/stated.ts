// Demands and windows as a file states them. A fault in them must not stop the file from being read.
import { checkLoads, checkWindows, type PlaceOf } from "../instance/customers.ts";
import type { Customers, Loads, TimeWindows } from "../instance/instance.ts";
import { InputError } from "../text/errors.ts";

/** A group of values with the depot first, and where each was found. */
export interface Found<Group> {
  readonly values: Group;
  readonly placeOf: PlaceOf;
  /** What the reader had to assume. */
  readonly note?: string;
}

/** Each gives nothing where the file has none of the group, and throws where it is damaged. */
export interface Stated {
  loads(): Found<Loads> | undefined;
  windows(): Found<TimeWindows> | undefined;
  /** About what was passed over. */
  readonly notes?: readonly string[];
}

/** The sound groups, and the fault of each other. Times are multiplied as the distances were. */
export function readCustomers(
  stated: Stated,
  factor: number,
  onNote?: (note: string) => void,
): Customers {
  const customers: { -readonly [Key in keyof Customers]: Customers[Key] } = {};
  const read = <Group extends "loads" | "windows">(
    group: Group,
    check: () => Customers[Group],
  ): void => {
    try {
      const found = check();
      if (found) customers[group] = found;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      customers.faults = { ...customers.faults, [group]: error.message };
    }
  };
  stated.notes?.forEach((note) => onNote?.(note));
  read("loads", () => {
    const found = stated.loads();
    return found && checkLoads(found.values, found.placeOf);
  });
  read("windows", () => {
    const found = stated.windows();
    if (!found) return undefined;
    if (found.note) onNote?.(found.note);
    const { open, close, service } = found.values;
    const scaled = (times: ArrayLike<number>): number[] =>
      Array.from(times, (time) => scaledExactly(time, factor));
    const placeOf: PlaceOf = (field, v) =>
      found.placeOf(field, v) + (factor === 1 ? "" : `, with times multiplied by ${factor},`);
    return checkWindows(
      { open: scaled(open), close: scaled(close), service: scaled(service) },
      placeOf,
    );
  });
  return customers;
}

/** Fifteen digits drop the float's own error, so that 1.1 times 100 is whole. */
export function scaledExactly(time: number, factor: number): number {
  return factor === 1 ? time : Number((time * factor).toPrecision(15));
}
