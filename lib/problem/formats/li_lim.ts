// Li and Lim's pickups and deliveries: vehicles, capacity and speed, then Solomon's columns and the
// numbers of each task's pickup and delivery.
import { InputError } from "../../base/text/errors.ts";
import { numbersOn } from "../../base/text/number_scanner.ts";
import type { Source } from "../../base/text/source.ts";
import type { Line } from "../../base/text/text.ts";
import {
  addCustomerRow,
  type CustomerColumns,
  customerGeometry,
  type CustomerRow,
  fleetOf,
  numberCount,
} from "./customer_rows.ts";
import type { Geometry } from "./geometry.ts";
import type { Context } from "./hints.ts";
import { pairsOf } from "./pairs.ts";
import { CUSTOMER_COLUMNS } from "./solomon.ts";

export const TASK_COLUMNS = [...CUSTOMER_COLUMNS, "a pickup", "a delivery"];

export function taskColumns(
  rows: readonly CustomerRow[],
): Pick<CustomerColumns, "demand" | "times" | "pairs"> {
  return {
    demand: ({ values }) => Math.max(0, values[0]),
    times: ({ values }) => values.slice(1),
    pairs: () =>
      pairsOf(
        rows.map(({ id, line, values: [demand, , , , pickup, delivery] }) => ({
          id,
          line,
          demand,
          pickup,
          delivery,
        })),
      ),
  };
}

export function looksLikeLiLim([fleet, depot, ...tasks]: readonly Line[]): boolean {
  return [2, 3].includes(numberCount(fleet)) && numberCount(depot) === 9 &&
    /^0\s/.test(depot.text) &&
    /^1\s/.test(tasks[0]?.text);
}

export function readLiLim(source: Source, context: Context): Geometry {
  const rows: CustomerRow[] = [], shape = { columns: TASK_COLUMNS, most: context.mostPoints };
  let fleet: Line | undefined;
  for (const line of source.lines()) {
    // Some copies end with -1.
    if (line.text === "-1") break;
    if (fleet) addCustomerRow(rows, line, shape);
    fleet ??= line;
  }
  // The format has no count, so only a lost partner can show that the file was cut short.
  const orphan = rows.find(({ values }) => Math.max(...values.slice(4)) >= rows.length);
  if (orphan) {
    throw new InputError(
      `line ${orphan.line} has a partner beyond the last task, ${rows.length - 1}`,
    );
  }
  const [vehicles, capacity, speed = 1] = numbersOn(fleet!);
  return customerGeometry(rows, {
    capacity: () => ({ capacity, line: fleet!.number }),
    ...taskColumns(rows),
    fleet: fleetOf(vehicles),
    // Some published files have 0 for the speed, and mean 1.
    unsupported: [speed !== 0 && speed !== 1 && `the speed ${speed}`],
  });
}
