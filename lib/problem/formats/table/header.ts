// Finds the line that names the columns of points or of edges.
import type { Hints } from "../hints.ts";
import type { Cells } from "./cells.ts";
import {
  type EdgeColumns,
  findEdgeColumns,
  findPointColumns,
  type PointColumns,
} from "./column_names.ts";
import { findCustomerColumns } from "./points/customer_names.ts";
import { isAllUnits, isUnit } from "./units.ts";

/** Room for titles, a header and totals, or for columns of labels. */
export const MARGIN = 20;

export interface Header<Columns = PointColumns | EdgeColumns> {
  readonly line: number;
  readonly names: readonly string[];
  readonly columns: Columns;
  /** The line of a row of units right below it. */
  readonly unitsLine?: number;
}

export function findHeader(cells: Cells, hints: Hints): Header | undefined {
  if (hints.content === "matrix" || hints.header === "no-header") return undefined;
  const head: { texts: string[]; line: number }[] = [];
  while (head.length <= MARGIN + 1 && cells.nextRow() && cells.count < 1000) {
    head.push({ texts: cells.cells(), line: cells.line });
  }
  const isSpaced = cells.separator === " ";
  for (const [index, { texts, line }] of head.slice(0, MARGIN).entries()) {
    // NumPy writes a header as a comment.
    const names = isSpaced && texts[0] === "#" ? texts.slice(1) : texts;
    const next = head[index + 1]?.texts ?? [];
    const isOnlyUnits = next.length > 1 && isAllUnits(next);
    const mayBeUnits = isOnlyUnits ||
      (next.some(isUnit) && !next.some((text) => /^[+-]?\.?\d/.test(text)));
    // Between spaces, any sentence would be a header, so the row below must fit it.
    const below = mayBeUnits ? head[index + 2]?.texts ?? [] : next;
    if (isSpaced && (![0, 1].includes(below.length - names.length) || !/\d/.test(below.join("")))) {
      continue;
    }
    const columns = findColumns(names, line, hints);
    if (!columns) continue;
    // Between spaces, a column with no unit leaves no gap, so the others may have moved.
    const measured = "from" in columns ? [columns.value] : columns.map((column) => column.index);
    const hasUnits = isOnlyUnits ||
      (mayBeUnits && (isSpaced || measured.every((i) => isUnit(next[i] ?? ""))));
    return { line, names, columns, unitsLine: hasUnits ? head[index + 1].line : undefined };
  }
}

function findColumns(
  names: readonly string[],
  line: number,
  hints: Hints,
): Header["columns"] | undefined {
  const edges = findEdgeColumns(names, hints);
  if (hints.content === "edges") return edges;
  // Beside coordinates, "start" and "end" are those of a window.
  if (edges && !findCustomerColumns(names).open.includes(edges.from)) return edges;
  try {
    return findPointColumns(names, line, hints) ?? edges;
  } catch (error) {
    // Edges may give the coordinates of both their ends.
    if (edges) return edges;
    throw error;
  }
}
