/**
 * The solvers alone. They have no dependency and touch no file or process, so this entry point also
 * runs in a browser.
 *
 * @module
 */
export type { Loads, TimeWindows } from "./lib/instance/instance.ts";
export { InputError } from "./lib/text/errors.ts";
export type { Route } from "./lib/tuned/labelling.ts";
export { espprc, type EspprcOptions } from "./lib/solvers/espprc.ts";
export type { MatrixInput } from "./lib/solvers/input.ts";
export { maxFlow, type MaxFlowResult } from "./lib/solvers/max_flow.ts";
export { type PreparedProblem, prepareProblem } from "./lib/solvers/prepared.ts";
export type { Rounding } from "./lib/solvers/scaled.ts";
export {
  improveRoutes,
  type RoutesResult,
  type RoutingOptions,
  split,
} from "./lib/solvers/routes.ts";
export {
  InfeasibleError,
  type SolveOptions,
  type SolveProgress,
  type SolveResult,
  solveRoutes,
} from "./lib/solvers/solve_routes.ts";
export { lns, orOpt, type TourResult, twoOpt } from "./lib/solvers/tours.ts";
export type { ConstraintOptions, PointsInput } from "./lib/solvers/problem_input.ts";
export { type VerifyOptions, verifyRoutes } from "./lib/solvers/verify_routes.ts";
export type { Judgement, Violation } from "./lib/solutions/judge.ts";
