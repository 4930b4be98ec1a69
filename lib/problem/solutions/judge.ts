// Judges routes against a problem: their cost, and every way in which they break it. It shares no
// logic with the searches.
import { parseDecimal } from "../../base/text/text.ts";
import type { Pair, Problem } from "../problem.ts";
import { apartFrom, tidy } from "./amounts.ts";
import { backhaulFaults, overloads } from "./checks/loads.ts";
import { timeFaults } from "./checks/times.ts";
import { forbiddenStops, missingRoads, tooManyRoutes } from "./checks/vehicles.ts";
import type { Violation } from "./checks/violation.ts";
import { brokenGroups, brokenPairs, unserved, Visits } from "./checks/visits.ts";
import { costOfRoutes } from "./costs.ts";
import { assignmentOf, type Routes, withVehicles } from "./routes.ts";
import { agreementOf } from "./stated_cost.ts";

/** Many solvers multiply distances by one of these to make them whole. */
const USUAL_SCALES = [10, 100, 1000];

/** What {@linkcode verifyRoutes} found. */
export interface Judgement {
  /** Whether the routes keep every constraint. A wrong stated cost does not change that. */
  readonly feasible: boolean;
  /** What their vehicles cost, with the prizes of the customers left out. Infinity if an arc does not exist. */
  readonly cost: number;
  /** How many routes are not empty. */
  readonly routes: number;
  /** Route by route, and then those of the whole solution. */
  readonly violations: readonly Violation[];
}

export interface Solution {
  readonly routes: Routes;
  /** As it was written, since its digits say how exact it claims to be. */
  readonly statedCost?: string;
}

export function judge(problem: Problem, { routes, statedCost }: Solution): Judgement {
  const used = withVehicles(problem, routes), visits = new Visits(problem);
  const pairAt = new Map<number, Pair>();
  for (const pair of problem.pairs ?? []) pairAt.set(pair.pickup, pair).set(pair.delivery, pair);
  const ofRoutes = used.flatMap((route) => [
    ...visits.add(routes[route.number - 1], route.number),
    ...forbiddenStops(problem, route),
    ...overloads(problem, route, pairAt),
    ...backhaulFaults(problem, route),
    ...missingRoads(problem, route),
    ...timeFaults(problem, route),
  ]);
  const broken = [
    ...ofRoutes,
    ...[unserved, brokenGroups, brokenPairs].flatMap((check) => [...check(visits)]),
    ...tooManyRoutes(problem, used, assignmentOf(problem, routes)),
  ];
  const cost = costOfRoutes(problem, used);
  const hasCost = cost < Infinity && broken.every(({ kind }) => kind !== "unknown");
  const misstated = hasCost && statedCost !== undefined ? wrongCost(statedCost, cost) : [];
  const violations = [...broken, ...misstated].map((one) => withName(one, problem));
  return { feasible: broken.length === 0, cost, routes: used.length, violations };
}

function* wrongCost(stated: string, cost: number): Generator<Violation> {
  if (agreementOf(stated, cost).isRight) return;
  const value = parseDecimal(stated);
  // Rounding finer distances moves their sum a little, so the multiple need not be exact.
  const scale = USUAL_SCALES.find((one) => Math.abs(value / (one * cost) - 1) < 0.02);
  const about = scale && agreementOf(stated, scale * cost).isRight ? "" : "about ";
  const hint = scale ? `. The stated cost is ${about}${scale} times that` : "";
  const message = `The stated cost is ${stated}, but the routes cost ${
    apartFrom(cost, value)
  }${hint}`;
  yield { kind: "cost", size: tidy(value - cost), message };
}

function withName(violation: Violation, { nameOf }: Problem): Violation {
  const { kind, customer, message } = violation;
  const name = customer !== undefined && kind !== "unknown" && nameOf?.(customer);
  return name
    ? { ...violation, message: `${message} (customer ${customer} is ${name})` }
    : violation;
}
