// Runs the user's own judge on one solution, and reads its answer.
import { join } from "node:path";
import { checkNotInterrupted, describeExit, linesOf } from "../../../base/system/exit.ts";
import { makeFolder, removeQuietly } from "../../../base/system/files.ts";
import { type Finished, runProcess } from "../../../base/system/process.ts";
import { scratchFolder } from "../../../base/system/scratch.ts";
import { InputError, quote, quotePath } from "../../../base/text/errors.ts";
import { parseDecimal, printable } from "../../../base/text/text.ts";
import { fillIn, plainPathTo } from "../command.ts";
import type { Judge } from "../results.ts";
import type { Ruling } from "./referee.ts";

const FEASIBLE = 0, INFEASIBLE = 1;
const LONGEST_CAUSE = 300;
/** A word that is meant as a number, whether or not it can be read as one. */
const NUMBER_LIKE = /^([^\p{L}/]*\d|[-+]?(nan|inf|infinity)$)/iu;

let rulings = 0;

/** A judge that gives no ruling raises an error, since that is no fault of the solution. */
export async function askJudge(
  { command, workingFolder }: Judge,
  { instance, solution }: { instance: string; solution: string },
  pinning: readonly string[] = [],
): Promise<Ruling> {
  const scratch = join(scratchFolder(), `ruling-${++rulings}`);
  makeFolder(scratch);
  const script = fillIn(command, {
    instance: plainPathTo(instance, join(scratch, "instance")),
    solution: plainPathTo(solution, join(scratch, "solution")),
  });
  const finished = await runProcess([...pinning, "/bin/sh", "-c", script], { cwd: workingFolder })
    .finally(() => removeQuietly(scratch));
  checkNotInterrupted(finished);
  if (finished.code === INFEASIBLE) return { fault: causeIn(finished) };
  const word = finished.stdout.split(/[\s=:;()[\]{}"']+/).findLast((one) => NUMBER_LIKE.test(one));
  const cost = parseDecimal(word?.replace(/[.,]$/, "") ?? "");
  if (finished.code === FEASIBLE && !Number.isNaN(cost)) return { cost };
  const how = finished.code !== FEASIBLE
    ? `${describeExit(finished)}. Expected status 0 for feasible, or 1 for infeasible`
    : `it called it feasible, but printed ${
      word === undefined ? "no cost" : `${quote(word)} as its last number`
    }. Expected a cost such as 1234.5 on standard output`;
  throw new InputError(`The judge failed on ${quotePath(solution)}: ${how}`);
}

/** Either stream may have it. */
function causeIn({ stdout, stderr }: Finished): string {
  const lines = [stdout, stderr].flatMap((text) => linesOf(text).slice(-1));
  return lines.map((line) => printable(line).slice(0, LONGEST_CAUSE)).join("; ") ||
    "the judge gave no cause";
}
