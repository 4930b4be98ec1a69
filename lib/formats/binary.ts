// What a measuring process is handed: n, the seed count, the matrix and the tours, all as 32-bit
// integers in the machine's byte order. It is validated before it is written, and never stored.
import type { Instance } from "../instance/instance.ts";

/** The bytes of an instance. */
export function encodeInstance({ n, seedCount, distances, tours }: Instance): Uint8Array {
  const words = new Int32Array(2 + distances.length + tours.length);
  words.set([n, seedCount]);
  words.set(distances, 2);
  words.set(tours, 2 + distances.length);
  return new Uint8Array(words.buffer);
}

/** The instance that `encodeInstance` wrote, as views of `bytes`. */
export function decodeInstance(bytes: Uint8Array): Instance {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  const [n, seedCount] = words;
  return {
    n,
    seedCount,
    distances: words.subarray(2, 2 + n * n),
    tours: words.subarray(2 + n * n),
  };
}
