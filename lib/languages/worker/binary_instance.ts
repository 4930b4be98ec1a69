// What a measuring process is handed: n, the seed count, the matrix and the tours, all as 32-bit
// integers in the machine's byte order. It is validated before it is written.
//
// For the modern benchmarks there follow the capacity, and then n each of demands, opening times,
// closing times and service times. Each of these is two integers: its quotient and remainder by 2^31.
//
// Every port makes the same words of a BROUTE file whose name ends in .txt, so that a copy of it
// works as an external implementation.
import type { Instance } from "../../problem/instance.ts";

const WORD = 2 ** 31;

const wordsOf = (amount: number): number[] => [Math.floor(amount / WORD), amount % WORD];

/** The bytes of an instance. It must have both loads and windows, or neither. */
export function encodeInstance(
  { n, seedCount, distances, tours, loads, windows }: Instance,
): Uint8Array {
  const lists = loads && windows
    ? [[loads.capacity], loads.demands, windows.open, windows.close, windows.service]
    : [];
  const amounts = lists.flatMap((list) => Array.from(list)).flatMap(wordsOf);
  const words = new Int32Array(2 + distances.length + tours.length + amounts.length);
  words.set([n, seedCount]);
  words.set(distances, 2);
  words.set(tours, 2 + distances.length);
  words.set(amounts, words.length - amounts.length);
  return new Uint8Array(words.buffer);
}

/** The same bytes, from a sound BROUTE file with its `#:` lines last and in order. */
export function encodeText(text: string): Uint8Array {
  const words = text.split("\n").flatMap((line) =>
    line.startsWith("#:")
      ? line.split(" ").slice(2).map(Number).flatMap(wordsOf)
      : line.split("#")[0].match(/\d+/g)?.map(Number) ?? []
  );
  return new Uint8Array(Int32Array.from(words).buffer);
}

/** The instance that `encodeInstance` wrote. Its matrix and tours are views of `bytes`. */
export function decodeInstance(bytes: Uint8Array): Instance {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  const [n, seedCount] = words;
  const end = 2 + n * n + seedCount * (n + 1);
  const instance = {
    n,
    seedCount,
    distances: words.subarray(2, 2 + n * n),
    tours: words.subarray(2 + n * n, end),
  };
  if (end === words.length) return instance;
  const amounts = new Float64Array(1 + 4 * n).map((_, i) =>
    WORD * words[end + 2 * i] + words[end + 2 * i + 1]
  );
  const [demands, open, close, service] = [0, 1, 2, 3].map((i) =>
    amounts.slice(1 + i * n, 1 + (i + 1) * n)
  );
  return {
    ...instance,
    loads: { capacity: amounts[0], demands },
    windows: { open, close, service },
  };
}
