import { Digits, isBlank, POINT } from "./digits.ts";
import { InputError, quote } from "./errors.ts";
import { type Line, parseDecimal } from "./text.ts";

const NEWLINE = 10, HASH = 35;

/** Reads whitespace-separated numbers, skips `#` comments and keeps count of lines. */
export class NumberScanner {
  /** The line of the number last read, or of the one that `hasNext` found. */
  line: number;
  readonly #blocks: Iterator<string>;
  readonly #digits = new Digits();
  #position = 0;
  #positionLine: number;

  /** Takes one text, or blocks of whole lines. */
  constructor(blocks: string | Iterable<string>, firstLine: number = 1) {
    this.#blocks = (typeof blocks === "string" ? [blocks] : blocks)[Symbol.iterator]();
    this.line = this.#positionLine = firstLine;
  }

  /** Whether anything but blanks and comments is left. */
  hasNext(): boolean {
    while (true) {
      const { text, codes } = this.#digits, { length } = text;
      for (let position = this.#position; position < length; position++) {
        const code = codes[position];
        if (code === NEWLINE) {
          this.#positionLine++;
        } else if (code === HASH) {
          const newline = text.indexOf("\n", position);
          position = newline < 0 ? text.length : newline - 1;
        } else if (!isBlank(code)) {
          this.#position = position;
          this.line = this.#positionLine;
          return true;
        }
      }
      const { done, value = "" } = this.#blocks.next();
      this.#digits.load(value);
      this.#position = 0;
      if (done) return false;
    }
  }

  /**
   * The next number. `wanted` says what it stands for, should it be missing or a word. `readWord`
   * may give a word a value other than NaN.
   */
  next(wanted: string, readWord?: (word: string) => number): number {
    if (!this.hasNext()) throw new InputError(`line ${this.line} ends early, expected ${wanted}`);
    const digits = this.#digits, { codes } = digits, start = this.#position;
    const value = digits.read(start, POINT);
    let { end } = digits;
    while (!isBlank(codes[end]) && codes[end] !== HASH) end++;
    this.#position = end;
    return end === digits.end && !Number.isNaN(value)
      ? value
      : this.#readOther(digits.text.slice(start, end), wanted, readWord);
  }

  #readOther(word: string, wanted: string, readWord?: (word: string) => number): number {
    const value = parseDecimal(word);
    if (!Number.isNaN(value)) return value;
    const meant = readWord?.(word) ?? NaN;
    if (!Number.isNaN(meant)) return meant;
    throw new InputError(`line ${this.line} has ${quote(word)}, expected ${wanted}`);
  }
}

/** All the numbers on a line. */
export function numbersOn({ text, number }: Line): number[] {
  const numbers: number[] = [];
  for (const scanner = new NumberScanner(text, number); scanner.hasNext();) {
    numbers.push(scanner.next("a number"));
  }
  return numbers;
}
