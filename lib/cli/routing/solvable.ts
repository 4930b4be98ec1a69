// What `solve`, and so a race with BROUTE's own solver in it, says of a problem that it cannot take.
import { InputError, quote } from "../../base/text/errors.ts";
import type { ProblemFile } from "../../problem/formats/problem_file.ts";
import type { Constraints } from "../../problem/plain_problem.ts";
import type { Objective } from "../../problem/solutions/costs.ts";
import { listOf } from "../../render/format.ts";
import { searchConstraintsOf } from "../../routing/search/scope.ts";
import { isBounded } from "../../routing/search/search.ts";

const MOST_LISTED = 5;

export function solvableIn(file: ProblemFile, objective: Objective): Constraints {
  if (objective === "vehicles") {
    throw new InputError(
      "the solver looks for the least cost, and not for the fewest vehicles. " +
        "To limit their number, use --vehicles",
    );
  }
  const constraints = searchConstraintsOf(
    file,
    "To solve it with one depot and the capacity alone, add --ignore-constraints",
  );
  if (isBounded(constraints)) return constraints;
  const { unusedColumns = [] } = file;
  const advice = unusedColumns.length === 0
    ? 'Give it a DEMAND_SECTION, or a column "demand"'
    : `Nothing uses its ${unusedColumns.length > 1 ? "columns" : "column"} ${
      listOf(unusedColumns.map((name) => quote(name)), MOST_LISTED)
    }. If the demands are there, rename that column to "demand"`;
  throw new InputError(`it has no demands, and none are invented. ${advice}`);
}
