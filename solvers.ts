/**
 * The solvers alone. They have no dependency and touch no file or process, so this entry point also
 * runs in a browser.
 *
 * @module
 */
export type { Loads, TimeWindows } from "./lib/problem/instance.ts";
export { InputError } from "./lib/base/text/errors.ts";
export type { Route } from "./lib/languages/tuned/labelling.ts";
export { espprc, type EspprcOptions } from "./lib/api/espprc.ts";
export type { MatrixInput } from "./lib/api/input.ts";
export { maxFlow, type MaxFlowResult } from "./lib/api/max_flow.ts";
export { type PreparedProblem, prepareProblem } from "./lib/api/prepared.ts";
export type { Rounding } from "./lib/api/scaled.ts";
export { improveRoutes, type RoutesResult, type RoutingOptions, split } from "./lib/api/routes.ts";
export {
  InfeasibleError,
  type SolveOptions,
  type SolveProgress,
  type SolveResult,
  solveRoutes,
} from "./lib/api/solve_routes.ts";
export { lns, orOpt, type TourResult, twoOpt } from "./lib/api/tours.ts";
export type { ConstraintOptions, PointsInput } from "./lib/api/problem_input.ts";
export { type VerifyOptions, verifyRoutes } from "./lib/api/verify_routes.ts";
export type { Metric } from "./lib/problem/metric.ts";
export type { Pair, Problem, Roads, Shift, VehicleType } from "./lib/problem/problem.ts";
export type { Violation } from "./lib/problem/solutions/checks/violation.ts";
export type { Judgement } from "./lib/problem/solutions/judge.ts";
