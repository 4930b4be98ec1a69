import { InputError, quote } from "./errors.ts";
import { parseDecimal } from "./text.ts";

const NEWLINE = 10, SPACE = 32, HASH = 35, ZERO = 48, NO_BREAK_SPACE = 160;

function isBlank(code: number): boolean {
  return code === SPACE || (code >= 9 && code <= 13) || code === NO_BREAK_SPACE;
}

/** Reads whitespace-separated numbers, skips `#` comments and keeps count of lines. */
export class NumberScanner {
  /** The line of the number last read, or of the one that `hasNext` found. */
  line: number;
  readonly #text: string;
  #position = 0;

  constructor(text: string, firstLine: number = 1) {
    this.#text = text;
    this.line = firstLine;
  }

  /** Whether anything but blanks and comments is left. */
  hasNext(): boolean {
    const text = this.#text;
    let line = this.line;
    for (let position = this.#position; position < text.length; position++) {
      const code = text.charCodeAt(position);
      if (code === NEWLINE) {
        line++;
      } else if (code === HASH) {
        const newline = text.indexOf("\n", position);
        position = newline < 0 ? text.length : newline - 1;
      } else if (!isBlank(code)) {
        this.#position = position;
        this.line = line;
        return true;
      }
    }
    this.#position = text.length;
    return false;
  }

  /** The next number. `wanted` says what it stands for, should it be missing or a word. */
  next(wanted: string): number {
    if (!this.hasNext()) throw new InputError(`line ${this.line} ends early, expected ${wanted}`);
    const text = this.#text;
    const start = this.#position;
    let position = start;
    let value = 0;
    // Nearly every token is plain digits, and is read without making a string.
    for (; position < text.length; position++) {
      const code = text.charCodeAt(position);
      if (isBlank(code) || code === HASH) break;
      const digit = code - ZERO;
      value = digit >= 0 && digit <= 9 ? value * 10 + digit : NaN;
    }
    this.#position = position;
    if (Number.isSafeInteger(value)) return value;

    const token = text.slice(start, position);
    value = parseDecimal(token);
    if (Number.isNaN(value)) {
      throw new InputError(`line ${this.line} has ${quote(token)}, expected ${wanted}`);
    }
    return value;
  }
}
