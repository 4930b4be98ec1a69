// Points under a header that names their coordinates, and perhaps their demands, windows and depot.
import { InputError, NotAnInstanceError, quote } from "../../../../base/text/errors.ts";
import { DEPOTS } from "../../../constraints.ts";
import { withDepotFirst } from "../../depot.ts";
import type { Geometry } from "../../geometry.ts";
import type { Context } from "../../hints.ts";
import { constraintCalled } from "../../ignored.ts";
import { labelledNames } from "../../stated.ts";
import type { Cells } from "../cells.ts";
import type { PointColumns } from "../column_names.ts";
import {
  chooseDepot,
  HOW_TO_MARK_DEPOT,
  isDepotKind,
  isDepotName,
  readDepotFlags,
} from "../depot_marks.ts";
import type { Header } from "../header.ts";
import { type CustomerColumns, findCustomerColumns } from "./customer_names.ts";
import { statedInColumns } from "./customer_values.ts";
import { type NamedPlace, toGeometry } from "./places.ts";
import { isSumOf, isTotalLabel, totalsNote, withoutTotals } from "./totals.ts";

export function readNamedPoints(
  cells: Cells,
  header: Header<PointColumns>,
  context: Context,
): Geometry {
  const { names } = header, axes = header.columns.map(({ axis }) => axis);
  const places = withoutTotals(readPlaces(cells, header, context), context);
  // A column with nothing in it says nothing.
  const filled = names.map((name, i) => places.some(({ texts }) => texts[i] !== "") ? name : "");
  const hasDigits = (i: number): boolean => places.some(({ texts }) => /\d/.test(texts[i]));
  const columns = findCustomerColumns(filled, hasDigits);
  const { marked, markColumns } = findDepots(places, columns);
  const depotRank = chooseDepot(marked, context);
  const { stated, valueColumns } = statedInColumns(withDepotFirst(places, depotRank), columns, {
    header,
    cells,
  });
  const coordinates = header.columns.map(({ index }) => index);
  const used = new Set([...coordinates, ...columns.label, ...markColumns, ...valueColumns]);
  const unused = filled.filter((name, i) => name !== "" && !used.has(i));
  const ignored = unused.filter((name) => !constraintCalled(name)).map((name) =>
    `the column ${quote(name)}`
  );
  const unsupported = [
    marked.length > 1 && DEPOTS,
    ...unused.map((name) => constraintCalled(name)),
  ];
  const naming = labelledNames(depotRank, (rank) => {
    const { label, texts } = places[rank];
    return label ?? columns.label.map((column) => texts[column]).find(Boolean);
  });
  const howToMarkDepot = marked.length > 0 ? undefined : HOW_TO_MARK_DEPOT;
  const unusedColumns = unused.filter((name) => hasDigits(filled.indexOf(name)));
  return {
    ...toGeometry(places, axes, depotRank),
    stated: { ...stated, ...naming, ignored, unsupported, howToMarkDepot, unusedColumns },
  };
}

function readPlaces(cells: Cells, header: Header<PointColumns>, context: Context): NamedPlace[] {
  const { hints } = context, most = context.mostPoints;
  const { columns, names } = header, places: NamedPlace[] = [];
  // R leaves out the header's cell above the row names, which it quotes or counts from 1.
  let shift: number | undefined;
  while (cells.nextRow()) {
    const { line, count } = cells;
    if (cells.startsWithHash() && Number.isNaN(cells.number(columns[1].index))) continue;
    const isRowName = cells.text[cells.starts[0] - 1] === '"' || cells.separator === " " ||
      hints.labels === "labels";
    shift ??= Number(count === names.length + 1 && isRowName);
    const width = names.length + shift;
    if (count > width) {
      throw new InputError(
        `line ${line} has ${count} cells, expected ${width} as the header in line ${header.line} says`,
      );
    }
    const texts = names.map((_, index) => cells.cell(index + shift!));
    const hasNoPlace = columns.every(({ index }) => !/\d/.test(texts[index]));
    if (hasNoPlace && texts.some(isTotalLabel)) {
      context.note(totalsNote(line));
      continue;
    }
    if (hasNoPlace) {
      const isTotal = hints.totals !== "no-totals" &&
        hasAllDemand({ texts, line }, places, { names, cells });
      if (!isTotal || cells.nextRow()) throw noCoordinate({ texts, line }, columns[0]);
      context.note(totalsNote(line));
      break;
    }
    const at = columns.map(({ axis, index }) => {
      const value = cells.number(index + shift!);
      if (!Number.isNaN(value)) return value;
      throw noCoordinate({ texts, line }, { axis, index });
    });
    const isLabelled = shift > 0 || columns.every(({ index }) => index > 0);
    const label = isLabelled && !/^\d+$/.test(cells.cell(0)) ? cells.cell(0) : undefined;
    if (places.push({ at, label, line, texts }) > most + 1) {
      throw new InputError(
        `line ${line} takes the table over the limit of ${most} vertices`,
      );
    }
  }
  if (places.length > 0) return places;
  throw new NotAnInstanceError(`no point follows the header in line ${header.line}`);
}

type TextRow = Pick<NamedPlace, "texts" | "line">;

function noCoordinate({ texts, line }: TextRow, { axis, index }: PointColumns[0]): InputError {
  return new InputError(`line ${line} has ${quote(texts[index])} for ${axis}, expected a number`);
}

/** Whether a row's demand is the sum of those above, which shows a total in any language. */
function hasAllDemand(
  row: TextRow,
  above: readonly TextRow[],
  { names, cells }: { names: readonly string[]; cells: Cells },
): boolean {
  const [column] = findCustomerColumns(names).demands;
  if (column === undefined) return false;
  const rows = [row, ...above],
    numberIn = cells.numberReader(rows.map(({ texts }) => texts[column]));
  const [sum, ...demands] = rows.map(({ texts, line }) => numberIn(texts[column], line));
  // The depot's demand may be blank.
  return sum > 0 && isSumOf(sum, demands.map((demand) => demand || 0));
}

/** A column that is there to mark depots comes before a row that is only called one. */
function findDepots(
  places: readonly NamedPlace[],
  columns: CustomerColumns,
): { marked: { rank: number; line: number }[]; markColumns: number[] } {
  const cellsOf = (column: number): string[] => places.map(({ texts }) => texts[column]);
  const isCalledDepot = ({ label = "", texts }: NamedPlace): boolean =>
    isDepotName(label) || columns.label.some((column) => isDepotName(texts[column]));
  const candidates = [
    ...columns.isDepot.map((i) => ({ markColumns: [i], flags: readDepotFlags(cellsOf(i)) })),
    ...columns.kind.map((i) => ({ markColumns: [i], flags: cellsOf(i).map(isDepotKind) })),
    { markColumns: [], flags: places.map(isCalledDepot) },
  ];
  const { flags = [], markColumns = [] } = candidates.find((one) => one.flags?.includes(true)) ??
    {};
  const marked = places.flatMap(({ line }, rank) => flags[rank] ? [{ rank, line }] : []);
  return { marked, markColumns };
}
