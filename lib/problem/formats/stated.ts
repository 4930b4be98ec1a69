// Demands and windows as a file states them, which each reader hands to customers.ts.
import { quote } from "../../base/text/errors.ts";
import type { PlaceOf } from "../customers.ts";
import type { TimeWindows } from "../instance.ts";
import type { Constraints } from "../problem.ts";
import { rankOf } from "./depot.ts";
import type { Part } from "./ignored.ts";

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
  /** A limit on each route's travel and service. */
  readonly limit?: Limit;
  /** About what was changed. */
  readonly notes?: readonly string[];
  /** What was passed over. */
  readonly ignored?: readonly Part[];
  /** What else it asks of routes, in the words of constraints.ts. One that is false is not in the file. */
  readonly constraints?: readonly (string | false | undefined)[];
  /** Where it names no depot, so that its first place is taken for one: how it could name one. */
  readonly howToMarkDepot?: string;
  /** The columns of a table that hold numbers, and that nothing uses. */
  readonly unusedColumns?: readonly string[];
  /** How many vehicles it says there are. */
  readonly vehicles?: number;
  /** What the file calls a customer, such as `node 2`, where that is not its number. */
  readonly nameOf?: (customer: number) => string | undefined;
}

export interface Limit {
  /** In the words of constraints.ts. */
  readonly name: string;
  /** With the service times, if no windows give them. It throws where they are damaged. */
  read(): Pick<Constraints, "maxDuration" | "service">;
}

/** Names customers by their labels. `labelAt` takes a position in the file, counted from 0. */
export function labelledNames(
  depotRank: number,
  labelAt: (rank: number) => string | undefined,
): Stated["nameOf"] {
  return (customer) => {
    const label = labelAt(rankOf(customer, depotRank));
    return !label || label === String(customer) ? undefined : quote(label);
  };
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
