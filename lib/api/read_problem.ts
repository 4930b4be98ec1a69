import { InputError, quotePath, shown } from "../base/text/errors.ts";
import { bytesOf } from "../base/text/source.ts";
import { checkOptionNames, unknownName } from "../base/text/suggest.ts";
import { listConstraints } from "../problem/constraints.ts";
import { RULE_NAMES } from "../problem/formats/distance_rules.ts";
import { readProblemFile } from "../problem/formats/problem_file.ts";
import type { Problem } from "../problem/problem.ts";
import type { PointsInput } from "./problem_input.ts";

/** How {@linkcode readProblem} reads a file. Each is as the flag of that name in `broute verify`. */
export interface ReadProblemOptions {
  /** The file's name, for error messages. */
  readonly name?: string;
  /** The default is the rule that the file names, or else `exact`. */
  readonly distance?: PointsInput["distance"];
  /** Takes the place of the file's own. */
  readonly capacity?: number;
  /** The most routes that there may be, in place of the file's number of vehicles. */
  readonly vehicles?: number | "any";
  /** Whether routes end at their last customer. */
  readonly open?: boolean;
  /** Settles a file that could be read in two ways, or chooses among its matrices. */
  readonly readAs?: readonly string[];
  /** Told which distance rule is used, and of anything that was assumed or passed over. */
  readonly onNote?: (note: string) => void;
}

/**
 * Reads a whole routing problem in any format that `broute verify` reads, in the file's own units.
 * A constraint that a {@linkcode Problem} cannot hold raises an {@linkcode InputError} that names it.
 *
 * @example
 * ```ts
 * import { readProblem, verifyRoutes } from "@broute/cli";
 * import assert from "node:assert/strict";
 *
 * const problem = readProblem("x,y\n0,0\n3,4\n6,8\n", { open: true });
 * assert.equal(verifyRoutes(problem, [[1, 2]]).cost, 10);
 * ```
 */
export function readProblem(
  content: string | Uint8Array,
  options: ReadProblemOptions = {},
): Problem {
  checkOptionNames(options, [
    "name",
    "distance",
    "capacity",
    "vehicles",
    "open",
    "readAs",
    "onNote",
  ]);
  const { name, distance, vehicles = "any", open, onNote } = options;
  if (typeof content !== "string" && !(content instanceof Uint8Array)) {
    throw new InputError(`found ${shown(content)}, expected a file's text or bytes`);
  }
  if (open !== undefined && typeof open !== "boolean") {
    throw new InputError(`open is ${shown(open)}, expected true or false`);
  }
  if (distance !== undefined && !RULE_NAMES.includes(distance)) {
    throw unknownName("distance", distance, RULE_NAMES);
  }
  if (vehicles !== "any" && !(Number.isSafeInteger(vehicles) && vehicles > 0)) {
    throw new InputError(
      `vehicles is ${shown(vehicles)}, expected a whole number from 1, or "any"`,
    );
  }
  const { terms, metrics: [metric], notes, unsupported } = readProblemFile(
    typeof content === "string" ? content : bytesOf(content),
    content.length,
    { ...options, isOpen: open },
  );
  if (unsupported.length > 0) {
    throw new InputError(
      `Cannot read ${name === undefined ? "the instance" : quotePath(name)}: it has ` +
        `${listConstraints(unsupported)}, which cannot be checked`,
    );
  }
  for (const note of [...notes, ...metric.notes, `distances are ${metric.words}`]) onNote?.(note);
  return { ...terms, metric };
}
