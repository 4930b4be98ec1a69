// Cordeau's files: a type, vehicles, customers and `t`, then `t` lines of a duration limit and a
// capacity, and then a row for each customer and depot.
import { InputError } from "../../base/text/errors.ts";
import { numbersOn } from "../../base/text/number_scanner.ts";
import type { Source } from "../../base/text/source.ts";
import type { Line } from "../../base/text/text.ts";
import { DEPOTS, DURATION_LIMIT, MIXED_FLEET } from "./constraints.ts";
import {
  addCustomerRow,
  customerGeometry,
  type CustomerRow,
  durationLimit,
  numberCount,
} from "./customer_rows.ts";
import type { Geometry } from "./geometry.ts";
import { type Context, mostPoints } from "./hints.ts";
import { benchmarksIgnore, FLEET } from "./ignored.ts";

const COLUMNS = ["a service time", "a demand"];
const WITH_SEVERAL_DEPOTS = [2, 6];
const PERIODIC = [1, 5];
const SITE_DEPENDENT = [3, 7];
const FIRST_WITH_WINDOWS = 4;

export function looksLikeCordeau([first, ...rest]: readonly Line[]): boolean {
  const limitLines = Number(/^[0-7]\s+\d+\s+\d+\s+(\d+)$/.exec(first.text)?.[1]);
  return limitLines > 0 && rest.length > 1 &&
    rest.slice(0, limitLines + 1).every((line, i) =>
      i < limitLines ? numberCount(line) === 2 : numberCount(line) >= 5
    );
}

export function readCordeau(source: Source, context: Context): Geometry {
  const lines = source.lines(), first: Line = lines.next().value;
  const [type, vehicles, customers, limitLines] = numbersOn(first);
  const hasWindows = type >= FIRST_WITH_WINDOWS;
  const columns = hasWindows ? [...COLUMNS, "an opening time", "a closing time"] : COLUMNS;
  const limits: { duration: number; capacity: number; line: number }[] = [];
  const rows: CustomerRow[] = [];
  for (const line of lines) {
    if (limits.length < limitLines) {
      const [duration, capacity] = numbersOn(line);
      limits.push({ duration, capacity, line: line.number });
    } else addCustomerRow(rows, line, { columns, takesAll: true, most: mostPoints(context) });
  }
  const hasDepotsLast = WITH_SEVERAL_DEPOTS.includes(type), depots = hasDepotsLast ? limitLines : 1;
  if (rows.length !== customers + depots) {
    throw new InputError(
      `found ${rows.length} rows, but line ${first.number} announces ${
        customers + depots
      }, depots included`,
    );
  }
  const largest = limits.reduce((a, b) => b.capacity > a.capacity ? b : a);
  const isMixed = limits.some(({ capacity }) => capacity !== largest.capacity);
  const { duration } = limits.reduce((a, b) => b.duration > a.duration ? b : a);
  // With windows, Cordeau's limit counts waiting too, which the judge's does not.
  const isLimitKept = duration > 0 && !hasWindows &&
    limits.every((one) => one.duration === duration);
  const ignored = [
    depots > 1 && "every depot but the first",
    isMixed &&
    "every capacity but the largest",
    !hasWindows && (isLimitKept ? benchmarksIgnore("service times") : "service times"),
    "visit patterns",
    benchmarksIgnore("duration limits"),
    FLEET,
  ];
  const vertices = hasDepotsLast ? [rows[customers], ...rows.slice(0, customers)] : rows;
  return customerGeometry(vertices, {
    capacity: () => largest,
    demand: ({ values }) => values[1],
    times: hasWindows ? ({ values }) => [...values.slice(-2), values[0]] : undefined,
    ignored,
    limit: isLimitKept ? durationLimit(duration, vertices, ({ values }) => values[0]) : undefined,
    constraints: [
      depots > 1 && DEPOTS,
      isMixed && MIXED_FLEET,
      duration > 0 && !isLimitKept && DURATION_LIMIT,
      PERIODIC.includes(type) && "visits on several days",
      SITE_DEPENDENT.includes(type) && "customers that only some vehicles may serve",
    ],
    // The number is that of each depot, or of each kind of vehicle.
    vehicles: PERIODIC.includes(type) ? vehicles : vehicles * limitLines,
  });
}
