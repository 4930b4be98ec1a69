// results.csv and failures.csv.
import { readBytes, wholeLines } from "../../../base/system/files.ts";
import { writeCsv } from "../../../base/text/csv.ts";
import { inContext, InputError } from "../../../base/text/errors.ts";
import { readRows } from "../../results/read_rows.ts";
import { FAILURE_COLUMNS, RESULT_COLUMNS, type Row, valuesOf } from "../../results/rows.ts";

export const RESULTS_FILE = "results.csv";
export const FAILURES_FILE = "failures.csv";
export const RESULTS_HEADER: string = writeCsv([Object.keys(RESULT_COLUMNS)]);
export const FAILURES_HEADER: string = writeCsv([Object.keys(FAILURE_COLUMNS)]);

export function formatRows(rows: readonly Row[]): string {
  return writeCsv(rows.map(valuesOf));
}

/** The rows of a file that BROUTE appends to, without one that a crash has torn. */
export function readStoredRows(path: string, onNote?: (note: string) => void): Row[] {
  const bytes = readBytes(path);
  // A file that a spreadsheet has saved may rightly lack its last newline.
  const start = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(0, 300));
  const isOurs = start.startsWith(RESULTS_HEADER) || start.startsWith(FAILURES_HEADER);
  const whole = wholeLines(bytes);
  const lastLine = new TextDecoder().decode(bytes.subarray(whole.length));
  const isTorn = isOurs && !/,h[\da-f]{16}$/.test(lastLine);
  return readRows(isTorn ? whole : bytes, path, onNote);
}

/** The rows as lines of a file. Raises an error if the reader would refuse them. */
export function checkedLines(rows: readonly Row[], file: string): string {
  const lines = formatRows(rows);
  const header = file === RESULTS_FILE ? RESULTS_HEADER : FAILURES_HEADER;
  const kept = inContext("Cannot store a run", () => readRows(header + lines, file).length);
  if (kept < rows.length) throw new InputError("Cannot store a run: it has no number of seeds");
  return lines;
}
