// Reads a solution file of any form, and writes one in CVRPLIB's.
import { describeBinary } from "../formats/not_text.ts";
import { readUnpacked } from "../formats/packed.ts";
import { checkFileSize } from "../instance/limits.ts";
import { InputError } from "../text/errors.ts";
import type { Bytes, Source } from "../text/source.ts";
import type { Routes } from "./costs.ts";
import { looksLikeJsonRoutes, readJsonRoutes } from "./json_routes.ts";
import type { Solution } from "./judge.ts";
import { renumber, type Vertices } from "./numbering.ts";
import { readRouteLines } from "./route_lines.ts";
import { looksLikeTour, readTour } from "./tour_file.ts";
import type { WrittenSolution } from "./written.ts";

const HEAD_LENGTH = 2 ** 16;

export interface SolutionFile extends Solution {
  /** How it was read, where that was open to doubt. */
  readonly notes: readonly string[];
}

export function readSolution(
  content: string | Bytes,
  size: number,
  vertices: Vertices,
): SolutionFile {
  checkFileSize(size);
  const written = readUnpacked(content, size, readAnyForm);
  const { routes, notes } = renumber(written, vertices);
  return { routes, statedCost: written.statedCost, notes: [...written.notes, ...notes] };
}

function readAnyForm(source: Source): WrittenSolution {
  const start = source.start(HEAD_LENGTH), binary = describeBinary(start);
  if (binary) throw new InputError(binary);
  if (looksLikeJsonRoutes(start)) return readJsonRoutes(source.pieces());
  return looksLikeTour(start) ? readTour(source.lines()) : readRouteLines(() => source.lines());
}

export function formatSolution(routes: Routes, cost?: string): string {
  const lines = routes.map((customers, i) => `Route #${i + 1}: ${customers.join(" ")}\n`);
  return lines.join("") + (cost === undefined ? "" : `Cost ${cost}\n`);
}
