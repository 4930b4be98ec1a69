// Reads a solution file of any form, and writes one in CVRPLIB's.
import { InputError, quote, tryReading } from "../../base/text/errors.ts";
import type { Bytes, Source } from "../../base/text/source.ts";
import type { Line } from "../../base/text/text.ts";
import { describeBinary } from "../formats/not_text.ts";
import { readUnpacked } from "../formats/packed.ts";
import type { Numbering } from "../formats/problem_file.ts";
import { checkFileSize } from "../limits.ts";
import { hasOptionalCustomers } from "../problem.ts";
import { looksLikeJsonRoutes, readJsonRoutes } from "./json_routes.ts";
import type { Solution } from "./judge.ts";
import { renumber } from "./numbering.ts";
import { RouteLines } from "./route_lines.ts";
import type { Routes } from "./routes.ts";
import { looksLikeTour, readTour } from "./tour_file.ts";
import type { Found, WrittenSolution } from "./written.ts";

const HEAD_LENGTH = 2 ** 16;
const INSTANCE_MARK = /^(\w+_SECTION\b|CUST\s*NO)/i;

export interface SolutionFile extends Solution {
  /** How it was read, where that was open to doubt. */
  readonly notes: readonly string[];
}

/** Of several solutions in one file it gives the last, which is the solver's final answer. */
export function readSolution(
  content: string | Bytes,
  size: number,
  numbering: Numbering,
): SolutionFile {
  checkFileSize(size);
  return readUnpacked(content, size, (source) => {
    const lines = new RouteLines(numbering.terms.n - numbering.terms.depotCount);
    let last!: Found, count = 0, isAnyWhole = false;
    for (const found of solutionsIn(source, lines)) {
      count = found.form === last?.form ? count + 1 : 1;
      isAnyWhole ||= (found.value?.routes.flat().length ?? 0) >= lines.customers;
      last = found;
    }
    const fault = last.fault ?? last.value.costFault;
    if (fault !== undefined) throw new InputError(fault);
    if (count > 1 && !isAnyWhole && !hasOptionalCustomers(numbering.terms)) {
      throw new InputError(
        `line ${last.line} ends the last of ${count} solutions, none of which has all customers. ` +
          "If they are the routes of one, state only its total cost",
      );
    }
    const solution = withVertices(last.value!, numbering);
    const several = count > 1 ? [`it holds ${count} solutions, and the last one counts`] : [];
    const notes = [...several, ...passedOverNotes(lines.passedOver), ...solution.notes];
    return { ...solution, notes };
  });
}

/** Gives at least one, or else raises an error. */
export function* solutionsIn(source: Source, lines: RouteLines): Generator<Found> {
  const start = source.start(HEAD_LENGTH), binary = describeBinary(start);
  if (binary) throw new InputError(binary);
  const whole = wholeSolutionIn(source);
  if (whole) return yield whole;
  let first: Line | undefined, isEmpty = true;
  for (const line of source.lines()) {
    first ??= line;
    if (INSTANCE_MARK.test(line.text)) {
      throw new InputError(
        `line ${line.number} has ${quote(line.text)}, so it is an instance, and no solution`,
      );
    }
    const found = lines.add(line);
    if (found) yield found;
    isEmpty &&= !found;
  }
  const open = lines.end();
  if (open) return yield open;
  if (!isEmpty) return;
  const found = first ? `line ${first.number} has ${quote(first.text)}` : "the file is empty";
  throw new InputError(`${found}, and no line has a route, such as "Route #1: 3 1 2"`);
}

/** For the forms in which all of the text is one solution: JSON, and TSPLIB's tour. */
export function wholeSolutionIn(source: Source): Found | undefined {
  const start = source.start(HEAD_LENGTH);
  const isJson = looksLikeJsonRoutes(start);
  if (!isJson && !looksLikeTour(start)) return undefined;
  const read = tryReading(() =>
    isJson ? readJsonRoutes(source.pieces()) : readTour(source.lines())
  );
  return { form: -1, line: Infinity, isEnded: read.fault === undefined, ...read };
}

export function withVertices(written: WrittenSolution, numbering: Numbering): SolutionFile {
  const { routes, notes } = renumber(written, numbering);
  const isRounded = written.vehicles && written.statedCost !== undefined &&
    numbering.terms.vehicleTypes.some((type) => type.costPerDistance % 1 || type.costPerTime % 1);
  return {
    routes,
    statedCost: isRounded ? undefined : written.statedCost,
    notes: [
      ...written.notes,
      ...notes,
      ...isRounded
        ? ["its stated cost is not checked, since VROOM rounds it to whole numbers"]
        : [],
    ],
  };
}

function passedOverNotes([first, second]: readonly Line[]): string[] {
  if (!first) return [];
  const more = second ? ", and others that hold neither a route nor the cost" : "";
  return [`passed over line ${first.number}, ${quote(first.text)}${more}`];
}

export function formatSolution(routes: Routes, cost?: string): string {
  const lines = routes.map((customers, i) => `Route #${i + 1}: ${customers.join(" ")}\n`);
  return lines.join("") + (cost === undefined ? "" : `Cost ${cost}\n`);
}
