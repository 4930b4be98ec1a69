// Reads a file as a routing problem, with its own constraints and units.
import { readInPieces } from "../../base/system/files.ts";
import { type ProblemFile, type ProblemOptions, readProblemFile } from "../formats/problem_file.ts";
import { MAX_FILE_BYTES } from "../limits.ts";

export interface LoadedProblem extends ProblemFile {
  readonly path: string;
  readonly options: ProblemOptions;
}

export function loadProblem(path: string, options: ProblemOptions): LoadedProblem {
  const file = readInPieces(
    path,
    MAX_FILE_BYTES,
    (bytes, size) => readProblemFile(bytes, size, { ...options, name: path }),
  );
  return { ...file, path, options };
}
