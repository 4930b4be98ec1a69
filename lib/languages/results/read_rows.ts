// Reads result files: ours, the paper's, and either after a spreadsheet has saved it.
import { type CsvRow, type Delimiter, detectDelimiter, readCsv } from "../../base/text/csv.ts";
import {
  type DecimalMark,
  markShownBy,
  otherMark,
  parseWithMark,
  ungrouped,
  usualMark,
} from "../../base/text/decimal_marks.ts";
import { inContext, InputError, quote, quotePath } from "../../base/text/errors.ts";
import { decodeText } from "../../base/text/source.ts";
import { findBenchmark } from "../benchmarks/benchmarks.ts";
import { FAILURE_COLUMNS, RESULT_COLUMNS, type Row, type RunKey } from "./rows.ts";

const KEY_COLUMNS = ["implementation", "benchmark", "instance", "n", "nsolutions"];
const KNOWN_COLUMNS = new Set(Object.keys({ ...RESULT_COLUMNS, ...FAILURE_COLUMNS }));
/** How far down a header may be, under a title. */
const HEADER_SEARCH_LINES = 10;

/** A file that has no header of result columns at all, as opposed to a damaged result file. */
export class NotResultsError extends InputError {}

/** The results, or the failures, in one CSV file. `onNote` hears of rows that are left out. */
export function readRows(
  content: string | Uint8Array,
  name: string,
  onNote?: (note: string) => void,
): Row[] {
  return inContext(`Cannot read ${quotePath(name)}`, () => {
    const text = decodeText(content);
    // Only the header is asked, since names may hold semicolons.
    const delimiter = detectDelimiter(/^.*nsolutions.*$/im.exec(text.slice(0, 5000))?.[0] ?? text);
    const rows: Row[] = [];
    let header: Header | undefined, seedless = 0;
    let shown: DecimalMark[] | undefined;
    const marks: Marks = {
      usual: usualMark(delimiter),
      shown: () => shown ??= marksOfTimes(text, delimiter, header!),
    };
    readCsv(text, delimiter, (row) => {
      if (!header) {
        header = readHeader(row);
        if (!header && row.line > HEADER_SEARCH_LINES) throw notResults();
      } else if (!header.cells.every((cell, i) => cell === row.cells[i])) {
        // Files joined with `cat` repeat their header, which is passed over.
        const fields = new Fields(row, header, marks);
        // A stored run with NaN seeds solved none.
        if (fields.text("nsolutions") === "NaN" && fields.text("instance_hash")) seedless++;
        else rows.push(fields.toRow());
      }
    });
    if (!header) throw notResults();
    if (seedless > 0) {
      onNote?.(
        `Leaving out ${seedless} of the rows in ${
          quotePath(name)
        }: they have NaN for nsolutions, and measured nothing`,
      );
    }
    return rows;
  });
}

function notResults(): NotResultsError {
  return new NotResultsError(`found no header with the columns ${KEY_COLUMNS.join(", ")}`);
}

interface Header {
  readonly cells: readonly string[];
  readonly columns: ReadonlyMap<string, number>;
}

function readHeader({ cells, line }: CsvRow): Header | undefined {
  const names = cells.map((cell) => cell.toLowerCase().replace(/\s+/g, "_"));
  if (names.filter((name) => KNOWN_COLUMNS.has(name)).length < 5) return undefined;
  const needed = [...KEY_COLUMNS, ...names.includes("cause") ? ["status"] : ["checksum", "time"]];
  const missing = needed.find((name) => !names.includes(name));
  if (missing) {
    throw new InputError(`the header at line ${line} lacks the column ${quote(missing)}`);
  }
  const doubled = names.find((name, i) => KNOWN_COLUMNS.has(name) && names.indexOf(name) !== i);
  if (doubled) throw new InputError(`the header at line ${line} has ${quote(doubled)} twice`);
  return { cells, columns: new Map(names.map((name, index) => [name, index])) };
}

interface Marks {
  /** The decimal mark that goes with the file's delimiter. */
  readonly usual: DecimalMark;
  /** Those that its times show beyond doubt. */
  shown(): readonly DecimalMark[];
}

function marksOfTimes(text: string, delimiter: Delimiter, { columns }: Header): DecimalMark[] {
  const marks = new Set<DecimalMark | undefined>();
  readCsv(text, delimiter, ({ cells }) => {
    for (const column of ["time", "wall_time"]) {
      marks.add(markShownBy(cells[columns.get(column) ?? -1] ?? ""));
    }
  });
  return [...marks].filter((mark) => mark !== undefined);
}

/** One line's cells, by column name. */
class Fields {
  constructor(readonly row: CsvRow, readonly header: Header, readonly marks: Marks) {
    const found = row.cells.findLastIndex((cell) => cell !== "") + 1;
    if (found > header.cells.length) {
      throw new InputError(`line ${row.line} has ${found} fields, expected ${header.cells.length}`);
    }
  }

  toRow(): Row {
    const benchmark = this.name("benchmark");
    const implementation = this.name("implementation");
    const key: RunKey = {
      implementation,
      benchmark: findBenchmark(benchmark)?.name ?? benchmark,
      instance: this.name("instance"),
      n: this.count("n"),
      seeds: this.count("nsolutions"),
      instanceHash: this.text("instance_hash"),
      track: this.text("track") ||
        (/^(ts|cpp)-tuned/.test(implementation) ? "tuned" : "like-for-like"),
      repeat: this.text("repeat") ? this.count("repeat") : 1,
      untimedPasses: this.text("warmup") ? this.count("warmup") : 0,
      host: this.text("host"),
    };
    if (this.header.columns.has("cause")) {
      return Object.assign(key, { status: this.name("status"), cause: this.text("cause") });
    }
    return Object.assign(key, {
      language: this.text("language"),
      matrix: this.text("matrix"),
      version: this.text("version").replace(/\u00a0/g, " "),
      checksum: this.checksum(),
      time: this.amount("time"),
      wallTime: this.text("wall_time") ? this.amount("wall_time") : undefined,
      peakMemoryKib: this.text("peak_memory_kib")
        ? this.amount("peak_memory_kib", { isWhole: true })
        : undefined,
    });
  }

  text(column: string): string {
    return this.row.cells[this.header.columns.get(column) ?? -1] ?? "";
  }

  name(column: string): string {
    if (this.text(column) === "") throw this.fault(column, "a name");
    // A control character could move a terminal's cursor, and has no place in XML.
    return this.text(column).replace(/[\p{Cc}\uFFFE\uFFFF]/gu, " ");
  }

  amount(column: string, { isWhole } = { isWhole: false }): number {
    const text = this.text(column);
    let value = parseWithMark(text, this.marks.usual);
    if (Number.isNaN(value)) value = parseWithMark(text, otherMark(this.marks.usual));
    else if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) {
      // No count of kibibytes has a fraction.
      value = isWhole ? Number(text.replace(/[.,]/, "")) : parseWithMark(text, this.markOf(column));
    }
    if (!(value >= 0 && value < 1e15)) throw this.fault(column, "a number that is not negative");
    return value;
  }

  /** The decimal mark of a number such as `47,436`, which could have either. */
  markOf(column: string): DecimalMark {
    const { usual } = this.marks, shown = this.marks.shown();
    if (shown.length === 1) return shown[0];
    if (shown.length === 0 && this.text(column).includes(usual)) return usual;
    throw this.fault(column, "a number that cannot be taken for one with a thousands separator");
  }

  /** `1.000` could be one or a thousand, unless the times show that it is a thousand. */
  digits(column: string): string {
    const text = this.text(column);
    const plain = /^\+?(-?\d+)([.,]00?)?$/.exec(text)?.[1];
    if (plain !== undefined) return plain;
    const [mark, rival] = this.marks.shown();
    const digits = mark && !rival ? ungrouped(text, mark) : "";
    if (!/^-?\d+$/.test(digits)) throw this.fault(column, "a whole number in plain digits");
    return digits;
  }

  count(column: string): number {
    const value = Number(this.digits(column));
    if (!(value >= 0 && value < 2 ** 31)) throw this.fault(column, "a count");
    return value;
  }

  checksum(): bigint {
    return BigInt(this.digits("checksum"));
  }

  fault(column: string, expected: string): InputError {
    const found = this.text(column) === "" ? "nothing" : quote(this.text(column));
    return new InputError(`line ${this.row.line} has ${found} for ${column}, expected ${expected}`);
  }
}
