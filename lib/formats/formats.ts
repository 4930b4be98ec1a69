// The table of instance formats.
import type { Instance } from "../instance/instance.ts";
import { InputError, NotAnInstanceError } from "../text/errors.ts";
import { contentLines, type Line } from "../text/text.ts";
import { looksLikeBroute, readBroute } from "./broute.ts";
import { readCsvInstance } from "./csv.ts";
import type { Geometry } from "./geometry.ts";
import { looksLikeSolomon, readSolomon } from "./solomon.ts";
import { readTsplib } from "./tsplib.ts";
import { looksLikeTsplib } from "./tsplib_outline.ts";

interface Format {
  /** Judges a file by its first lines that are neither blank nor comments. */
  matches(head: readonly Line[]): boolean;
  /** Gives an instance, or else what is needed to make its distances. */
  read(text: string, onNote?: (note: string) => void): Instance | Geometry;
}

/** The first that matches reads the file. CSV has no mark of its own, so it takes what is left. */
const FORMATS: readonly Format[] = [
  { matches: looksLikeTsplib, read: readTsplib },
  { matches: looksLikeSolomon, read: readSolomon },
  { matches: looksLikeBroute, read: readBroute },
  { matches: () => true, read: readCsvInstance },
];

export function recognise(text: string): Format {
  if (text.slice(0, 1000).includes("\0")) throw new NotAnInstanceError("it is not a text file");
  const head: Line[] = [];
  for (const line of contentLines(text)) {
    if (head.push({ ...line, text: line.text.slice(0, 100_000) }) === 30) break;
  }
  if (head.length === 0) throw new InputError("line 1: the file is empty, or holds only comments");
  return FORMATS.find((format) => format.matches(head))!;
}
