// Which problems the searches can take.
import { InputError } from "../../base/text/errors.ts";
import { listConstraints } from "../../problem/constraints.ts";
import { wholeLoads } from "../../problem/formats/loads.ts";
import type { SearchMetric } from "../../problem/metric.ts";
import { type Constraints, plainConstraintsOf } from "../../problem/plain_problem.ts";
import type { Terms } from "../../problem/problem.ts";
import { refuseImpossible } from "./obstacles.ts";
import type { SearchProblem } from "./search.ts";

/** Refuses by name whatever no search keeps to. `advice` is a sentence to follow that. */
export function searchConstraintsOf(
  { terms, unsupported }: { terms: Terms; unsupported?: readonly string[] },
  advice: string,
): Constraints {
  const plain = plainConstraintsOf(terms, unsupported);
  if (!("length" in plain)) return plain;
  throw new InputError(
    `it has ${listConstraints(plain)}, which the solver does not know. ${advice}`,
  );
}

/** Refuses a problem that is plainly impossible, in its own units, and then makes its loads whole. */
export function toSearchProblem(
  { n, nameOf, metric }: Terms & { readonly metric: SearchMetric },
  constraints: Constraints,
): SearchProblem {
  const problem = { n, nameOf, metric, ...constraints };
  refuseImpossible(problem);
  return { ...problem, loads: problem.loads && wholeLoads(problem.loads) };
}
