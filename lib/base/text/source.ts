// Text that is read a piece at a time, as often as needed, so that a large file is never held whole.
import { type Bytes, decoded } from "./decoding.ts";
import { contentLines, type Line } from "./text.ts";

const PIECE_SIZE = 2 ** 16;

export type { Bytes };

export function bytesOf(content: Uint8Array): Bytes {
  return function* (): Generator<Uint8Array> {
    for (let at = 0; at < content.length; at += PIECE_SIZE) {
      yield content.subarray(at, at + PIECE_SIZE);
    }
  };
}

export class Source {
  readonly #text: () => Iterable<string>;

  /** Bytes may be UTF-8, UTF-16 or Latin-1. */
  constructor(content: string | Bytes) {
    this.#text = typeof content === "string" ? () => [content] : decoded(content);
  }

  /** Pieces that may end anywhere, with no byte-order mark, and `\n` for every line ending. */
  *pieces(): Generator<string> {
    let [isFirst, endedWithReturn] = [true, false];
    for (let piece of this.#text()) {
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
