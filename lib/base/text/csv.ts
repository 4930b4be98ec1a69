// The one module that knows the CSV library. Tables of instances go through cell_scanner.ts.
import { CsvError, parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { InputError } from "./errors.ts";
import { contentLines } from "./text.ts";

export type Delimiter = "," | ";" | "\t";

/** A row that is not blank, with its cells trimmed. */
export interface CsvRow {
  readonly cells: string[];
  readonly line: number;
}

/** The delimiter that most of the first lines use. A comma comes last: it may be a decimal mark. */
export function detectDelimiter(text: string): Delimiter {
  const lines: string[] = [];
  for (const line of contentLines(text)) {
    if (lines.push(line.text.slice(0, 2000).replace(/"[^"]*"/g, "")) === 20) break;
  }
  const isCommon = (mark: string): boolean =>
    2 * lines.filter((line) => line.includes(mark)).length >= lines.length;
  // A tab beside a comma is padding, whereas a decimal comma has digits on both sides.
  const tabsArePadding = lines.some((line) => /,\t|\t,/.test(line));
  return isCommon(";") ? ";" : isCommon("\t") && !tabsArePadding ? "\t" : ",";
}

/** Hands each row to `visit`, and keeps none, so that a large table is never held as strings. */
export function readCsv(text: string, delimiter: Delimiter, visit: (row: CsvRow) => void): void {
  const visitCells = (record: string[], line: number): void => {
    const cells = record.map((cell) => cell.trim());
    if (cells.some((cell) => cell !== "")) visit({ cells, line });
  };
  try {
    parse(text, {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      on_record: (record: string[], { lines }: { lines: number }): null => {
        visitCells(record, lines);
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause = error.code === "CSV_QUOTE_NOT_CLOSED" ? "a quote is still open" : error.code;
    throw new InputError(`${cause} at line ${error.lines}`);
  }
}

/** Keeps a spreadsheet from taking a text for a formula. */
function defuseFormula(text: string): string {
  return /^\s*[=+\-@]/.test(text) ? `'${text}` : text;
}

/** The text as a field that survives a reader which splits at every comma and knows no quoting. */
export function plainField(text: string): string {
  return defuseFormula(
    text.replace(/"/g, "").replace(/[,\p{Cc}]/gu, "_").replace(/\s/g, " ").trim(),
  );
}

export type CsvValue = string | number | bigint | undefined;

/** Comma-separated lines. Text stays text in a spreadsheet, and numbers stay numbers. */
export function writeCsv(rows: readonly (readonly CsvValue[])[]): string {
  const toCell = (value: CsvValue): string =>
    typeof value === "string" ? defuseFormula(value) : String(value ?? "");
  return stringify(rows.map((row) => row.map(toCell)));
}
