// The demands and windows of a VRPLIB file.
import type { TimeWindows } from "../instance/instance.ts";
import { InputError } from "../text/errors.ts";
import { NumberScanner } from "../text/number_scanner.ts";
import { contentLines, parseDecimal } from "../text/text.ts";
import type { Found, Stated } from "./stated.ts";
import { type Entry, firstWord, type Outline, valueError } from "./tsplib_outline.ts";

/** A section's row for one vertex, without its node number. */
interface NodeRow {
  readonly values: readonly number[];
  readonly line: number;
}

/** `vertexOf` maps a node's rank in the file to its vertex. */
export function statedInTsplib(
  outline: Outline,
  n: number,
  vertexOf: (rank: number) => number,
): Stated {
  const rowsOf = (keyword: string, width: number): NodeRow[] | undefined => {
    const section = outline.find(keyword);
    if (!section) return undefined;
    const nodes = readRows(section, width);
    const firstId = nodes.has(0) ? 0 : 1;
    const stray = [...nodes].find(([id]) =>
      !Number.isInteger(id) || id < firstId || id >= firstId + n
    );
    if (stray) {
      throw new InputError(`line ${stray[1].line} has node ${stray[0]}, but DIMENSION is ${n}`);
    }
    if (nodes.size < n) {
      throw new InputError(
        `${keyword} at line ${section.line} has ${nodes.size} nodes, expected ${n}`,
      );
    }
    const rows = new Array<NodeRow>(n);
    for (const [id, row] of nodes) rows[vertexOf(id - firstId)] = row;
    return rows;
  };
  const valueOf = (keyword: string): NodeRow | undefined => {
    const entry = outline.find(keyword);
    if (!entry) return undefined;
    const value = parseDecimal(firstWord(entry));
    if (Number.isNaN(value)) throw valueError(keyword, entry, "a number");
    return { values: [value], line: entry.line };
  };
  const column = (rows: readonly NodeRow[], index: number): number[] =>
    rows.map(({ values }) => values[index]);

  return {
    capacity(): Found<number> | undefined {
      const row = valueOf("CAPACITY");
      return row && { values: row.values[0], placeOf: () => `line ${row.line}` };
    },

    demands(): Found<number[]> | undefined {
      const rows = rowsOf("DEMAND_SECTION", 1), capacity = outline.find("CAPACITY");
      if (rows) return { values: column(rows, 0), placeOf: (_, v) => `line ${rows[v].line}` };
      if (!capacity) return undefined;
      throw new InputError(`line ${capacity.line} has CAPACITY, but DEMAND_SECTION is missing`);
    },

    // Service times without windows belong to a limit on a route's duration, which no benchmark has.
    windows(): Found<TimeWindows> | undefined {
      const windows = rowsOf("TIME_WINDOW_SECTION", 2);
      if (!windows) return undefined;
      const [each, common] = [rowsOf("SERVICE_TIME_SECTION", 1), valueOf("SERVICE_TIME")];
      if (each && common) {
        throw new InputError(
          `line ${common.line} has SERVICE_TIME, and SERVICE_TIME_SECTION gives it again`,
        );
      }
      const service = each ?? windows.map(({ line }) => common ?? { values: [0], line });
      return {
        values: {
          open: column(windows, 0),
          close: column(windows, 1),
          service: column(service, 0),
        },
        placeOf: (field, v) => `line ${(field === "service" ? service : windows)[v].line}`,
        note: each || common
          ? undefined
          : "has time windows and no service times, which are taken as 0",
      };
    },
  };
}

function readRows(section: Entry, width: number): Map<number, NodeRow> {
  const rows = new Map<number, NodeRow>();
  for (const { text, number } of contentLines(section.text)) {
    const line = section.line + number - 1;
    const scanner = new NumberScanner(text, line);
    const id = scanner.next("a node number");
    if (rows.has(id)) throw new InputError(`line ${line} lists node ${id} a second time`);
    rows.set(id, { values: Array.from({ length: width }, () => scanner.next("a number")), line });
    if (scanner.hasNext()) throw new InputError(`line ${line} has more than ${width + 1} numbers`);
  }
  return rows;
}
