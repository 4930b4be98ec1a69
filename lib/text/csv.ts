// The one module that knows the CSV library.
import { CsvError, parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { InputError, quote } from "./errors.ts";
import { contentLines, parseDecimal } from "./text.ts";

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

/** Reads the numbers of one table, in which either a point or a comma is the decimal mark. */
export class CsvNumbers {
  readonly #groupingMark: string;
  readonly #firstWithMark = new Map<string, string>();
  #markIsDecimal = false;

  constructor(delimiter: Delimiter) {
    this.#groupingMark = delimiter === ";" ? "." : ",";
  }

  /** The number in a cell, or NaN. */
  read(cell: string, line: number): number {
    const mark = cell.includes(",") ? "," : cell.includes(".") ? "." : undefined;
    const value = parseDecimal(mark === "," ? cell.replace(",", ".") : cell);
    if (!mark || Number.isNaN(value)) return value;
    if (!this.#firstWithMark.has(mark)) {
      this.#firstWithMark.set(mark, `line ${line} has ${quote(cell)}`);
    }
    this.#markIsDecimal ||= mark !== this.#groupingMark || !/^-?[1-9]\d{0,2}[.,]\d{3}$/.test(cell);
    return value;
  }

  /** Refuses the table if a mark that was read as decimal could be a thousands separator. */
  checkUnambiguous(): void {
    const places = [...this.#firstWithMark.values()];
    if (places.length > 1 || (places.length === 1 && !this.#markIsDecimal)) {
      throw new InputError(
        `${places.join(" and ")}, which may hold a thousands separator: ` +
          "save the table with commas between cells, decimal points and no grouping",
      );
    }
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
