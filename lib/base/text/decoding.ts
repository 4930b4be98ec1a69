// The one module that knows the library which names the encoding of a file.
import { chardet } from "jschardet";

/** Gives the same bytes from the start at each call. A piece may be overwritten by the next. */
export type Bytes = () => Iterable<Uint8Array>;

/** A few names among many numbers are too little to tell any other encodings apart. */
const ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"];

const UTF8 = new TextDecoder();

/** The text of some bytes, from the start at each call. All of it has the same encoding. */
export function decoded(bytes: Bytes): () => Generator<string> {
  let encoding: string | undefined;
  return function* (): Generator<string> {
    let decoder: TextDecoder | undefined;
    for (const piece of bytes()) {
      // Asking takes a pass over the file, which a large matrix of plain digits is spared.
      if (!decoder && !isPlain(piece)) decoder = new TextDecoder(encoding ??= encodingOf(bytes));
      yield decoder ? decoder.decode(piece, { stream: true }) : UTF8.decode(piece);
    }
    yield decoder?.decode() ?? "";
  };
}

/** Whether a piece is ASCII with one byte to a character, and so says nothing of the encoding. */
function isPlain(piece: Uint8Array): boolean {
  for (let i = 0; i < piece.length; i++) if (piece[i] === 0 || piece[i] > 127) return false;
  return true;
}

function encodingOf(bytes: Bytes): string {
  const detector = new chardet.UniversalDetector({ includeEncodings: ENCODINGS });
  for (const piece of bytes()) {
    if (!isPlain(piece)) detector.feed(Uint8Array.from(piece));
    if (detector.done) break;
  }
  // Bytes that are no text have no encoding, and the readers refuse them.
  const name = detector.close().encoding ?? "utf-8";
  // TextDecoder spells the names in its own way, and must be told the order of UTF-16's bytes.
  const [first] = bytes();
  if (name === "UTF-16") return first[0] === 0xfe ? "utf-16be" : "utf-16le";
  return name.replace("-SIG", "").replace("16-", "16");
}
