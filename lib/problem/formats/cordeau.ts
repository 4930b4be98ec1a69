// Cordeau's files: a type, vehicles, customers and `t`, then `t` lines of a duration limit and a
// capacity, and then a row for each customer and depot.
import { InputError } from "../../base/text/errors.ts";
import { numbersOn } from "../../base/text/number_scanner.ts";
import type { Source } from "../../base/text/source.ts";
import type { Line } from "../../base/text/text.ts";
import type { Point } from "../points.ts";
import { addCustomerRow, type CustomerRow, numberCount, statedInRows } from "./customer_rows.ts";
import { depotsFirst, placesOf, withDepotFirst } from "./depot.ts";
import { ROUNDED_EUCLIDEAN_RULE } from "./distance_rules.ts";
import type { Geometry } from "./geometry.ts";
import type { Context } from "./hints.ts";
import type { StatedVehicles } from "./stated.ts";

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
    } else addCustomerRow(rows, line, { columns, takesAll: true, most: context.mostPoints });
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
  const byVertex = hasDepotsLast ? [...rows.slice(customers), ...rows.slice(0, customers)] : rows;
  const ranks = hasDepotsLast
    ? depotsFirst(rows.length, [...Array(depots).keys()].map((i) => customers + i))
    : [0];
  const isPeriodic = PERIODIC.includes(type);
  // The number of vehicles is that of each depot, or of each kind of vehicle.
  const fleet = (): StatedVehicles[] =>
    (isPeriodic ? limits.slice(0, 1) : limits).map(({ duration, capacity }, i) => ({
      ...{ count: vehicles || Infinity, capacity: [capacity], maxDuration: duration || undefined },
      ...hasDepotsLast && { start: i, end: i },
    }));
  const stated = statedInRows(byVertex, {
    ...{ depotCount: depots, places: placesOf(ranks, depots), fleet },
    furtherDepots: "left-out",
    capacity: () => largest,
    demand: ({ values }) => values[1],
    service: ({ values }) => values[0],
    times: hasWindows ? ({ values }) => [...values.slice(-2), values[0]] : undefined,
    unsupported: [
      isPeriodic && "visits on several days",
      SITE_DEPENDENT.includes(type) &&
      "Cordeau's lists of the vehicles that may serve each customer",
    ],
  });
  const points = withDepotFirst(rows, ranks[0]).map(({ x, y }): Point => [x, y, 0]);
  return { points, nativeRule: ROUNDED_EUCLIDEAN_RULE, depotRank: ranks[0], stated };
}
