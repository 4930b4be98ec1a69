// The points and the constraints that verifyRoutes and solveRoutes both take.
import { InputError, shown } from "../base/text/errors.ts";
import { checkOptionNames, unknownName } from "../base/text/suggest.ts";
import { checkLoads, checkServiceTimes, checkWindows, FRACTIONS } from "../problem/customers.ts";
import {
  ROUNDED_EUCLIDEAN_RULE,
  RULE_NAMES,
  ruleCalled,
} from "../problem/formats/distance_rules.ts";
import type { Customers, Loads, TimeWindows } from "../problem/instance.ts";
import { checkVertexCount, MAX_POINTS } from "../problem/limits.ts";
import { pointMetric, type SearchMetric } from "../problem/metric.ts";
import type { Constraints } from "../problem/plain_problem.ts";
import type { Point } from "../problem/points.ts";
import type { Problem } from "../problem/problem.ts";
import { checkLengths, checkWhole, type MatrixInput, VERTEX } from "./input.ts";

/** Up to 100,000 places in the plane, which need no matrix. */
export interface PointsInput {
  /** x and y of each vertex, with the depot first. */
  readonly points: readonly ArrayLike<number>[];
  /**
   * How the straight line between two points is rounded: `native`, the default, to the nearest whole
   * number, `dimacs` down to one decimal, `thousandths` to three, and `exact` not at all.
   * `broute` is 100 times it, rounded down.
   */
  readonly distance?: "native" | "dimacs" | "exact" | "thousandths" | "broute";
}

/** What routes must keep to. Each part is optional, and times may have fractions. */
export interface ConstraintOptions extends Partial<Loads> {
  /** When service may start, and how long it takes. A window may close at Infinity. */
  readonly windows?: TimeWindows;
  /** The most that travel and service may add up to on one route. */
  readonly maxDuration?: number;
  /** The service times for `maxDuration`, where there are no `windows` to give them. */
  readonly service?: ArrayLike<number>;
  /** The most routes that there may be. */
  readonly vehicles?: number;
}

export const CONSTRAINT_NAMES = [
  "capacity",
  "demands",
  "windows",
  "maxDuration",
  "service",
  "vehicles",
] as const;

export function isProblem(input: MatrixInput | PointsInput | Problem): input is Problem {
  return typeof input === "object" && input && "vehicleTypes" in input;
}

/** It has its own constraints, so the options may have none. */
export function checkProblem(problem: Problem, options: ConstraintOptions | undefined): Problem {
  if (typeof problem.metric?.between !== "function") {
    throw new InputError(
      "found a problem with no distances, as after copying it. Use what readProblem gave",
    );
  }
  const name = CONSTRAINT_NAMES.find((one) => options?.[one] !== undefined);
  if (name === undefined) return problem;
  throw new InputError(
    `found the option "${name}", but a problem has its own constraints. readProblem can set capacity and vehicles`,
  );
}

export function isPoints(distances: MatrixInput | PointsInput): distances is PointsInput {
  return typeof distances === "object" && distances && "points" in distances;
}

export function fromPoints(
  input: PointsInput,
): { n: number; metric: SearchMetric } {
  const { points, distance = "native" } = input;
  // Loads and windows beside the points count as an instance's do.
  checkOptionNames<PointsInput & Customers>(input, ["points", "distance", "loads", "windows"]);
  checkVertexCount(points?.length ?? 0, MAX_POINTS);
  if (!RULE_NAMES.includes(distance)) throw unknownName("distance", distance, RULE_NAMES);
  const places = Array.from(points, (point, v): Point => {
    if (point?.length === 2 && Array.from(point).every(Number.isFinite)) {
      return [point[0], point[1], 0];
    }
    throw new InputError(`point ${v} is ${JSON.stringify(point)}, expected x and y`);
  });
  const rule = ruleCalled(distance, ROUNDED_EUCLIDEAN_RULE);
  return { n: places.length, metric: pointMetric(places, rule) };
}

export function toConstraints(options: ConstraintOptions, n: number): Constraints {
  const { capacity, demands, windows, maxDuration, service, vehicles } = options;
  const loads = capacity === undefined && demands === undefined
    ? undefined
    : { capacity: capacity!, demands: demands! };
  checkOptionNames(windows, ["open", "close", "service"]);
  checkLengths({ loads, windows, service }, n);
  if (windows && service) throw new InputError("found service times twice: windows has them too");
  if (vehicles !== undefined) checkWhole("vehicles", vehicles, [1, Number.MAX_SAFE_INTEGER]);
  if (maxDuration !== undefined && !(typeof maxDuration === "number" && maxDuration >= 0)) {
    throw new InputError(`maxDuration is ${shown(maxDuration)}, expected a number of 0 or more`);
  }
  const times = windows && checkWindows(windows, VERTEX, FRACTIONS);
  return {
    loads: loads && checkLoads(loads, VERTEX, FRACTIONS),
    windows: times,
    service: service ? checkServiceTimes(service, VERTEX) : times?.service,
    maxDuration,
    vehicles,
  };
}
