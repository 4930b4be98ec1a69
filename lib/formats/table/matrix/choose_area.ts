// Chooses among the ways in which a table could hold a matrix.
import type { Context, Hints } from "../../hints.ts";
import { AdviceError } from "../../offers.ts";
import type { DataRows } from "../data_rows.ts";
import { columnOf, hasWordsPastCorner, isNumbering, usualWidth } from "../rows.ts";
import { fitArea, type MatrixArea } from "./area.ts";
import { chooseIdsOrDistances } from "./ids_or_distances.ts";

const hasBlankCorner = ({ header }: MatrixArea): boolean => header?.texts[0] === "";
const isBorneOut = (area: MatrixArea): boolean =>
  area.isMatched || (area.hasDiagonal && !area.triangle);

/** Whether there is a sign that a first row with numbers is a header. */
function hasSignOfHeader(area: MatrixArea): boolean {
  const { words, values } = area.header!;
  return isBorneOut(area) || hasBlankCorner(area) || words.size > 0 ||
    (values.length > 2 && isNumbering(values.subarray(area.labels)));
}

/** Whether there is a sign that the numbers in its first columns are labels. */
function hasSignOfLabels(area: MatrixArea, hints: Hints): boolean {
  const isCounted = isNumbering(columnOf(area.rows, 0));
  if (area.labels > 1) return isCounted && area.isMatched && area.hasDiagonal;
  return Boolean(hints.labels) || isCounted || isBorneOut(area) || hasBlankCorner(area);
}

/** A few points can fit a tiny area by chance. */
function isRatherPoints(
  area: MatrixArea,
  { header, rows, names }: DataRows,
  hints: Hints,
): boolean {
  const [top] = rows;
  if (hints.content) return false;
  const isIndexed = area.labels === 0 && area.rows.length > 2 &&
    isNumbering(columnOf(area.rows, 0));
  if (area.header && isIndexed && !area.hasDiagonal) return true;
  if (hints.header || header || (area.header !== top && !area.hasTotals)) return false;
  const labels = Math.max(names, Number(top.values.length > 2 && isNumbering(columnOf(rows, 0))));
  const isNamed = hasBlankCorner(area) || (area.isMatched && top.words.has(0));
  return usualWidth(rows) - labels === 2 && !isNamed;
}

function possibleAreas(data: DataRows, { hints }: Context): MatrixArea[] {
  const { header, rows, names } = data, [top, ...rest] = rows;
  const mayTopBeData = hints.header !== "header" || header !== undefined;
  const mayTopBeHeader = hints.header !== "no-header" && header === undefined;
  const counts = [0, 1, 2].filter((count) =>
    count >= names && hints.labels !== (count > 0 ? "no-labels" : "labels")
  );
  return [
    ...mayTopBeData ? counts.map((labels) => fitArea(header, rows, labels, hints)) : [],
    ...mayTopBeHeader ? counts.map((labels) => fitArea(top, rest, labels, hints)) : [],
  ].filter((area) => area !== undefined).filter((area) =>
    (area.labels === 0 || area.rows.some(({ texts }) => texts[0] !== "")) &&
    (area.header !== top || hints.header || hasSignOfHeader(area)) &&
    (area.labels === names || hasSignOfLabels(area, hints)) &&
    !isRatherPoints(area, data, hints)
  );
}

export function chooseArea(data: DataRows, context: Context): MatrixArea | undefined {
  const strength = (
    { triangle, hasDiagonal, hasTotals, labels, header, isMatched }: MatrixArea,
  ): number =>
    (triangle ? 8 + labels : 0) + 4 * Number(hasDiagonal) - 2 * Number(hasTotals) +
    Number(isMatched && hasWordsPastCorner(header!));
  const areas = possibleAreas(data, context).sort((a, b) => strength(b) - strength(a));
  const [area] = areas, top = data.rows[0];
  if (!area || area.triangle) return area;
  // Any square is also a smaller one with a header and labels.
  const rivals = areas.filter(({ hasTotals }) => hasTotals === area.hasTotals);
  const whole = rivals.find(({ header, labels }) => header !== top && labels === 0);
  const inner = rivals.find(({ header, labels }) => header === top && labels === 1);
  if (whole && inner) return chooseIdsOrDistances(whole, inner, context);
  if (area.hasDiagonal || area.isMatched || context.hints.content || !area.header) return area;
  // Without a diagonal, the rows and the columns may be of different places.
  const isScrambled = area.rows.every(({ values }) => values.subarray(area.first).includes(0));
  if (isScrambled && area.rows.length > 2) {
    throw new AdviceError(
      `the columns of line ${area.header.line} are not in the order of the rows, and their labels ` +
        "do not say which is which",
      { matrix: "If the order is right" },
    );
  }
  return area.labels === 0 ? area : undefined;
}
