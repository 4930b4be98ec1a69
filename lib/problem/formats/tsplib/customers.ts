// The demands and windows of a VRPLIB file.
import { InputError } from "../../../base/text/errors.ts";
import { parseDecimal } from "../../../base/text/text.ts";
import { checkServiceTimes } from "../../customers.ts";
import type { TimeWindows } from "../../instance.ts";
import { DURATION_LIMIT } from "../constraints.ts";
import { rankOf } from "../depot.ts";
import { largestCapacity } from "../loads.ts";
import { type Found, type Limit, NO_SERVICE_TIMES, type Stated } from "../stated.ts";
import { constraintsIn, findLimitKey, vehiclesIn } from "./constraints.ts";
import { type NodeRow, type Nodes, readNumberedRows, rowsByVertex } from "./node_rows.ts";
import { firstWord, type Outline, valueError } from "./outline.ts";
import { depotNotes, hasPairedTasks, TASKS, unusedParts } from "./unused.ts";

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

  /** A row for each vertex, if the file gives service times. */
  const serviceRows = (): NodeRow[] | undefined => {
    const [each, common] = [rowsOf("SERVICE_TIME_SECTION", 1), valueOf("SERVICE_TIME")];
    if (each && common) {
      throw new InputError(
        `line ${common.line} has SERVICE_TIME, and SERVICE_TIME_SECTION gives it again`,
      );
    }
    return common
      ? new Array<NodeRow>(nodes.n).fill(common).with(0, { ...common, values: [0] })
      : each;
  };

  const limitUnder = (keyword: string): Limit => ({
    name: `${DURATION_LIMIT} (${keyword})`,
    read(): ReturnType<Limit["read"]> {
      const [maxDuration] = valueOf(keyword)!.values, rows = serviceRows();
      if (maxDuration < 0) throw valueError(keyword, outline.require(keyword), "0 or more");
      return { maxDuration, service: rows && checkServiceTimes(column(rows, 0), linesOf(rows)) };
    },
  });

  const limitKey = findLimitKey(outline), { firstId, depots: [depotRank] } = nodes;
  return {
    notes: depotNotes(nodes),
    howToMarkDepot: nodes.isDepotAssumed ? "give its number in a DEPOT_SECTION" : undefined,
    ignored: unusedParts(outline, limitKey),
    limit: limitKey === undefined ? undefined : limitUnder(limitKey),
    constraints: constraintsIn(outline, nodes, limitKey),
    vehicles: vehiclesIn(outline),
    nameOf(customer: number): string | undefined {
      const id = firstId + rankOf(customer, depotRank);
      return id === customer ? undefined : `node ${id}`;
    },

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

    windows(): Found<TimeWindows> | undefined {
      const windows = rowsOf("TIME_WINDOW_SECTION", 2);
      if (!windows) return taskWindows();
      const given = serviceRows();
      const service = given ?? windows.map(({ line }) => ({ values: [0], line }));
      return {
        values: {
          open: column(windows, 0),
          close: column(windows, 1),
          service: column(service, 0),
        },
        placeOf: (field, v) => `line ${(field === "service" ? service : windows)[v].line}`,
        note: given ? undefined : NO_SERVICE_TIMES,
      };
    },
  };
}
