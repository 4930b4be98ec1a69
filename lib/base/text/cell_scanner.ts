// Splits a table into cells without making a string of each. The CSV library, which does, takes
// several times as long over the largest matrix.
import { Digits, isBlank } from "./digits.ts";
import { InputError, NotAnInstanceError } from "./errors.ts";
import { detached } from "./text.ts";

/** A space stands for any run of blanks. */
export type Separator = "," | ";" | "\t" | "|" | " ";

const NEWLINE = 10, QUOTE = 34, HASH = 35;
/** A quote that is open for longer was never meant to be. */
const LONGEST_QUOTE = 2 ** 20;
const MOST_CELLS = 2 ** 15;

export class CellScanner {
  /** Where each trimmed cell of the present row starts and ends in `text`. */
  readonly starts = new Int32Array(MOST_CELLS);
  readonly ends = new Int32Array(MOST_CELLS);
  /** Each cell that is an unsigned decimal with `mark`, or else NaN. */
  readonly plainNumbers = new Float64Array(MOST_CELLS);
  /** The code of the decimal mark, or -1 while it is unknown. */
  protected markCode = -1;
  /** Up to the last cell that is not empty. */
  count = 0;
  /** Whether separators other than spaces follow that cell. */
  isPadded = false;
  line = 0;
  readonly #blocks: Iterator<string>;
  readonly #digits = new Digits();
  readonly #separator: number;
  #position = 0;
  #nextLine = 1;

  constructor(blocks: Iterable<string>, readonly separator: Separator) {
    this.#blocks = blocks[Symbol.iterator]();
    this.#separator = separator.charCodeAt(0);
  }

  get text(): string {
    return this.#digits.text;
  }

  /** Moves to the next row that is not blank, if there is one. */
  nextRow(): boolean {
    do {
      if (this.#position >= this.text.length) {
        const { done, value } = this.#blocks.next();
        if (done) return false;
        this.#digits.load(value);
        this.#position = 0;
      }
      this.line = this.#nextLine++;
      this.#split();
    } while (this.count === 0);
    return true;
  }

  isEmpty(index: number): boolean {
    return index >= this.count || this.starts[index] === this.ends[index];
  }

  startsWithHash(): boolean {
    return this.#digits.codes[this.starts[0]] === HASH;
  }

  /** A cell as it is written, which keeps its whole block alive. */
  rawCell(index: number): string {
    return this.text.slice(this.starts[index], this.ends[index]);
  }

  cell(index: number): string {
    if (this.isEmpty(index)) return "";
    const cell = this.rawCell(index);
    return detached(cell.includes('""') ? cell.replaceAll('""', '"') : cell);
  }

  cells(): string[] {
    return Array.from({ length: this.count }, (_, index) => this.cell(index));
  }

  #split(): void {
    const { starts, ends, plainNumbers } = this, digits = this.#digits, separator = this.#separator;
    const mark = this.markCode === separator ? -1 : this.markCode;
    let at = this.#position, count = 0;
    for (let index = 0; index < MOST_CELLS; index++) {
      // Nearly every cell is a number with nothing around it.
      const value = digits.read(at, mark), next = digits.codes[digits.end];
      if (value >= 0 && (next === separator || next === NEWLINE)) {
        plainNumbers[index] = value;
        starts[index] = at;
        at = ends[index] = digits.end;
      } else {
        at = this.#findCell(index, at);
      }
      if (ends[index] > starts[index]) count = index + 1;
      if (digits.codes[at++] !== NEWLINE) continue;
      this.#position = at;
      this.count = count;
      this.isPadded = index >= count && this.separator !== " ";
      return;
    }
    throw new NotAnInstanceError(`line ${this.line} has more than ${MOST_CELLS} cells`);
  }

  /** Finds a cell that is padded, quoted or no number. Gives the position of what ends it. */
  #findCell(index: number, from: number): number {
    const digits = this.#digits, isSpaced = this.separator === " ";
    const separator = isSpaced ? NEWLINE : this.#separator;
    let { codes } = digits, at = from;
    while (codes[at] !== separator && codes[at] !== NEWLINE && isBlank(codes[at])) at++;
    let start = at, end = at, closing = -1;
    // A comment is never quoted, whatever it holds.
    if (codes[at] === QUOTE && (index === 0 || !this.startsWithHash())) {
      closing = this.#closingQuote(at);
      [codes, at] = [digits.codes, closing + 1];
    } else if (isSpaced && codes[at] === HASH && index > 0) {
      at = codes.indexOf(NEWLINE, at);
    }
    for (; codes[at] !== separator && codes[at] !== NEWLINE; at++) {
      if (!isBlank(codes[at])) end = at + 1;
      else if (isSpaced) break;
    }
    if (closing >= 0 && end === start) {
      for (start++; start < closing && isBlank(codes[start]);) start++;
      for (end = closing; end > start && isBlank(codes[end - 1]);) end--;
    }
    const value = end > start ? digits.read(start, this.markCode) : NaN;
    this.plainNumbers[index] = digits.end === end ? value : NaN;
    this.starts[index] = start;
    this.ends[index] = end;
    return at;
  }

  /** Takes in further blocks while the quote is open. */
  #closingQuote(opening: number): number {
    const digits = this.#digits;
    for (let at = opening + 1; at < opening + LONGEST_QUOTE; at++) {
      if (at === digits.text.length) {
        const { done, value } = this.#blocks.next();
        if (done) break;
        digits.load(digits.text + value);
      }
      if (digits.codes[at] === NEWLINE) this.#nextLine++;
      if (digits.codes[at] === QUOTE && digits.codes[++at] !== QUOTE) return at - 1;
    }
    throw new InputError(`a quote is still open at line ${this.line}`);
  }
}
