// Solution files on disk, and the best known one that lies beside an instance file.
import { existsSync } from "node:fs";
import { readInPieces } from "../../base/system/files.ts";
import { inContext, InputError, quotePath } from "../../base/text/errors.ts";
import type { Numbering } from "../formats/problem_file.ts";
import { MAX_FILE_BYTES } from "../limits.ts";
import { readSolution, type SolutionFile } from "../solutions/solution_file.ts";

const ENDINGS = [".sol", ".SOL", ".sol.gz", ".opt.tour", ".opt.tour.gz"];

export const SOLUTION_FILE = /\.(sol|tour)(\.gz)?$/i;

export interface NamedSolution extends SolutionFile {
  readonly path: string;
}

type Note = (text: string) => void;

/** A path without its ending. */
export function stemOf(path: string): string {
  return path.replace(/\.gz$/i, "").replace(/\.[a-z]\w*$/i, "");
}

/** The file of the same name as an instance file, with the ending of a solution. */
export function solutionBeside(instancePath: string): string | undefined {
  const stem = stemOf(instancePath);
  return ENDINGS.map((ending) => stem + ending).find((path) => existsSync(path));
}

export function loadSolution(path: string, numbering: Numbering, onNote: Note): NamedSolution {
  const solution = readInPieces(
    path,
    MAX_FILE_BYTES,
    (bytes, size) =>
      inContext(`Cannot read ${quotePath(path)}`, () => readSolution(bytes, size, numbering)),
  );
  for (const text of solution.notes) onNote(`${quotePath(path)}: ${text}`);
  return { ...solution, path };
}

/** The solution beside an instance file. One that cannot be read is only noted. */
export function loadBestKnown(
  instancePath: string,
  numbering: Numbering,
  onNote: Note,
): NamedSolution | undefined {
  const path = solutionBeside(instancePath);
  try {
    return path === undefined ? undefined : loadSolution(path, numbering, onNote);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    onNote(`${error.message}. So no gap to it is given`);
  }
}
