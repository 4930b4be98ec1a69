// Reads a file as a routing problem, with its own constraints and units.
import { basename } from "node:path";
import { readInPieces } from "../../base/system/files.ts";
import { type ProblemOptions, readProblemFile } from "../formats/problem_file.ts";
import { MAX_FILE_BYTES } from "../limits.ts";
import { standardsIn } from "../sets/catalogue.ts";
import type { ReadProblem } from "../solutions/convention.ts";
import { stemOf } from "./solution_files.ts";

export interface LoadedProblem extends ReadProblem {
  readonly path: string;
}

export function loadProblem(path: string, options: ProblemOptions): LoadedProblem {
  const file = readInPieces(
    path,
    MAX_FILE_BYTES,
    (bytes, size) => readProblemFile(bytes, size, { ...options, name: path }),
  );
  return { ...file, path, options, standards: standardsIn(file, options, basename(stemOf(path))) };
}
