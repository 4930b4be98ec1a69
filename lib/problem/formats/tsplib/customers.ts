// What a VRPLIB file states of its nodes.
import { InputError } from "../../../base/text/errors.ts";
import { NumberScanner } from "../../../base/text/number_scanner.ts";
import type { TimeWindows } from "../../instance.ts";
import { placesOf } from "../depot.ts";
import { pairsOf } from "../pairs.ts";
import {
  type Amounts,
  type Found,
  NO_SERVICE_TIMES,
  type Stated,
  type StatedPair,
} from "../stated.ts";
import { GROUPS, problemType, TASKS, unreadIn } from "./keywords.ts";
import { type Nodes, type NodeTable, readNodeTable, readNumberedRows } from "./node_rows.ts";
import type { Outline } from "./outline.ts";
import { keyRow, loadKindsIn, vehiclesIn } from "./vehicles.ts";

/** Where LKH-3's section of pickups and deliveries has each value. */
const TASK = { demand: 0, open: 1, close: 2, service: 3, pickup: 4, delivery: 5 };
const BACKHAULS = "BACKHAUL_SECTION";

const amountsIn = ({ columns, lines }: NodeTable, column: number = 0): Amounts => ({
  values: columns[column],
  placeOf: (_, v) => `line ${lines[v]}`,
});

export function statedInTsplib(outline: Outline, nodes: Nodes): Stated {
  const { depotCount } = nodes, { hasBackhauls } = problemType(outline);
  const amountsUnder = (keyword: string): (() => Amounts) | undefined =>
    outline.has(keyword)
      ? () => amountsIn(readNodeTable(outline, { keyword, width: 1 }, nodes)!)
      : undefined;
  return {
    depotCount,
    places: placesOf(nodes.ranks, depotCount),
    furtherDepots: "customers",
    howToMarkDepot: nodes.isDepotAssumed ? "give its number in a DEPOT_SECTION" : undefined,
    nameOf: (vertex) => nodes.idOf(vertex) === vertex ? undefined : `node ${nodes.idOf(vertex)}`,
    ...unreadIn(outline),
    ...vehiclesIn(outline, nodes),
    ...loadsIn(outline, nodes),
    ...timesIn(outline, nodes),
    hasBackhauls,
    hasOneServiceTime: outline.has("SERVICE_TIME"),
    releases: amountsUnder("RELEASE_TIME_SECTION"),
    prizes: amountsUnder("PRIZE_SECTION"),
    groups: outline.has(GROUPS) ? () => readGroups(outline, nodes) : undefined,
  };
}

function loadsIn(
  outline: Outline,
  nodes: Nodes,
): Pick<Stated, "demands" | "pickups" | "backhaulCustomers" | "pairs"> {
  const { hasAmounts } = problemType(outline), hasTasks = outline.has(TASKS);
  const tasks = (): NodeTable => readNodeTable(outline, { keyword: TASKS, width: 6 }, nodes)!;
  const loadTable = (keyword: string): NodeTable | undefined =>
    readNodeTable(outline, { keyword, width: loadKindsIn(outline), isAmount: true }, nodes);
  // LKH lists the customers that pick up, and ends the list with -1. PyVRP gives each node's amount.
  const isList = /(^|\s)-1$/.test(outline.peek(BACKHAULS));

  const taskDemands = (): Amounts => {
    const table = tasks(), columns = hasAmounts ? [TASK.demand, TASK.delivery] : [TASK.demand];
    const all = columns.map((column) => table.columns[column].map((one) => Math.max(0, one)));
    return { ...amountsIn(table), values: all.find((amounts) => amounts.some(Boolean)) ?? all[0] };
  };
  const pairs = (): StatedPair[] => {
    const { columns, lines } = tasks();
    const [demands, pickups, deliveries] = [TASK.demand, TASK.pickup, TASK.delivery].map((column) =>
      columns[column]
    );
    return pairsOf(
      demands.map((demand, v) => (
        { id: nodes.idOf(v), line: lines[v], demand, pickup: pickups[v], delivery: deliveries[v] }
      )),
      nodes.depotCount,
    );
  };

  return {
    demands(kind: number = 0): Amounts | undefined {
      const [demand, linehaul] = ["DEMAND_SECTION", "LINEHAUL_SECTION"].map(loadTable);
      if (demand && linehaul) {
        throw new InputError("DEMAND_SECTION and LINEHAUL_SECTION both give the deliveries");
      }
      if (demand ?? linehaul) return amountsIn((demand ?? linehaul)!, kind);
      if (hasTasks) {
        const found = taskDemands(),
          carries = found.values.some(Boolean) ||
            (hasAmounts && tasks().columns[TASK.pickup].some(Boolean));
        return carries ? found : undefined;
      }
      const capacity = outline.find("CAPACITY") ?? outline.find(BACKHAULS);
      if (!capacity) return undefined;
      throw new InputError(
        `line ${capacity.line} has ${
          outline.has("CAPACITY") ? "CAPACITY" : BACKHAULS
        }, but DEMAND_SECTION is missing`,
      );
    },
    pickups: outline.has(BACKHAULS) && !isList
      ? (kind) => amountsIn(loadTable(BACKHAULS)!, kind)
      : hasTasks && hasAmounts
      ? () => amountsIn(tasks(), TASK.pickup)
      : undefined,
    backhaulCustomers: !isList ? undefined : (): number[] => {
      const { text, line } = outline.require(BACKHAULS), scanner = new NumberScanner(text, line);
      const customers: number[] = [];
      for (let id; (id = scanner.next("a node number")) !== -1;) {
        customers.push(...nodes.verticesIn({ values: [id], line: scanner.line }, "customer"));
      }
      if (!scanner.hasNext()) return customers;
      throw new InputError(`line ${scanner.line} goes on after the -1 that ends ${BACKHAULS}`);
    },
    pairs: hasTasks && !hasAmounts ? pairs : undefined,
  };
}

function timesIn(outline: Outline, nodes: Nodes): Pick<Stated, "windows" | "service"> {
  const tableOf = (keyword: string, width: number): NodeTable | undefined =>
    readNodeTable(outline, { keyword, width }, nodes);

  const service = (): Amounts | undefined => {
    const [each, common] = [tableOf("SERVICE_TIME_SECTION", 1), keyRow(outline, "SERVICE_TIME")];
    if (each && common) {
      throw new InputError(
        `line ${common.line} has SERVICE_TIME, and SERVICE_TIME_SECTION gives it again`,
      );
    }
    if (common) {
      return {
        values: Array(nodes.n).fill(common.values[0]).fill(0, 0, 1),
        placeOf: () => `line ${common.line}`,
      };
    }
    const tasks = each ? undefined : tableOf(TASKS, 6);
    return each ? amountsIn(each) : tasks && amountsIn(tasks, TASK.service);
  };

  const windows = (): Found<TimeWindows> | undefined => {
    const own = tableOf("TIME_WINDOW_SECTION", 2), table = own ?? tableOf(TASKS, 6);
    if (!table) return undefined;
    const [open, close] = table.columns.slice(own ? 0 : TASK.open);
    // Tasks without windows fill these columns with 0.
    if (!own && !close.some(Boolean)) return undefined;
    const stays = service();
    return {
      values: { open, close, service: stays?.values ?? new Float64Array(nodes.n) },
      placeOf: (field, v) =>
        (field === "service" && stays ? stays : amountsIn(table)).placeOf(field, v),
      note: stays ? undefined : NO_SERVICE_TIMES,
    };
  };
  return { windows, service };
}

function readGroups(outline: Outline, nodes: Nodes): number[][] {
  const lineOf = new Map<number, number>();
  return [...readNumberedRows(outline.require(GROUPS), { noun: "group" }).values()].map((row) => {
    const members = nodes.verticesIn(row, "customer");
    if (members.length === 0) throw new InputError(`line ${row.line} has a group with no nodes`);
    for (const member of members) {
      if (lineOf.has(member)) {
        throw new InputError(
          `line ${row.line} has node ${nodes.idOf(member)}, which line ${
            lineOf.get(member)
          } has put in a group already`,
        );
      }
      lineOf.set(member, row.line);
    }
    return members;
  });
}
