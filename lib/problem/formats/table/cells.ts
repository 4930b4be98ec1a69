// A table's separator, and the numbers in its cells.
import { CellScanner, type Separator } from "../../../base/text/cell_scanner.ts";
import { detectDelimiter } from "../../../base/text/csv.ts";
import {
  type DecimalMark,
  markShownBy,
  otherMark,
  parseWithMark,
  usualMark,
} from "../../../base/text/decimal_marks.ts";
import { quote } from "../../../base/text/errors.ts";
import type { Source } from "../../../base/text/source.ts";
import { contentLines } from "../../../base/text/text.ts";
import type { Hints } from "../hints.ts";
import { AmbiguityError } from "../offers.ts";

const NUMBER = String.raw`[+-]?(\d+([.,]\d+|\.)?|\.\d+)(e[+-]?\d+)?`;
const ENDS_IN_SPACED_NUMBERS = new RegExp(String.raw`(^|\s)${NUMBER} +${NUMBER}(\s|$)`, "i");
/** Anything but a decimal comma. */
const SEPARATING_MARK = /;|(^|\D),|,(\D|$)|,\S*,/;

export function detectSeparator(source: Source): Separator {
  const start = source.start(2 ** 20);
  const lines: string[] = [];
  for (const { text } of contentLines(start)) {
    if (lines.push(text.slice(0, 2000).replace(/"[^"]*"/g, "_").replace(/\s#.*/, "")) === 20) break;
  }
  const count = (holds: (line: string) => boolean): number => lines.filter(holds).length;
  const delimiter = detectDelimiter(start);
  const delimited = count((line) => line.includes(delimiter));
  // Digits in threes between spaces are one number, with thousands separators.
  const spaced = count((line) =>
    ENDS_IN_SPACED_NUMBERS.test(
      delimiter === "\t" ? line.replace(/\b\d{1,3}( \d{3})+\b/g, "") : line,
    ) &&
    !SEPARATING_MARK.test(line)
  );
  if (2 * spaced >= lines.length) return " ";
  if (2 * delimited >= lines.length) return delimiter;
  if (2 * count((line) => line.includes("|")) >= lines.length) return "|";
  return delimited > count((line) => /\s/.test(line)) ? delimiter : " ";
}

/** A scanner that reads numbers with a point or a comma for their decimal mark. */
export class Cells extends CellScanner {
  /** The mark in force, once a hint or a number has shown it. */
  #mark: DecimalMark | undefined;
  readonly #isHinted: boolean;
  /** The first number with each mark. */
  readonly #examples = new Map<string, string>();

  constructor(source: Source, separator: Separator, { decimals }: Hints) {
    super(source.blocks(), separator);
    this.#mark = decimals && (decimals === "decimal-point" ? "." : ",");
    this.markCode = this.#mark?.charCodeAt(0) ?? -1;
    this.#isHinted = decimals !== undefined;
  }

  /** The number in a cell, or NaN. */
  number(index: number): number {
    if (this.isEmpty(index)) return NaN;
    const value = this.plainNumbers[index];
    return value >= 0 ? value : this.#numberWithDoubt(this.rawCell(index));
  }

  #numberWithDoubt(cell: string): number {
    if (!/^[+-]?[\d.,]/.test(cell)) return NaN;
    if (this.#isHinted) return parseWithMark(cell, this.#mark!);
    if (!/[.,]/.test(cell)) return parseWithMark(cell, ".");
    const shown = markShownBy(cell);
    const mark = shown ?? (cell.includes(",") ? "," : ".");
    const value = parseWithMark(cell, mark);
    if (Number.isNaN(value)) return NaN;
    if (!this.#examples.has(mark)) this.#examples.set(mark, `${quote(cell)} in line ${this.line}`);
    if (shown || mark === usualMark(this.separator)) this.#mark ??= mark;
    this.markCode = this.#mark?.charCodeAt(0) ?? -1;
    return value;
  }

  /**
   * Reads cells that were put aside, by the mark in force, or else the one that they show. Doubt
   * about them is then no reason to refuse the rest of the table.
   */
  numberReader(texts: readonly string[]): (text: string, line: number) => number {
    const mark = this.#mark ?? texts.map(markShownBy).find(Boolean);
    const usual = usualMark(this.separator);
    return (text, line) => {
      const value = parseWithMark(text, mark ?? usual);
      if (mark || Number.isNaN(value) || !text.includes(otherMark(usual))) return value;
      throw doubtAbout(`${quote(text)} in line ${line}`);
    };
  }

  /** Refuses the table if a mark that was read as decimal could be a thousands separator. */
  checkUnambiguous(): void {
    const doubtful = this.#mark
      ? this.#examples.get(otherMark(this.#mark))
      : [...this.#examples.values()][0];
    if (doubtful !== undefined) throw doubtAbout(doubtful);
  }
}

function doubtAbout(example: string): AmbiguityError {
  return new AmbiguityError(`the mark in ${example}`, {
    [example.includes(",") ? "decimal-comma" : "decimal-point"]: "a decimal mark",
    [example.includes(",") ? "decimal-point" : "decimal-comma"]: "a thousands separator",
  });
}
