// The demands, capacity and windows in a table's named columns.
import { InputError, quote } from "../../../../base/text/errors.ts";
import type { CustomerField } from "../../../customers.ts";
import type { TimeWindows } from "../../../instance.ts";
import { largestCapacity } from "../../loads.ts";
import { type Found, NO_SERVICE_TIMES, type Stated } from "../../stated.ts";
import type { Cells } from "../cells.ts";
import type { Header } from "../header.ts";
import type { CustomerColumns } from "./customer_names.ts";
import type { NamedPlace } from "./places.ts";

const BLANK = /^([-–—]*|#?n\/?a|nan|null|none)$/i;

/** `places` has the depot first. `valueColumns` are those that are not ignored. */
export function statedInColumns(
  places: readonly NamedPlace[],
  columns: CustomerColumns,
  { header, cells }: { header: Header; cells: Cells },
): { stated: Stated; valueColumns: number[] } {
  const has = (field: CustomerField): boolean => columns[field].length > 0;
  const nameOf = (field: CustomerField): string => quote(header.names[columns[field][0]]);
  const placeOf = (_: string, v: number): string => `line ${places[v].line}`;
  const hasWindows = has("open") || has("close");
  const valueColumns = [
    ...has("demands") ? [...columns.demands, ...columns.capacity] : [],
    ...hasWindows ? [...columns.open, ...columns.close, ...columns.service] : [],
  ];
  const numberIn = cells.numberReader(
    places.flatMap(({ texts }) => valueColumns.map((column) => texts[column])),
  );

  /** Has nothing for a blank cell. */
  const valuesOf = (field: CustomerField): (number | undefined)[] => {
    const [column, rival] = columns[field];
    if (rival !== undefined) {
      throw new InputError(
        `line ${header.line} has both ${nameOf(field)} and ${quote(header.names[rival])}: keep one`,
      );
    }
    return places.map(({ texts: { [column]: text = "" }, line }) => {
      if (BLANK.test(text)) return undefined;
      const value = field === "close" && /^inf(inity)?$/i.test(text)
        ? Infinity
        : numberIn(text, line);
      if (!Number.isNaN(value)) return value;
      const unit = /\d:\d/.test(text) ? ", in the unit of the distances" : "";
      throw new InputError(
        `line ${line} has ${quote(text)} for ${nameOf(field)}, expected a number${unit}`,
      );
    });
  };

  const capacity = (): Found<number> | undefined =>
    largestCapacity(
      valuesOf("capacity").flatMap((value, v) =>
        value ? [{ value, place: placeOf("capacity", v) }] : []
      ),
    );

  const demands = (): Found<number[]> => {
    const values = valuesOf("demands"), blank = values.indexOf(undefined, 1);
    if (blank < 0) return { values: values.map((value) => value ?? 0), placeOf };
    throw new InputError(
      `line ${places[blank].line} has nothing for ${nameOf("demands")}, expected a number`,
    );
  };

  const windows = (): Found<TimeWindows> => {
    if (!has("open") || !has("close")) {
      const [found, missing] = has("open")
        ? [nameOf("open"), 'closing times, such as "due_date"']
        : [nameOf("close"), 'opening times, such as "ready_time"'];
      throw new InputError(`line ${header.line} has ${found}, but no column of ${missing}`);
    }
    const [open, close, service] = (["open", "close", "service"] as const).map(valuesOf);
    const blank = places.find((_, v) =>
      [open[v], close[v], v > 0 && has("service") ? service[v] : 0].includes(undefined)
    );
    const notes = [
      !has("service") && NO_SERVICE_TIMES,
      blank && `a blank time, as in line ${blank.line}, counts as 0, or as never for closing`,
    ];
    return {
      values: {
        open: open.map((time) => time ?? 0),
        close: close.map((time) => time ?? Infinity),
        service: service.map((time) => time ?? 0),
      },
      placeOf,
      note: notes.filter(Boolean).join(", and "),
    };
  };

  const stated = { ...has("demands") && { capacity, demands }, ...hasWindows && { windows } };
  return { stated, valueColumns };
}
