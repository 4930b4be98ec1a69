// A point or a comma in a number is either its decimal mark or a thousands separator.
import { parseDecimal } from "./text.ts";

export type DecimalMark = "." | ",";

const GROUPED = {
  ".": /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/,
  ",": /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/,
};

/** A space of any width, or an apostrophe, can only be a thousands separator. */
const SPACED = /^[+-]?[1-9]\d{0,2}([ \u00a0\u202f\u2009'’]\d{3})+([.,]\d*)?$/;

export function otherMark(mark: DecimalMark): DecimalMark {
  return mark === "." ? "," : ".";
}

/** The mark that goes with a table's separator, where its numbers leave it open. */
export function usualMark(separator: string): DecimalMark {
  return separator === ";" ? "," : ".";
}

/** The text with a decimal point, and without sound thousands separators. */
export function ungrouped(text: string, mark: DecimalMark): string {
  const other = otherMark(mark);
  if (SPACED.test(text)) {
    return text.includes(other) ? "" : text.replace(/[^\d.,+-]/g, "").replace(mark, ".");
  }
  if (!text.includes(other)) return text.replace(mark, ".");
  return GROUPED[mark].test(text) ? text.replaceAll(other, "").replace(mark, ".") : "";
}

/** The number that a text spells with one decimal mark, or NaN. */
export function parseWithMark(text: string, mark: DecimalMark): number {
  return parseDecimal(ungrouped(text, mark));
}

/** The decimal mark, if a text is a number with only one of the two. */
export function markShownBy(text: string): DecimalMark | undefined {
  const marks = ([".", ","] as const).filter((mark) => !Number.isNaN(parseWithMark(text, mark)));
  return marks.length === 1 ? marks[0] : undefined;
}
