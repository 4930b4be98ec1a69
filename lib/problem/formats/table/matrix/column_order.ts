// Matches a matrix's columns to its rows by their labels.
import { parseDecimal } from "../../../../base/text/text.ts";
import type { Row } from "../rows.ts";

/** From the strictest. Tools turn 1 into 1.0, and R turns it into X1, and spaces into points. */
const SPELLINGS: readonly ((label: string) => string | number)[] = [
  (label) => label,
  (label) =>
    parseDecimal(label.replace(/^X(?=\d)/, "")) + 1 ||
    label.toLowerCase().replace(/[^\p{L}\d]/gu, ""),
  (label) =>
    label.toLowerCase().replace(/^(from|to|orig(in)?|dest(ination)?|dist(ance)?)[\s_.:-]+/, "")
      .replace(/[^\p{L}\d]/gu, ""),
];

/** For each row, the column with its label, or -1. A repeated label takes its columns in turn. */
function match(
  titles: readonly string[],
  names: readonly string[],
  spell: typeof SPELLINGS[0],
): number[] {
  const columns = new Map<string | number, number[]>();
  titles.map(spell).forEach((title, j) => columns.get(title)?.push(j) ?? columns.set(title, [j]));
  return names.map((name) => columns.get(spell(name))?.shift() ?? -1);
}

/** Each row's own column: by label where all agree, and otherwise as the diagonal bears out. */
export function columnOrder(
  titles: readonly string[] | undefined,
  rows: readonly Row[],
  labelColumns: number,
  isDiagonal: (order: readonly number[]) => boolean,
): { order: number[]; isMatched: boolean } {
  const inPlace = [...rows.keys()];
  const matches = Array.from(
    { length: titles ? labelColumns : 0 },
    (_, column) =>
      SPELLINGS.map((spell) => match(titles!, rows.map(({ texts }) => texts[column] ?? ""), spell)),
  ).reverse().flat();
  const whole = matches.filter((order) => !order.includes(-1));
  // A data frame's index counts the rows, whatever ids the header has.
  const order = whole.find(isDiagonal) ?? (isDiagonal(inPlace) ? undefined : whole[0]);
  if (order) return { order, isMatched: true };
  const completed = matches.map((partial) => {
    const taken = new Set(partial), spare = inPlace.filter((j) => !taken.has(j));
    return partial.map((j) => j < 0 ? spare.shift()! : j);
  });
  return { order: [inPlace, ...completed].find(isDiagonal) ?? inPlace, isMatched: false };
}
