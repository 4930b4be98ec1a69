// Tables with a row for each point.
import { MAX_VERTICES } from "../../instance/limits.ts";
import { InputError, NotAnInstanceError, quote } from "../../text/errors.ts";
import { GREAT_CIRCLE_RULE, ROUNDED_EUCLIDEAN_RULE } from "../distance_rules.ts";
import type { Geometry } from "../geometry.ts";
import { AmbiguityError, type Context } from "../hints.ts";
import type { Cells } from "./cells.ts";
import type { Axis, PointColumns } from "./headers.ts";
import { checkWidth, numberAt, type Row } from "./rows.ts";
import { withoutTotals } from "./totals.ts";

const BOUNDS: Partial<Record<Axis, number>> = { latitude: 90, longitude: 360 };
/** A table whose numbers are all below this was probably typed, and may well have the point (0, 1). */
const SMALL = 20;

interface Place {
  /** In the order of the axes. */
  readonly at: readonly number[];
  /** Where the table has names. */
  readonly label?: string;
  readonly line: number;
}

function toGeometry(found: readonly Place[], axes: readonly Axis[], context: Context): Geometry {
  const places = withoutTotals(found, context);
  for (const { at, line } of places) {
    axes.forEach((axis, i) => {
      const bound = BOUNDS[axis] ?? Infinity;
      if (Math.abs(at[i]) <= bound) return;
      throw new InputError(
        `line ${line} has "${at[i]}" for ${axis}, expected degrees from -${bound} to ${bound}`,
      );
    });
  }
  return {
    points: places.map(({ at: [x, y] }) => [x, y, 0]),
    nativeRule: axes[0] === "latitude" ? GREAT_CIRCLE_RULE : ROUNDED_EUCLIDEAN_RULE,
  };
}

/** Reads the rows below a header of `width` cells. */
export function readNamedPoints(
  cells: Cells,
  { columns, width }: { columns: PointColumns; width: number },
  context: Context,
): Geometry {
  const places: Place[] = [];
  const { line: headerLine } = cells;
  // R leaves out the header's cell above the row names, which it quotes or counts from 1.
  let shift: number | undefined;
  while (cells.nextRow()) {
    const { line, count } = cells;
    if (cells.startsWithHash() && Number.isNaN(cells.number(columns[1].index))) {
      continue;
    }
    const isRowName = cells.text[cells.starts[0] - 1] === '"' || cells.separator === " " ||
      context.hints.labels === "labels";
    shift ??= Number(count === width + 1 && isRowName);
    if (count > width + shift) {
      throw new InputError(
        `line ${line} has ${count} cells, expected ${
          width + shift
        } as the header in line ${headerLine} says`,
      );
    }
    const at = columns.map(({ axis, index }) => {
      const value = cells.number(index + shift!);
      if (!Number.isNaN(value)) return value;
      throw new InputError(
        `line ${line} has ${quote(cells.cell(index + shift!))} for ${axis}, expected a number`,
      );
    });
    const isLabelled = shift > 0 || columns.every(({ index }) => index > 0);
    const label = isLabelled && !/^\d+$/.test(cells.cell(0)) ? cells.cell(0) : undefined;
    if (places.push({ at, label, line }) > MAX_VERTICES + 1) {
      throw new InputError(
        `line ${line} takes the table over the limit of ${MAX_VERTICES} vertices`,
      );
    }
  }
  if (places.length === 0) {
    throw new NotAnInstanceError(`no point follows the header in line ${headerLine}`);
  }
  return toGeometry(places, columns.map(({ axis }) => axis), context);
}

/** Reads pairs of numbers from the column `first` on. Only a hint lets more columns follow. */
export function readBarePoints(rows: readonly Row[], first: number, context: Context): Geometry {
  const { content } = context.hints;
  const places = rows.map((row): Place => {
    if (!content) checkWidth(row, first + 2);
    const at = [numberAt(row, first), numberAt(row, first + 1)];
    const label = first > 0 && !Number.isFinite(row.values[first - 1])
      ? row.texts[first - 1]
      : undefined;
    return { at: content === "lon-lat" ? at.reverse() : at, label, line: row.line };
  });
  const isGlobe = content === "lat-lon" || content === "lon-lat";
  return toGeometry(places, isGlobe ? ["latitude", "longitude"] : ["x", "y"], context);
}

/** Whether the first of some pairs is the numbers of the columns, as pandas writes them. */
export function isHeaderOfPairs([top, ...rest]: readonly Row[], { hints, note }: Context): boolean {
  const [start, next] = top.values;
  if (hints.header || rest.length < 2 || next !== start + 1 || (start !== 0 && start !== 1)) {
    return hints.header === "header";
  }
  const isPlain = ({ texts }: Row): boolean => /^-?\d+ -?\d+$/.test(texts.join(" "));
  const [xs, ys] = [0, 1].map((axis) => rest.map(({ values }) => values[axis]));
  const isTypedAlike = !isPlain(top) || rest.some(isPlain);
  const isAmongThem = Math.min(...xs) <= start && Math.min(...ys) <= next &&
    Math.max(...xs) >= start && Math.max(...ys) >= next;
  const isAtHome = isTypedAlike &&
    (isAmongThem || [...xs, ...ys].every((value) => Math.abs(value) <= SMALL));
  if (start === 1 && (isAtHome || Math.min(...xs, ...ys) < 10 && isTypedAlike)) return false;
  if (!isPlain(top) && (start === 1 || isAtHome)) return false;
  if (start === 1 || isAtHome || !isPlain(top)) {
    throw new AmbiguityError(`line ${top.line}`, {
      header: "the numbers of the columns",
      "no-header": "a point",
    });
  }
  note(
    `line ${top.line} is taken for the numbers of the columns. If it is a point, add --read-as no-header`,
  );
  return true;
}
