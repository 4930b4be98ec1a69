// Finds a table's rows of numbers, below any titles and its header.
import { NotAnInstanceError } from "../../../base/text/errors.ts";
import { hasNumber, isWordColumn, MOST_LABELS, type Row, usualWidth } from "./rows.ts";

export const UNKNOWN = "it is in no format that BROUTE knows";

export interface DataRows {
  /** The last row above that has only words, and is wide enough. One with numbers is among `rows`. */
  readonly header?: Row;
  readonly rows: readonly Row[];
  /** How many columns in front hold words. */
  readonly names: number;
}

export function findDataRows(all: readonly Row[]): DataRows {
  const isData = (row: Row): boolean =>
    row.words.size <= MOST_LABELS + 1 &&
    (hasNumber(row) || row.values.filter((value) => value === Infinity).length > row.words.size);
  const width = usualWidth(all.filter(isData));
  // A title may hold a number, but has a word after its first and is narrower than the table.
  const isTitle = (row: Row): boolean =>
    row.words.size > 0 && row.values.length < width - 1 && row.words.has(row.values.length - 1);
  const start = all.findIndex((row) => isData(row) && !isTitle(row));
  const wordy = all.filter((row) => !isData(row)).length;
  if (start < 0 || wordy - Math.min(start, 3) > (all.length - start) / 2) {
    throw new NotAnInstanceError(UNKNOWN);
  }
  // A pivot table names its rows on a line of its own, below the header.
  const rows = all.slice(start).filter((row, i) =>
    i !== 1 || row.values.length > 1 || row.words.size === 0 || all.length - start < 4 || width < 4
  );
  const header = all.slice(0, start).findLast((row) =>
    row.values.length >= Math.max(2, width - MOST_LABELS - 1)
  );
  const names = isWordColumn(rows, 1) ? 2 : isWordColumn(rows, 0) ? 1 : 0;
  return { header, rows, names };
}
