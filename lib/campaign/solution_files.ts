// Solution files on disk, and the best known one that lies beside an instance file.
import { existsSync } from "node:fs";
import { VEHICLE_COUNT } from "../formats/constraints.ts";
import type { InstanceFile } from "../formats/parse.ts";
import { MAX_FILE_BYTES } from "../instance/limits.ts";
import { hasLimitedFleet } from "../instance/problem.ts";
import { bestKnownOf } from "../solutions/best_known.ts";
import type { Vertices } from "../solutions/numbering.ts";
import { readSolution, type SolutionFile } from "../solutions/solution_file.ts";
import { readInPieces } from "../system/files.ts";
import { inContext, InputError, quotePath } from "../text/errors.ts";

const ENDINGS = [".sol", ".SOL", ".sol.gz", ".opt.tour", ".opt.tour.gz"];

export const SOLUTION_FILE = /\.(sol|tour)(\.gz)?$/i;

export interface NamedSolution extends SolutionFile {
  readonly path: string;
}

type Note = (text: string) => void;

/** The file of the same name as an instance file, with the ending of a solution. */
export function solutionBeside(instancePath: string): string | undefined {
  const stem = instancePath.replace(/\.gz$/i, "").replace(/\.[a-z]\w*$/i, "");
  return ENDINGS.map((ending) => stem + ending).find((path) => existsSync(path));
}

export function loadSolution(path: string, vertices: Vertices, onNote: Note): NamedSolution {
  const solution = readInPieces(
    path,
    MAX_FILE_BYTES,
    (bytes, size) =>
      inContext(`Cannot read ${quotePath(path)}`, () => readSolution(bytes, size, vertices)),
  );
  for (const text of solution.notes) onNote(`${quotePath(path)}: ${text}`);
  return { ...solution, path };
}

/** The solution beside an instance file. One that cannot be read is only noted. */
export function loadBestKnown(
  instancePath: string,
  vertices: Vertices,
  onNote: Note,
): NamedSolution | undefined {
  const path = solutionBeside(instancePath);
  try {
    return path === undefined ? undefined : loadSolution(path, vertices, onNote);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    onNote(`${error.message}. So no gap to it is given`);
  }
}

/**
 * The best known cost for the solver benchmark, which keeps only the capacity, in the matrix's
 * unit.
 */
export function benchmarkBestKnown(
  path: string,
  file: InstanceFile,
  onNote: Note,
): number | undefined {
  const { instance: { n, distances, loads }, scale, noRoad, vehicles, capacityRule } = file;
  const known = loadBestKnown(path, { n, depotRank: file.depotRank }, onNote);
  if (!known) return undefined;
  if (!loads) {
    onNote(`${quotePath(known.path)} is not for the demands in use. So no gap to it is given`);
    return undefined;
  }
  const between = (from: number, to: number): number =>
    distances[from * n + to] === noRoad ? Infinity : distances[from * n + to] / scale;
  const dropped = [...file.constraints, ...hasLimitedFleet({ n, vehicles }) ? [VEHICLE_COUNT] : []];
  const problem = { n, metric: { between }, loads };
  const { cost, caveat } = bestKnownOf(problem, known, { dropped, capacityRule });
  const outcome = cost === undefined ? ". So no gap to it is given" : "";
  if (caveat) onNote(`${quotePath(known.path)} ${caveat}${outcome}`);
  return cost === undefined ? undefined : Math.round(cost * scale);
}
