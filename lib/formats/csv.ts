// CSV instances: x,y points, latitude/longitude points, or a square matrix.
import { MAX_VERTICES } from "../instance/limits.ts";
import type { Point } from "../instance/points.ts";
import { CsvNumbers, type CsvRow, detectDelimiter, readCsv } from "../text/csv.ts";
import { InputError, NotAnInstanceError, quote } from "../text/errors.ts";
import { type NumericRow, readUnlabelledTable, toNumericRow } from "./csv_table.ts";
import { GREAT_CIRCLE_RULE, ROUNDED_EUCLIDEAN_RULE } from "./distance_rules.ts";
import type { Geometry } from "./geometry.ts";

/** Room for titles and a header, or for a name column. */
const MARGIN = 20;

const TOTAL_LABEL = /^((grand )?totals?|sum):?$/i;

const AXES = {
  x: /^(x|xcoord(inate)?|coordx|xpos|posx|easting)$/,
  y: /^(y|ycoord(inate)?|coordy|ypos|posy|northing)$/,
  latitude: /^lat(itude)?(deg(rees)?)?$/,
  longitude: /^(lon|lng|long|longitude)(deg(rees)?)?$/,
};
type Axis = keyof typeof AXES;

/** The two coordinate columns that a header names. */
type PointColumns = readonly { axis: Axis; index: number }[];

/** Reads the points or weights of a CSV file. */
export function readCsvInstance(text: string): Geometry {
  const delimiter = detectDelimiter(text);
  const numbers = new CsvNumbers(delimiter);
  const points: Point[] = [];
  const rows: NumericRow[] = [];
  let columns: PointColumns | undefined;
  let headerWidth = 0;
  let last: CsvRow | undefined;

  readCsv(text, delimiter, (row) => {
    last = row;
    if (columns) {
      if (row.cells.slice(headerWidth).some((cell) => cell !== "")) {
        throw new InputError(
          `line ${row.line} has ${row.cells.length} cells, expected ${headerWidth} as in the header`,
        );
      }
      points.push(readPoint(row, columns, numbers));
    } else if (rows.length < MARGIN && (columns = findPointColumns(row))) {
      headerWidth = row.cells.length;
    } else if (!row.cells[0].startsWith("#") || row.cells.length > 2) {
      rows.push(toNumericRow(row, numbers));
    }
    const size = Math.max(rows.length, row.cells.length) - MARGIN;
    if (points.length > MAX_VERTICES || size > MAX_VERTICES) {
      const isOtherTable = !columns && rows.at(-1)!.words.size > 1;
      throw new (isOtherTable ? NotAnInstanceError : InputError)(
        `line ${row.line} takes the table over the limit of ${MAX_VERTICES} vertices`,
      );
    }
  });

  const nativeRule = columns?.[0].axis === "latitude" ? GREAT_CIRCLE_RULE : ROUNDED_EUCLIDEAN_RULE;
  const geometry = columns ? { points, nativeRule } : readUnlabelledTable(rows);
  numbers.checkUnambiguous();
  if ("points" in geometry && last && TOTAL_LABEL.test(last.cells[0])) {
    throw new InputError(
      `line ${last.line} has ${
        quote(last.cells[0])
      }, which looks like a sum and not a place: remove or rename it`,
    );
  }
  return geometry;
}

function findPointColumns({ cells, line }: CsvRow): PointColumns | undefined {
  const names = cells.map((cell) => cell.toLowerCase().replace(/\([^(]*\)|[^a-z\d]/g, ""));
  const named = (axis: Axis): PointColumns =>
    names.flatMap((name, index) => AXES[axis].test(name) ? [{ axis, index }] : []);
  const pairs = [[named("x"), named("y")], [named("latitude"), named("longitude")]]
    .filter(([first, second]) => first.length > 0 && second.length > 0);
  // A matrix may have places called X and Y, but then its corner is blank and it has more places.
  if (pairs.length === 0 || (cells[0] === "" && names.includes("z"))) return undefined;
  const columns = pairs.flat(2);
  if (columns.length > 2) {
    const found = columns.map(({ index }) => quote(cells[index])).join(", ");
    throw new InputError(`line ${line} has the coordinate columns ${found}: keep only one pair`);
  }
  return columns;
}

function readPoint({ cells, line }: CsvRow, columns: PointColumns, numbers: CsvNumbers): Point {
  const [first, second] = columns.map(({ axis, index }) => {
    const cell = cells[index] ?? "";
    const value = numbers.read(cell, line);
    const bound = axis === "latitude" ? 90 : axis === "longitude" ? 360 : Infinity;
    if (!(Math.abs(value) <= bound)) {
      const expected = bound === Infinity ? "a number" : `degrees from -${bound} to ${bound}`;
      throw new InputError(`line ${line} has ${quote(cell)} for ${axis}, expected ${expected}`);
    }
    return value;
  });
  return [first, second, 0];
}
