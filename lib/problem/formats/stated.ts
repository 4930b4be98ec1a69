// A whole problem as its file states it, which every reader gives. A part is read only when it is
// asked for, so that damage to one does not keep the others from the benchmarks.
import { quote } from "../../base/text/errors.ts";
import type { PlaceOf } from "../customers.ts";
import type { TimeWindows } from "../instance.ts";
import type { VehicleType } from "../problem.ts";
import { rankOf } from "./depot.ts";
import type { Weights } from "./weights.ts";

/** A group of values by vertex, and where each was found. */
export interface Found<Group> {
  readonly values: Group;
  readonly placeOf: PlaceOf;
  /** What the reader had to assume. */
  readonly note?: string;
}

export type Amounts = Found<readonly number[]>;

/** What is absent is as for `USUAL_VEHICLES`, and the capacity is then the file's one. */
export interface StatedVehicles extends Partial<Omit<VehicleType, "roads">> {
  /** Its place among the file's roads. The default is 0. */
  readonly profile?: number;
}

export interface StatedPair {
  readonly pickup: number;
  readonly delivery: number;
  /** Whether the pickup's demand is the load that goes to the delivery, and not one from the depot. */
  readonly isLoaded: boolean;
}

/** What points and matrices have in common. */
export interface Placed {
  /** How many places come before the first depot in the file, if any do. */
  readonly depotRank?: number;
  /** What is to be said wherever these distances are used. */
  readonly notes?: readonly string[];
}

/** In the file's order. */
export interface StatedMatrix extends Placed, Weights {
  /** What its numbers have already been multiplied by. */
  readonly factor?: number;
  /** Which of its matrices it is, where the file names them. */
  readonly matrixName?: string;
}

export interface StatedRoads {
  readonly distances: StatedMatrix;
  readonly times?: StatedMatrix;
}

/**
 * The vertices are the depots and then the customers. The _places_ are the file's points or the rows
 * of its matrix, with that of vertex 0 moved to the front. A function gives nothing where the file
 * lacks its part, and throws where that is damaged.
 */
export interface Stated {
  /** The default is 1. */
  readonly depotCount?: number;
  /** By vertex, where that is not simply the vertex. */
  readonly places?: readonly number[];
  /**
   * What becomes of the depots after the first where only one is kept: they are `customers` like any
   * other node, or their places stay `empty`, or they are `left-out`. Those are the last places.
   */
  readonly furtherDepots?: "customers" | "empty" | "left-out";
  /** Where the routes' matrices are not simply the one that the benchmarks take. */
  roads?(): readonly StatedRoads[];

  /** Of the first kind of load. Where the vehicles differ it is the largest, with a note. */
  capacity?(): Found<number> | undefined;
  fleet?(): readonly StatedVehicles[];
  /** What had to be assumed about the vehicles. */
  readonly fleetNote?: string;
  /** For all types together. */
  readonly maxRoutes?: number;

  /** Of one kind of load, by default the first. The vehicles' capacities say how many kinds there are. */
  demands?(kind?: number): Amounts | undefined;
  pickups?(kind: number): Amounts;
  /** The customers whose demands are pickups. */
  backhaulCustomers?(): readonly number[];
  readonly hasBackhauls?: boolean;
  pairs?(): readonly StatedPair[];

  /** A window that never closes does so at Infinity. */
  windows?(): Found<TimeWindows> | undefined;
  /** Where a depot's window is not one that vehicles must be back within. */
  readonly depotWindow?: "limits-leaving" | "is-a-shift";
  /** The service times, where there are no windows to give them. */
  service?(): Amounts | undefined;
  /** Whether it gives one service time for all places. Further depots have it only where they become customers. */
  readonly hasOneServiceTime?: boolean;
  releases?(): Amounts;
  prizes?(): Amounts;
  groups?(): readonly (readonly number[])[];

  /** What it asks of routes that the model cannot hold. One that is false is not in the file. */
  readonly unsupported?: readonly (string | false | undefined)[];
  /** Likewise, the parts of the file that say nothing about the problem, and were passed over. */
  readonly ignored?: readonly (string | false | undefined)[];
  readonly notes?: readonly string[];
  /** Where it names no depot, so that its first place is taken for one: how it could name one. */
  readonly howToMarkDepot?: string;
  /** The columns of a table that hold numbers, and that nothing uses. */
  readonly unusedColumns?: readonly string[];
  /** What the file calls a vertex, such as `node 2`, where that is not its number. */
  readonly nameOf?: (vertex: number) => string | undefined;
  /** The words by which a solution may name a vertex, and each vehicle's. */
  readonly idsOf?: (vertex: number) => readonly string[];
  readonly vehicleIds?: readonly string[];
}

/** Names vertices by their labels. `labelAt` takes a position in the file, counted from 0. */
export function labelledNames(
  depotRank: number,
  labelAt: (rank: number) => string | undefined,
): Pick<Stated, "nameOf" | "idsOf"> {
  const labelOf = (vertex: number): string | undefined => labelAt(rankOf(vertex, depotRank));
  return {
    idsOf: (vertex) => [labelOf(vertex) ?? []].flat(),
    nameOf(vertex: number): string | undefined {
      const label = labelOf(vertex);
      return !label || label === String(vertex) ? undefined : quote(label);
    },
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
