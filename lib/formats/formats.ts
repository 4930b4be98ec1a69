// The table of instance formats.
import { InputError, NotAnInstanceError } from "../text/errors.ts";
import type { Source } from "../text/source.ts";
import { contentLines, type Line } from "../text/text.ts";
import { type BrouteFile, hasBrouteShape, looksLikeBroute, readBroute } from "./broute.ts";
import { looksLikeCordeau, readCordeau } from "./cordeau.ts";
import type { Geometry } from "./geometry.ts";
import type { Context } from "./hints.ts";
import { looksLikeJson, readJson } from "./json.ts";
import { looksLikeLiLim, readLiLim } from "./li_lim.ts";
import { looksLikeSolomon, readSolomon } from "./solomon.ts";
import { readTable } from "./table/table.ts";
import { readTsplib } from "./tsplib.ts";
import { looksLikeTsplib } from "./tsplib_outline.ts";

const HEAD_LENGTH = 2 ** 20;
const HEAD_LINES = 30;

/** Gives an instance, or else what is needed to make its distances. */
type Reader = (source: Source, context: Context) => BrouteFile | Geometry;

interface Format {
  /** Judges a file by its first lines that are neither blank nor comments. */
  matches(head: readonly Line[]): boolean;
  read: Reader;
}

/** The first that matches reads the file. */
const FORMATS: readonly Format[] = [
  { matches: looksLikeJson, read: readJson },
  { matches: looksLikeTsplib, read: readTsplib },
  { matches: looksLikeSolomon, read: readSolomon },
  { matches: looksLikeBroute, read: readBroute },
  { matches: looksLikeLiLim, read: readLiLim },
  { matches: looksLikeCordeau, read: readCordeau },
];

export function readAnyFormat(source: Source, context: Context): BrouteFile | Geometry {
  const start = source.start(HEAD_LENGTH);
  if (start.slice(0, 1000).includes("\0")) throw new NotAnInstanceError("it is not a text file");
  const head: Line[] = [];
  for (
    const line of start.length < HEAD_LENGTH || /^\s*[^#\s]/m.test(start)
      ? contentLines(start)
      : source.lines()
  ) {
    if (head.push({ ...line, text: line.text.slice(0, 200_000) }) === HEAD_LINES) break;
  }
  if (head.length === 0) throw new InputError("line 1: the file is empty, or holds only comments");
  const { content } = context.hints;
  if (content === "broute") return readBroute(source, context);
  const { read } = FORMATS.find((format) => format.matches(head)) ?? {};
  // Keywords settle a format. Bare numbers do not, so there a hint comes first.
  if (read && (!content || /^[^\d#]/.test(head[0].text))) return read(source, context);
  return content ? readTable(source, context) : readBareNumbers(source, context, head);
}

/** A table has no mark of its own, and nor has a BROUTE file whose line breaks fall anywhere. */
function readBareNumbers(
  source: Source,
  context: Context,
  head: readonly Line[],
): BrouteFile | Geometry {
  // A size above a matrix could pass for a BROUTE file until its very end.
  const readers: Reader[] = /^\S+$/.test(head[0].text)
    ? [readTable, readBroute]
    : [readBroute, readTable];
  const errors = new Map<Reader, InputError>();
  for (const read of readers) {
    const notes: string[] = [];
    try {
      const found = read(source, { ...context, note: (text) => notes.push(text) });
      notes.forEach((text) => context.note(text));
      return found;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.set(read, error);
    }
  }
  throw errors.get(hasBrouteShape(head) ? readBroute : readTable);
}
