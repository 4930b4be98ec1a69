// OR-Library's files of Christofides, Mingozzi and Toth, and Golden's: a line of customers,
// capacity, duration limit and service time, then the depot's x and y, then rows of x, y and demand.
import { inContext, InputError } from "../../base/text/errors.ts";
import { numbersOn } from "../../base/text/number_scanner.ts";
import type { Source } from "../../base/text/source.ts";
import type { Line } from "../../base/text/text.ts";
import { checkVertexCount } from "../limits.ts";
import { customerGeometry, type CustomerRow, fleetOf, numberCount } from "./customer_rows.ts";
import type { Geometry } from "./geometry.ts";
import type { Context } from "./hints.ts";

/** What these files give for a duration that has no limit. */
const NO_LIMIT = 999_999;

export function looksLikeOrLibrary([first, depot, ...customers]: readonly Line[]): boolean {
  // Some copies add a cost to the first line, or a demand of 0 to the depot.
  const isDepot = numberCount(depot) === 2 ||
    (numberCount(depot) === 3 && numbersOn(depot)[2] === 0);
  return /^[1-9]\d*\s/.test(first.text) && [4, 5].includes(numberCount(first)) && isDepot &&
    2 * customers.filter((line) => numberCount(line) === 3).length > customers.length;
}

export function readOrLibrary(source: Source, context: Context): Geometry {
  const lines = source.lines(), first: Line = lines.next().value;
  const [customers, capacity, limit, service, fifth] = numbersOn(first);
  inContext(`line ${first.number}`, () => checkVertexCount(customers + 1, context.mostPoints));
  const rows: CustomerRow[] = [];
  for (const line of lines) {
    if (rows.length > customers) {
      throw new InputError(
        `line ${line.number} goes on after the ${customers} customers that line ${first.number} announces`,
      );
    }
    const numbers = numbersOn(line), [x, y, demand = 0] = numbers;
    if (rows.length > 0 && numbers.length !== 3) {
      throw new InputError(
        `line ${line.number} has ${numbers.length} numbers, expected x, y and a demand`,
      );
    }
    rows.push({ id: rows.length, x, y, values: [demand], line: line.number });
  }
  if (rows.length <= customers) {
    throw new InputError(
      `found ${rows.length - 1} customers, but line ${first.number} announces ${customers}`,
    );
  }
  const hasLimit = limit > 0 && limit < NO_LIMIT;
  return customerGeometry(rows, {
    capacity: () => ({ capacity, line: first.number }),
    demand: ({ values }) => values[0],
    service: ({ id }) => id > 0 ? service : 0,
    fleet: fleetOf(Infinity, { maxWork: hasLimit ? limit : undefined }),
    ignored: [fifth !== undefined && `the fifth number in line ${first.number}`],
  });
}
