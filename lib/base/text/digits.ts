// Reads numbers straight from a block of text, since a string for each of 25 million is too slow.
import { parseDecimal } from "./text.ts";

const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
const ZERO = 48, PLUS = 43, MINUS = 45, LETTER_E = 101, LOWER_CASE = 32, NEWLINE = 10, WIDE = 255;
const ENCODER = new TextEncoder();

export const POINT = 46;

export function isBlank(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13) || code === 160;
}

export class Digits {
  text = "";
  /** A byte for each character of the text, and then a newline. */
  codes: Uint8Array = Uint8Array.of(NEWLINE);
  /** Where the last number read ended. */
  end = 0;

  load(text: string): void {
    if (this.codes.length <= text.length) {
      this.codes = new Uint8Array(text.length + (text.length >> 2) + 1);
    }
    const { codes } = this;
    const { read, written } = ENCODER.encodeInto(text, codes);
    if (read !== text.length || written !== read) {
      for (let at = 0; at < text.length; at++) codes[at] = Math.min(WIDE, text.charCodeAt(at));
    }
    codes[text.length] = NEWLINE;
    this.text = text;
  }

  /** The unsigned decimal that starts at a position, or NaN. `mark` is the code of its decimal mark. */
  read(start: number, mark: number): number {
    const { codes } = this;
    let at = start, value = 0, digit;
    for (; (digit = codes[at] - ZERO) >>> 0 < 10; at++) value = value * 10 + digit;
    let digits = at - start, exponent = 0;
    if (digit === mark - ZERO) {
      for (at++; (digit = codes[at] - ZERO) >>> 0 < 10; at++, exponent--) {
        value = value * 10 + digit;
      }
      digits -= exponent;
    }
    if (
      (codes[at] | LOWER_CASE) === LETTER_E && (codes[at + 1] === PLUS || codes[at + 1] === MINUS)
    ) {
      const sign = codes[at + 1] === PLUS ? 1 : -1, first = at + 2;
      let power = 0;
      for (at = first; (digit = codes[at] - ZERO) >>> 0 < 10; at++) power = power * 10 + digit;
      exponent += at > first ? sign * power : NaN;
    }
    this.end = at;
    if (digits === 0) return NaN;
    // One operation on two exact floats is rounded as the decimal itself would be.
    if (digits <= 15 && exponent === 0) return value;
    if (digits <= 15 && Math.abs(exponent) < POWERS_OF_TEN.length) {
      return exponent < 0 ? value / POWERS_OF_TEN[-exponent] : value * POWERS_OF_TEN[exponent];
    }
    return parseDecimal(this.text.slice(start, at).replace(",", "."));
  }
}
