// The one module that knows the gzip library.
import { Inflate } from "pako";
import { InputError } from "./errors.ts";

/** A slice can unpack to a thousand times its size. */
const SLICE_BYTES = 2 ** 14;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Unpacks a piece at a time, so that a reader can stop at its limit. */
export function* gunzip(packed: Iterable<Uint8Array>): Generator<Uint8Array> {
  let inflater = new Inflate();
  for (const piece of packed) {
    for (let start = 0; start < piece.length; start += SLICE_BYTES) {
      // Files joined with `cat` are one file. Padding may follow the last.
      if (inflater.ended && piece[start] !== 0) inflater = new Inflate();
      const unpacked: Uint8Array[] = [];
      inflater.onData = (bytes: Uint8Array): void => void unpacked.push(bytes);
      inflater.push(piece.subarray(start, start + SLICE_BYTES));
      if (inflater.err) throw new InputError(`its gzip data is damaged: ${inflater.msg}`);
      yield* unpacked;
    }
  }
  if (!inflater.ended) throw new InputError("its gzip data is cut short");
}
