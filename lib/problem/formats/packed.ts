// Files packed by gzip. The size limit is on what they unpack to.
import { InputError } from "../../base/text/errors.ts";
import { gunzip, isGzip } from "../../base/text/gzip.ts";
import { type Bytes, Source } from "../../base/text/source.ts";
import { FILE_LIMIT, MAX_FILE_BYTES } from "../limits.ts";

/** A file up to this size is unpacked beforehand, which is quick even where it passes the limit. */
const SMALL_BYTES = 2 ** 24;
/** What it unpacks to is kept, up to this size. */
const KEPT_BYTES = 2 ** 26;

/** Gives `read` the text of some content, packed or not. */
export function readUnpacked<T>(
  content: string | Bytes,
  size: number,
  read: (source: Source) => T,
): T {
  const [first] = typeof content === "string" ? [] : content();
  if (typeof content === "string" || !first || !isGzip(first)) return read(new Source(content));

  let isSound = false;
  const unpacked: Bytes = function* (): Generator<Uint8Array> {
    let total = 0;
    for (const piece of gunzip(content())) {
      if ((total += piece.length) > MAX_FILE_BYTES) {
        throw new InputError(`it unpacks to more than ${FILE_LIMIT}`);
      }
      yield piece;
    }
    isSound = true;
  };
  const unpackWhole = (): Bytes => {
    let kept: Uint8Array[] | undefined = [], total = 0;
    for (const piece of unpacked()) {
      if ((total += piece.length) > KEPT_BYTES) kept = undefined;
      kept?.push(piece);
    }
    return kept ? () => kept : unpacked;
  };
  const source = new Source(size <= SMALL_BYTES ? unpackWhole() : unpacked);
  try {
    return read(source);
  } finally {
    // Only the end of the data shows damage, which is then the cause of any other fault.
    if (!isSound) unpackWhole();
  }
}
