// Demands and windows as a file states them, which each reader hands to customers.ts.
import type { PlaceOf } from "../instance/customers.ts";
import type { TimeWindows } from "../instance/instance.ts";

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
  /** What it asks of routes, in the words of constraints.ts. One that is false is not in the file. */
  readonly constraints?: readonly (string | false | undefined)[];
  /** How many vehicles it says there are. */
  readonly vehicles?: number;
}

export const NO_SERVICE_TIMES = "has time windows and no service times, which are taken as 0";

export interface CustomerOptions {
  /** What the distances were multiplied by, and so the times are. */
  readonly factor: number;
  /** Takes the place of the file's own. */
  readonly capacity?: number;
  note(text: string): void;
}

/** Fifteen digits drop the float's own error, so that 1.1 times 100 is whole. */
export function scaledExactly(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(15));
}
