// The one way from a file's bytes to what it states.
import { inContext, quotePath } from "../../base/text/errors.ts";
import type { Bytes } from "../../base/text/source.ts";
import { checkFileSize } from "../limits.ts";
import type { BrouteFile } from "./broute.ts";
import { readAnyFormat } from "./formats.ts";
import type { Geometry } from "./geometry.ts";
import { parseHints } from "./hints.ts";
import { checkCapacity } from "./loads.ts";
import { withSoundOffers } from "./offers.ts";
import { readUnpacked } from "./packed.ts";

/** A problem's places, and all that is stated about them. */
export type StatedFile = BrouteFile | Geometry;

export interface ReadingOptions<Result> {
  readonly name?: string;
  readonly capacity?: number;
  readonly readAs?: readonly string[];
  /** How many places a file of points may have. One with more is refused before it is all read. */
  readonly mostPoints: number;
  note(text: string): void;
  /** Makes the result. It runs while the file is open, since a part may be read only now. */
  use(file: StatedFile, note: (text: string) => void): Result;
}

export function readStated<Result>(
  content: string | Bytes,
  size: number,
  { name, capacity, readAs = [], mostPoints, note, use }: ReadingOptions<Result>,
): Result {
  const hints = parseHints(readAs);
  if (capacity !== undefined) checkCapacity(capacity);
  return inContext(`Cannot read ${name === undefined ? "the instance" : quotePath(name)}`, () => {
    checkFileSize(size);
    return readUnpacked(
      content,
      size,
      (source) =>
        withSoundOffers(
          { hints, note, mostPoints },
          (context) => use(readAnyFormat(source, context), context.note),
        ),
    );
  });
}

export function placeCountOf(file: StatedFile): number {
  return "tours" in file ? file.n : ("points" in file ? file.points : file.rows).length;
}

export function depotRankOf(file: StatedFile): number {
  return "tours" in file ? 0 : file.depotRank ?? 0;
}
