// Chooses among the ways in which a table could hold a matrix, by its labels and its diagonal.
import type { Hints } from "../../hints.ts";
import { AmbiguityError } from "../../offers.ts";
import type { DataRows } from "../data_rows.ts";
import { columnOf, hasWordsPastCorner, isNumbering, type Row } from "../rows.ts";
import { fitArea, type MatrixArea } from "./area.ts";

/** Whether the top left cell is a word or a blank, as above a column of labels. */
export function hasOpenCorner({ header }: MatrixArea): boolean {
  return header !== undefined && (header.texts[0] === "" || header.words.has(0));
}

/** Whether its labels or its diagonal show that the rows and the columns are the same places. */
export function isShown(area: MatrixArea): boolean {
  return area.hasDiagonal || (area.isMatched && area.header!.values.some(Number.isNaN));
}

/** Numbers are taken for a header or for labels only where something shows that they are. */
function mayBeLabelled(area: MatrixArea, { rows: [top], names }: DataRows, hints: Hints): boolean {
  const { header, labels, rows } = area, isCounted = isNumbering(columnOf(rows, 0));
  if (labels > 0 && rows.every(({ texts }) => texts[0] === "")) return false;
  if (labels > Math.max(1, names)) return isCounted && area.isMatched && area.hasDiagonal;
  // Any rows that grow by one are a triangle, so its shape shows nothing about their labels.
  const hasSign = area.triangle ? header?.texts[0] === "" : isShown(area);
  const isHeader = header !== top || hints.header || hasSign || top.words.size > 0;
  const areLabels = labels === names || hints.labels || hasSign || (area.triangle && isCounted);
  return Boolean(isHeader && areLabels) || (area.isMatched && hints.labels === "labels");
}

function possibleAreas(data: DataRows, hints: Hints): MatrixArea[] {
  const { header, rows, names } = data, [top, ...rest] = rows;
  const mayTopBeData = hints.header !== "header" || header !== undefined;
  const mayTopBeHeader = hints.header !== "no-header" && header === undefined;
  const counts = [2, 1, 0].filter((count) =>
    count >= names && hints.labels !== (count > 0 ? "no-labels" : "labels")
  );
  return [
    ...mayTopBeData ? counts.map((labels) => fitArea(header, rows, labels, hints)) : [],
    ...mayTopBeHeader ? counts.map((labels) => fitArea(top, rest, labels, hints)) : [],
  ].filter((area) => area !== undefined).filter((area) => mayBeLabelled(area, data, hints));
}

export function chooseArea(data: DataRows, hints: Hints): MatrixArea | undefined {
  // First come those with a diagonal, then those with no totals, and then those that names bear out.
  const rank = ({ hasDiagonal, hasTotals, isMatched, header }: MatrixArea): number =>
    4 * Number(hasDiagonal) - 2 * Number(hasTotals) +
    Number(isMatched && hasWordsPastCorner(header!));
  const areas = possibleAreas(data, hints).sort((a, b) => rank(b) - rank(a));
  const triangles = areas.filter(({ triangle }) => triangle).sort((a, b) => b.labels - a.labels);
  if (triangles.length > 0) return triangles[0];
  // Any square is also a smaller one, with a header and labels.
  const top = data.rows[0], rivals = areas.filter((one) => one.hasTotals === areas[0].hasTotals);
  const whole = rivals.find(({ header, labels }) => header !== top && labels === 0);
  const inner = rivals.find(({ header, labels }) => header === top && labels === 1);
  return whole && inner ? wholeOrInner(whole, inner, top) : areas[0];
}

function wholeOrInner(whole: MatrixArea, inner: MatrixArea, top: Row): MatrixArea {
  // A header may lack the cell above the labels.
  if (inner.isMatched && (hasWordsPastCorner(top) || top.values.length < inner.width)) return inner;
  const ids = columnOf(inner.rows, 0);
  if (!ids.every(Number.isInteger) && !inner.rows.some(({ words }) => words.has(0))) return whole;
  // In a matrix with no labels, the corner is like the rest of the diagonal, even if that is blank.
  const { values, texts } = inner.rows[0], own = inner.first + inner.order[0];
  const isAlike = top.values[0] === values[own] || top.texts[0] === (texts[own] ?? "");
  if (hasOpenCorner(inner) && !isAlike) return inner;
  if (isAlike && whole.hasDiagonal && !(inner.isMatched && areLikeIds(ids))) return whole;
  throw new AmbiguityError(`line ${top.line} and the first column`, {
    labels: "ids",
    "no-labels": "distances",
  });
}

/** Ids are listed in order. A few distances are often so by chance. */
function areLikeIds(values: readonly number[]): boolean {
  if (values.length < 5) return values.length > 2 && isNumbering(values);
  return values.every((value, i) => i === 0 || value > values[i - 1]);
}
