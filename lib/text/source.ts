// Text that is read a piece at a time, as often as needed, so that a large file is never held whole.
import { contentLines, type Line } from "./text.ts";

const PIECE_SIZE = 2 ** 16;

/** Gives the same bytes from the start at each call. A piece may be overwritten by the next. */
export type Bytes = () => Iterable<Uint8Array>;

export function bytesOf(content: Uint8Array): Bytes {
  return function* (): Generator<Uint8Array> {
    for (let at = 0; at < content.length; at += PIECE_SIZE) {
      yield content.subarray(at, at + PIECE_SIZE);
    }
  };
}

export class Source {
  readonly #content: string | Bytes;

  /** Bytes may be UTF-8, UTF-16 or Latin-1. */
  constructor(content: string | Bytes) {
    this.#content = content;
  }

  /** Pieces that may end anywhere, with no byte-order mark, and `\n` for every line ending. */
  *pieces(): Generator<string> {
    const content = this.#content;
    let [isFirst, endedWithReturn] = [true, false];
    for (let piece of typeof content === "string" ? [content] : decode(content())) {
      if (piece === "") continue;
      if (piece[0] === (isFirst ? "\uFEFF" : endedWithReturn && "\n")) piece = piece.slice(1);
      [isFirst, endedWithReturn] = [false, piece.endsWith("\r")];
      // Old DOS editors end a file with Ctrl-Z.
      if (piece.endsWith("\x1A")) piece = piece.slice(0, -1);
      yield piece.includes("\r") ? piece.replace(/\r\n?/g, "\n") : piece;
    }
  }

  /** Pieces of whole lines. */
  *blocks(): Generator<string> {
    let pending: string[] = [];
    for (const piece of this.pieces()) {
      const end = piece.lastIndexOf("\n") + 1;
      if (end > 0) {
        yield [...pending, piece.slice(0, end)].join("");
        pending = [];
      }
      if (end < piece.length) pending.push(piece.slice(end));
    }
    if (pending.length > 0) yield pending.join("");
  }

  lines(options?: { hasComments: boolean }): Generator<Line> {
    return contentLines(this.blocks(), options);
  }

  /** At least the first `length` characters, if there are as many. */
  start(length: number): string {
    let text = "";
    for (const piece of this.pieces()) if ((text += piece).length >= length) break;
    return text;
  }
}

/** The whole text of a small file. */
export function decodeText(content: string | Uint8Array): string {
  return [...new Source(typeof content === "string" ? content : bytesOf(content)).pieces()].join(
    "",
  );
}

/** Without a mark, UTF-16 shows in the zero half of its first character. */
function wideDecoder([first, second]: Uint8Array): TextDecoder | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) {
    return new TextDecoder("utf-16le");
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) {
    return new TextDecoder("utf-16be");
  }
}

function* decode(pieces: Iterable<Uint8Array>): Generator<string> {
  let wide: TextDecoder | undefined;
  let rest: Uint8Array | undefined;
  for (let piece of pieces) {
    if (!rest) wide = wideDecoder(piece);
    if (rest?.length) {
      const joined = new Uint8Array(rest.length + piece.length);
      joined.set(rest);
      joined.set(piece, rest.length);
      piece = joined;
    }
    // A piece is cut where no character of UTF-8 can be under way.
    const end = wide
      ? piece.length
      : piece.findLastIndex((byte) => byte < 0x80) + 1 || piece.length;
    rest = piece.slice(end);
    yield wide?.decode(piece, { stream: true }) ?? decodeNarrow(piece.subarray(0, end));
  }
  if (rest?.length) yield decodeNarrow(rest);
}

function decodeNarrow(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb;
    return new TextDecoder("windows-1252").decode(hasMark ? bytes.subarray(3) : bytes);
  }
}
