// The ways in which a table says which of its rows is the depot.
import type { Context } from "../hints.ts";

export const HOW_TO_MARK_DEPOT =
  'move its row to the top, or name it "Depot", or add a column "is_depot" with 1 in its row';

/** "Depot" or "depot 2", but not "Home Depot". */
export function isDepotName(label: string): boolean {
  return /^d[eé]p[oô]t[\s_#-]*\d*$/i.test(label);
}

/** For a column such as `type`. */
export function isDepotKind(kind: string): boolean {
  return isDepotName(kind) || /^warehouse$/i.test(kind);
}

/** For a column such as `is_depot`: which rows say yes, unless it holds something else. */
export function readDepotFlags(cells: readonly string[]): boolean[] | undefined {
  const flags = cells.map((cell) =>
    /^(1([.,]0+)?|t(rue)?|y(es)?|x)$/i.test(cell) || isDepotName(cell)
  );
  const isFlags = cells.every((cell, i) =>
    flags[i] || /^(0([.,]0+)?|f(alse)?|no?|-|)$/i.test(cell)
  );
  // A column that is mostly 1 names the depot that serves each row.
  return isFlags && 2 * flags.filter(Boolean).length <= cells.length ? flags : undefined;
}

/** The rank of the first marked row, or else of the first row. */
export function chooseDepot(
  [first, second]: readonly { rank: number; line: number }[],
  { note }: Context,
): number {
  if (first?.rank > 0) note(`line ${first.line} is marked as the depot, and becomes vertex 0`);
  if (second) note(`further depots, from line ${second.line} on, are taken for customers`);
  return first?.rank ?? 0;
}
