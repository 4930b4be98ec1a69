// What `solve`, and so a race with BROUTE's own solver in it, says of a problem that it cannot take.
import { InputError, quote } from "../../base/text/errors.ts";
import { listConstraints } from "../../problem/constraints.ts";
import type { ProblemFile } from "../../problem/formats/problem_file.ts";
import { listOf } from "../../render/format.ts";
import { isBounded } from "../../routing/search/search_problem.ts";

const MOST_LISTED = 5;

export function checkSolvable(file: ProblemFile): void {
  if (file.unsupported.length > 0) {
    throw new InputError(
      `it has ${listConstraints(file.unsupported)}, which the solver does not know. ` +
        "To solve it with one depot and the capacity alone, add --ignore-constraints",
    );
  }
  if (isBounded(file.terms)) return;
  const { unusedColumns = [] } = file;
  const advice = unusedColumns.length === 0
    ? 'Give it a DEMAND_SECTION, or a column "demand"'
    : `Nothing uses its ${unusedColumns.length > 1 ? "columns" : "column"} ${
      listOf(unusedColumns.map((name) => quote(name)), MOST_LISTED)
    }. If the demands are there, rename that column to "demand"`;
  throw new InputError(`it has no demands, and none are invented. ${advice}`);
}
