// The demands and windows of a VRPLIB file.
import type { TimeWindows } from "../../instance/instance.ts";
import { InputError } from "../../text/errors.ts";
import { parseDecimal } from "../../text/text.ts";
import { largestCapacity } from "../loads.ts";
import { type Found, NO_SERVICE_TIMES, type Stated } from "../stated.ts";
import { constraintsIn, vehiclesIn } from "./constraints.ts";
import { type NodeRow, type Nodes, readNumberedRows, rowsByVertex } from "./node_rows.ts";
import { firstWord, type Outline, valueError } from "./outline.ts";
import { hasPairedTasks, TASKS, unusedNotes } from "./unused.ts";

/** Where LKH-3's section of pickups and deliveries has each value. */
const TASK = { demand: 0, open: 1, close: 2, service: 3, delivery: 5 };

const column = (rows: readonly NodeRow[], index: number): number[] =>
  rows.map(({ values }) => values[index]);
const linesOf = (rows: readonly NodeRow[]) => (_: string, v: number): string =>
  `line ${rows[v].line}`;

export function statedInTsplib(outline: Outline, nodes: Nodes): Stated {
  const rowsOf = (keyword: string, width: number): NodeRow[] | undefined =>
    rowsByVertex(outline, { keyword, width }, nodes);
  const valueOf = (keyword: string): NodeRow | undefined => {
    const entry = outline.find(keyword);
    if (!entry) return undefined;
    const value = parseDecimal(firstWord(entry));
    if (Number.isNaN(value)) throw valueError(keyword, entry, "a number");
    return { values: [value], line: entry.line };
  };

  const taskDemands = (): Found<number[]> | undefined => {
    const tasks = rowsOf(TASKS, 6);
    if (!tasks) return undefined;
    // Where tasks are not paired, the last two columns are amounts.
    const columns = hasPairedTasks(outline) ? [TASK.demand] : [TASK.demand, TASK.delivery];
    const values = columns.map((index) => column(tasks, index).map((one) => Math.max(0, one)))
      .find((amounts) => amounts.some(Boolean));
    return values && { values, placeOf: linesOf(tasks) };
  };

  const taskWindows = (): Found<TimeWindows> | undefined => {
    const tasks = rowsOf(TASKS, 6);
    // A problem without windows fills these columns with 0.
    if (!tasks || !column(tasks, TASK.close).some(Boolean)) return undefined;
    const [open, close, service] = [TASK.open, TASK.close, TASK.service].map((index) =>
      column(tasks, index)
    );
    return { values: { open, close, service }, placeOf: linesOf(tasks) };
  };

  return {
    notes: unusedNotes(outline, nodes),
    constraints: constraintsIn(outline, nodes),
    vehicles: vehiclesIn(outline),

    capacity(): Found<number> | undefined {
      const common = valueOf("CAPACITY");
      const section = common ? undefined : outline.find("CAPACITY_SECTION");
      const rows = section ? [...readNumberedRows(section, 1).values()] : common ? [common] : [];
      return largestCapacity(
        rows.map(({ values: [value], line }) => ({ value, place: `line ${line}` })),
      );
    },

    demands(): Found<number[]> | undefined {
      const rows = rowsOf("DEMAND_SECTION", 1);
      if (rows) return { values: column(rows, 0), placeOf: linesOf(rows) };
      const capacity = outline.find("CAPACITY");
      if (outline.has(TASKS) || !capacity) return taskDemands();
      throw new InputError(`line ${capacity.line} has CAPACITY, but DEMAND_SECTION is missing`);
    },

    // Service times without windows belong to a limit on a route's duration, which no benchmark has.
    windows(): Found<TimeWindows> | undefined {
      const windows = rowsOf("TIME_WINDOW_SECTION", 2);
      if (!windows) return taskWindows();
      const [each, common] = [rowsOf("SERVICE_TIME_SECTION", 1), valueOf("SERVICE_TIME")];
      if (each && common) {
        throw new InputError(
          `line ${common.line} has SERVICE_TIME, and SERVICE_TIME_SECTION gives it again`,
        );
      }
      const service = each ??
        windows.map(({ line }, v) => (v > 0 && common) || { values: [0], line });
      return {
        values: {
          open: column(windows, 0),
          close: column(windows, 1),
          service: column(service, 0),
        },
        placeOf: (field, v) => `line ${(field === "service" ? service : windows)[v].line}`,
        note: each || common ? undefined : NO_SERVICE_TIMES,
      };
    },
  };
}
