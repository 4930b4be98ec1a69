// TSPLIB's tour files, which the solver LKH writes too: keys, TOUR_SECTION, the nodes, and -1.
import { InputError, quote } from "../../base/text/errors.ts";
import { type Line, parseDecimal } from "../../base/text/text.ts";
import { checkCost, RouteList, type WrittenSolution } from "./written.ts";

const SECTION = /^TOUR_SECTION\b\s*:?/i;
const LENGTH = /^COMMENT\s*:\s*Length\s*=\s*(\S+)$/i;
const DIMENSION = /^DIMENSION\s*:?\s*(\d+)$/i;

export function looksLikeTour(start: string): boolean {
  return /^[ \t]*TOUR_SECTION\b/im.test(start);
}

export function readTour(lines: Iterable<Line>): WrittenSolution {
  const list = new RouteList();
  let statedCost: string | undefined, dimension = Infinity, hasEnded = false;
  for (const { text, number } of lines) {
    if (/^EOF\b/i.test(text)) break;
    if (list.routes.length === 0 && !SECTION.test(text)) {
      const length = LENGTH.exec(text)?.[1];
      if (length !== undefined) statedCost = checkCost(length, number);
      dimension = Number(DIMENSION.exec(text)?.[1] ?? dimension);
      continue;
    }
    if (list.routes.length === 0) list.start(number);
    for (const word of text.replace(SECTION, "").match(/\S+/g) ?? []) {
      if (word === "-1") hasEnded = true;
      else if (hasEnded) throw new InputError(`line ${number} goes on after the tour's closing -1`);
      else if (!Number.isSafeInteger(parseDecimal(word))) {
        throw new InputError(`line ${number} has ${quote(word)}, expected a node's number`);
      } else if (Number(word) > dimension) {
        // It would otherwise pass for a copy of the depot.
        throw new InputError(
          `line ${number} has node ${quote(word)}, but DIMENSION is ${dimension}`,
        );
      } else list.add(word, number);
    }
  }
  if (!list.routes[0]?.length) throw new InputError("TOUR_SECTION has no nodes");
  return { ...list.content, isCycle: true, statedCost, notes: [] };
}
