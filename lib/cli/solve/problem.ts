// Reads the file that `solve` is given, and refuses one that asks for another problem.
import { existsSync } from "node:fs";
import type { Reading } from "../../campaign/instance_files.ts";
import type { Places } from "../../formats/geometry.ts";
import { type InstanceFile, readInstance } from "../../formats/parse.ts";
import { solutionCost, solutionPaths } from "../../formats/solution.ts";
import type { Loads } from "../../instance/instance.ts";
import { MAX_FILE_BYTES } from "../../instance/limits.ts";
import { readInPieces } from "../../system/files.ts";
import { inContext, InputError, quotePath } from "../../text/errors.ts";
import { note } from "../terminal.ts";

export interface ProblemFile extends InstanceFile {
  readonly path: string;
  readonly loads: Loads;
  /** Only where it is to be plotted. */
  readonly places?: Places;
}

export interface KnownSolution {
  readonly path: string;
  readonly cost: number;
}

/** Some of the names hold an "and" or a comma. */
const named = (constraints: readonly string[]): string => constraints.join("; ");

export function readProblem(
  path: string,
  reading: Reading,
  { mayIgnore, isPlotted }: { mayIgnore: boolean; isPlotted: boolean },
): ProblemFile {
  // The notes wait, since some would say that a part is ignored just before it is refused.
  const notes: string[] = [];
  const options = { ...reading, name: path, seeds: 1, keepsOwnRule: true };
  const file = readInPieces(
    path,
    MAX_FILE_BYTES,
    (bytes, size) => readInstance(bytes, size, { ...options, onNote: (text) => notes.push(text) }),
  );
  const loads = inContext(`Cannot solve ${quotePath(path)}`, () => checkProblem(file, mayIgnore));
  const places = isPlotted
    ? inContext(`Cannot plot ${quotePath(path)}`, () => placesOf(file))
    : undefined;
  for (const text of notes) note(`${quotePath(path)}: ${text}`);
  if (file.constraints.length > 0) {
    note(`Warning: the routes take no account of ${named(file.constraints)}.`, "yellow");
  }
  return { ...file, path, loads, places };
}

function placesOf(file: InstanceFile): Places {
  const places = file.findPlaces();
  if (places) return places;
  throw new InputError("it has distances, but no coordinates. Leave out --plot");
}

function checkProblem(file: InstanceFile, mayIgnore: boolean): Loads {
  const { instance: { loads, faults }, constraints, isCapacityAssumed } = file;
  if (faults?.loads) throw new InputError(faults.loads);
  if (!loads) {
    throw new InputError(
      'it has no demands, and none are invented. Give it a DEMAND_SECTION, or a column "demand"',
    );
  }
  if (constraints.length > 0 && !mayIgnore) {
    throw new InputError(
      `it has ${named(constraints)}. The solver knows only one depot and one capacity. ` +
        "To solve that simpler problem, add --ignore-constraints",
    );
  }
  if (isCapacityAssumed) throw new InputError("it has no capacity. Give one with --capacity");
  return loads;
}

/** The solution that lies beside the file, with its cost. A fault in it is only noted. */
export function findKnownSolution(file: ProblemFile): KnownSolution | undefined {
  const path = solutionPaths(file.path).find((one) => existsSync(one));
  if (path === undefined) return undefined;
  try {
    const cost = readInPieces(
      path,
      MAX_FILE_BYTES,
      (bytes, size) =>
        inContext(`Cannot use ${quotePath(path)}`, () => {
          if (file.constraints.length === 0) return solutionCost(bytes, size, file);
          throw new InputError("it solves the problem with its constraints");
        }),
    );
    return { path, cost };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    note(`${error.message}. So no gap is given.`, "yellow");
  }
}
