// The table of instance formats.
import { InputError, NotAnInstanceError } from "../../base/text/errors.ts";
import type { Source } from "../../base/text/source.ts";
import { contentLines, type Line } from "../../base/text/text.ts";
import { type BrouteFile, hasBrouteShape, looksLikeBroute, readBroute } from "./broute.ts";
import { looksLikeCordeau, readCordeau } from "./cordeau.ts";
import type { Geometry } from "./geometry.ts";
import type { Context } from "./hints.ts";
import { looksLikeJson, readJson } from "./json/json.ts";
import { looksLikeLiLim, readLiLim } from "./li_lim.ts";
import { describeBinary } from "./not_text.ts";
import { looksLikeOrLibrary, readOrLibrary } from "./or_library.ts";
import { looksLikeSartori, readSartori } from "./sartori.ts";
import { looksLikeSchneider, readSchneider } from "./schneider.ts";
import { looksLikeSolomon, readSolomon } from "./solomon.ts";
import { readTable } from "./table/table.ts";
import { looksLikeTsplib } from "./tsplib/outline.ts";
import { readTsplib } from "./tsplib/tsplib.ts";
import { looksLikeTsptw, readTsptw } from "./tsptw.ts";

const HEAD_LENGTH = 2 ** 20;
const HEAD_LINES = 30;

/** Gives an instance, or else what is needed to make its distances. */
type Reader = (source: Source, context: Context) => BrouteFile | Geometry;

interface Format {
  /** Judges a file by its first lines that are neither blank nor comments, or else by the rest. */
  matches(head: readonly Line[], source: Source): boolean;
  read: Reader;
}

/** The first that matches reads the file. */
const FORMATS: readonly Format[] = [
  { matches: looksLikeJson, read: readJson },
  { matches: looksLikeSartori, read: readSartori },
  { matches: looksLikeTsplib, read: readTsplib },
  { matches: looksLikeSolomon, read: readSolomon },
  { matches: looksLikeSchneider, read: readSchneider },
  { matches: looksLikeBroute, read: readBroute },
  { matches: looksLikeLiLim, read: readLiLim },
  { matches: looksLikeCordeau, read: readCordeau },
  { matches: looksLikeOrLibrary, read: readOrLibrary },
  { matches: looksLikeTsptw, read: readTsptw },
];

export function readAnyFormat(source: Source, context: Context): BrouteFile | Geometry {
  const found = readRecognised(source, context), { hints: { measure }, note } = context;
  if (measure && !("matrixName" in found && found.matrixName)) {
    note(`--read-as ${measure} is ignored, since the file names no such matrix`);
  }
  return found;
}

function readRecognised(source: Source, context: Context): BrouteFile | Geometry {
  const start = source.start(HEAD_LENGTH);
  const binary = describeBinary(start);
  if (binary) throw new NotAnInstanceError(binary);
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
  const { read } = FORMATS.find((format) => format.matches(head, source)) ?? {};
  // Keywords settle a format. Bare numbers do not, so there a hint comes first.
  if (read && (!content || /^[^\d#]/.test(head[0].text))) return read(source, context);
  // The hint may have been meant for another file on the command line.
  if (content) return readFirst(read ? [readTable, read] : [readTable], source, context);
  // A table has no mark of its own, and nor has a BROUTE file whose line breaks fall anywhere. A
  // size above a matrix could pass for one until its very end.
  const readers = /^\S+$/.test(head[0].text) ? [readTable, readBroute] : [readBroute, readTable];
  return readFirst(readers, source, {
    ...context,
    blamed: hasBrouteShape(head) ? readBroute : readTable,
  });
}

/** What the first reader to succeed gives, with its notes alone, or else the error of one. */
function readFirst(
  readers: readonly Reader[],
  source: Source,
  { blamed = readTable, ...context }: Context & { blamed?: Reader },
): BrouteFile | Geometry {
  const { hints, note } = context, errors = new Map<Reader, InputError>();
  for (const read of readers) {
    const notes: string[] = [];
    try {
      const found = read(source, { ...context, note: (text) => notes.push(text) });
      if (hints.content && read !== readTable) {
        note(`--read-as ${hints.content} is ignored, since the file is in a format of its own`);
      }
      notes.forEach((text) => note(text));
      return found;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.set(read, error);
    }
  }
  throw errors.get(blamed);
}
