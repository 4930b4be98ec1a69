// The vehicles of a VRPLIB file. Each of their keywords is a key for all, or a section with a row for each.
import { InputError } from "../../../base/text/errors.ts";
import { contentLines, parseDecimal } from "../../../base/text/text.ts";
import { MAX_AMOUNT, MAX_VEHICLES } from "../../limits.ts";
import { largestCapacity } from "../loads.ts";
import type { Found, Stated, StatedVehicles } from "../stated.ts";
import { problemType, VEHICLE_KEYS, type VehicleKey } from "./keywords.ts";
import { type NodeRow, type Nodes, readNumberedRows } from "./node_rows.ts";
import { type Outline, valueError } from "./outline.ts";

const LISTS: readonly VehicleKey[] = ["VEHICLES_ALLOWED_CLIENTS", "VEHICLES_RELOAD_DEPOT"];

/** The numbers at the start of a key's value. Some files put a remark after them. */
export function keyRow(outline: Outline, keyword: string): NodeRow | undefined {
  const entry = outline.find(keyword);
  if (!entry) return undefined;
  const numbers = entry.text.split(/\s+/).map(parseDecimal), end = numbers.findIndex(Number.isNaN);
  if (end === 0) throw valueError(keyword, entry, "a number");
  return { values: end < 0 ? numbers : numbers.slice(0, end), line: entry.line };
}

/** How many kinds of load there are, by the numbers in a capacity. */
export function loadKindsIn(outline: Outline): number {
  const [firstRow] = contentLines(outline.peek("CAPACITY_SECTION"));
  return keyRow(outline, "CAPACITY")?.values.length ??
    Math.max(1, (firstRow?.text.split(/\s+/).length ?? 0) - 1);
}

function sectionRows(outline: Outline, key: VehicleKey): Map<number, NodeRow> | undefined {
  const section = outline.find(`${key}_SECTION`);
  const width = key === "CAPACITY" ? loadKindsIn(outline) : LISTS.includes(key) ? undefined : 1;
  return section && readNumberedRows(section, { noun: "vehicle", width, most: MAX_VEHICLES });
}

export function vehiclesIn(
  outline: Outline,
  nodes: Nodes,
): Pick<Stated, "capacity" | "fleet" | "maxRoutes" | "fleetNote"> {
  const namesDepots = outline.has("VEHICLES_DEPOT") || outline.has("VEHICLES_DEPOT_SECTION");
  const isListed = VEHICLE_KEYS.some((key) => outline.has(`${key}_SECTION`));
  const choosesDepots = nodes.depotCount > 1 && !namesDepots && !isListed;
  const count = statedCount(outline);
  return {
    maxRoutes: choosesDepots && count > 0 ? count : undefined,
    fleetNote: nodes.depotCount > 1 && !namesDepots
      ? `it gives its vehicles no depots, so a route leaves ${
        choosesDepots ? "the depot at its start, or else " : ""
      }the first`
      : undefined,

    capacity(): Found<number> | undefined {
      const common = keyRow(outline, "CAPACITY");
      const rows = common ? [common] : [...sectionRows(outline, "CAPACITY")?.values() ?? []];
      return largestCapacity(
        rows.map(({ values: [value], line }) => ({ value, place: `line ${line}` })),
      );
    },

    fleet(): StatedVehicles[] {
      if (nodes.fault) throw new InputError(nodes.fault);
      if (!Number.isInteger(count) || count < 0) {
        const keyword = outline.has("VEHICLES") ? "VEHICLES" : "SALESMEN";
        throw valueError(keyword, outline.require(keyword), "a whole number");
      }
      const vehicles = readVehicles(outline, nodes, count);
      if (!choosesDepots) return vehicles;
      return nodes.ranks.slice(0, nodes.depotCount).map((_, depot) => ({
        ...vehicles[0],
        ...{
          count: Infinity,
          start: depot,
          end: vehicles[0].end === undefined ? undefined : depot,
        },
      }));
    },
  };
}

/** 0 if it states none. Augerat's files give it in their comment. Where that says "Min", it is no limit. */
function statedCount(outline: Outline): number {
  const inComment = /(?<!min )no of trucks: *(\d+)/i.exec(outline.peek("COMMENT"))?.[1];
  const stated = outline.peek("VEHICLES") || outline.peek("SALESMEN") || inComment;
  if (stated) return parseFloat(stated);
  // A travelling salesman makes one tour.
  return Number(/^(A|PD)?TSP/.test(problemType(outline).name) && !outline.has("DEMAND_SECTION"));
}

function readVehicles(outline: Outline, nodes: Nodes, statedCount: number): StatedVehicles[] {
  const sections = new Map(VEHICLE_KEYS.flatMap((key) => {
    const rows = sectionRows(outline, key);
    return rows ? [[key, rows] as const] : [];
  }));
  const count = statedCount || ([...sections.values()][0]?.size ?? Infinity);
  for (const [key, rows] of sections) checkRows(outline, { key, rows, count });
  const common = new Map(
    VEHICLE_KEYS.map((
      key,
    ) => [
      key,
      keyRow(outline, key) ??
        (key.includes("_MAX_D") ? keyRow(outline, key.replace("VEHICLES_", "")) : undefined),
    ]),
  );
  const { isOpen } = problemType(outline),
    maxWork = amountsIn(keyRow(outline, "DISTANCE"))?.[0] || undefined;
  // Vehicles with one list share one set, so that they count as alike.
  const sets = new Map<string, ReadonlySet<number>>();
  const setOf = (row: NodeRow): ReadonlySet<number> => {
    const text = row.values.join();
    if (!sets.has(text)) sets.set(text, new Set(nodes.verticesIn(row, "customer")));
    return sets.get(text)!;
  };

  const vehicleAt = (index: number): StatedVehicles => {
    const rowOf = (key: VehicleKey): NodeRow | undefined =>
      sections.get(key)?.get(index + 1) ?? common.get(key);
    const amountOf = (key: VehicleKey): number | undefined => amountsIn(rowOf(key))?.[0];
    const [depot, allowed, reloads] = (["VEHICLES_DEPOT", ...LISTS] as const).map(rowOf);
    const [start = 0] = depot ? nodes.verticesIn(depot, "depot") : [];
    return {
      ...{ count: sections.size > 0 ? 1 : count, start, end: isOpen ? undefined : start, maxWork },
      capacity: amountsIn(rowOf("CAPACITY")),
      fixedCost: amountOf("VEHICLES_FIXED_COST") ?? 0,
      costPerDistance: amountOf("VEHICLES_UNIT_DISTANCE_COST") ?? 1,
      // A limit of 0 stands for none.
      maxDistance: amountOf("VEHICLES_MAX_DISTANCE") || undefined,
      maxDuration: amountOf("VEHICLES_MAX_DURATION") || undefined,
      allowed: allowed && setOf(allowed),
      reloadDepots: reloads?.values.length ? nodes.verticesIn(reloads, "depot") : undefined,
      maxReloads: amountOf("VEHICLES_MAX_RELOADS"),
    };
  };
  return Array.from({ length: sections.size > 0 ? count : 1 }, (_, index) => vehicleAt(index));
}

function checkRows(
  outline: Outline,
  { key, rows, count }: { key: VehicleKey; rows: Map<number, NodeRow>; count: number },
): void {
  const keyword = `${key}_SECTION`, { line } = outline.require(keyword);
  if (outline.has(key)) {
    throw new InputError(
      `line ${outline.require(key).line} has ${key}, and ${keyword} gives it again`,
    );
  }
  const stray = [...rows].find(([id]) => !Number.isInteger(id) || id < 1 || id > count);
  if (stray) {
    throw new InputError(`line ${stray[1].line} has vehicle ${stray[0]}, expected 1 to ${count}`);
  }
  if (rows.size === count && count > 0) return;
  throw new InputError(
    `${keyword} at line ${line} has ${rows.size} vehicles, expected ${count || "at least 1"}`,
  );
}

function amountsIn(row: NodeRow | undefined): readonly number[] | undefined {
  const stray = row?.values.find((value) => value < 0 || value > MAX_AMOUNT);
  if (stray === undefined) return row?.values;
  throw new InputError(`line ${row!.line} has ${stray}, expected a number from 0 to ${MAX_AMOUNT}`);
}
