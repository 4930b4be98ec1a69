// What the catalogue knows of a standard instance, and what follows for the user's routes.
import type { RuleName } from "../formats/distance_rules.ts";
import type { RuledMetric } from "../formats/metrics.ts";
import { mostRoutesIn } from "../fleet.ts";
import type { Problem } from "../problem.ts";
import type { BestKnown, BestScore } from "./best_known.ts";
import type { Objective } from "./costs.ts";

export interface Standard {
  readonly set: string;
  readonly name: string;
  /** The source of these facts, and its date. */
  readonly origin: string;
  /**
   * The distance rule of published results, and that rule on the user's file, unless a flag forbids
   * it.
   */
  readonly rule: RuleName;
  readonly metric?: RuledMetric;
  readonly objective: Objective;
  /** It may be Infinity. */
  readonly vehicles: number;
  readonly best: BestScore;
}

/**
 * The catalogue's best known solution, as far as it holds for a problem that flags may have
 * changed.
 */
export function bestInCatalogue(
  { best, metric, rule, objective: published }: Standard,
  problem: Problem,
  objective: Objective,
): BestKnown {
  if (metric !== problem.metric) return { caveat: `is for ${rule} distances` };
  if (best.routes > mostRoutesIn(problem)) {
    return { caveat: `has ${best.routes} routes, which are more than are allowed here` };
  }
  return objective === "vehicles" && published === "cost"
    ? { ...best, caveat: "is for the least cost, and not for the fewest vehicles" }
    : best;
}
