// Schneider, Stenger and Goeke's electric vehicles: a row for the depot (d), each charging station
// (f) and each customer (c), and then lines such as `C Vehicle load capacity /200.0/`.
import { inContext, InputError, quote } from "../../base/text/errors.ts";
import { NumberScanner } from "../../base/text/number_scanner.ts";
import type { Source } from "../../base/text/source.ts";
import type { Line } from "../../base/text/text.ts";
import { DEPOTS } from "../constraints.ts";
import { checkVertexCount, MAX_VERTICES } from "../limits.ts";
import { customerGeometry, type CustomerRow } from "./customer_rows.ts";
import type { Geometry } from "./geometry.ts";
import { CUSTOMER_COLUMNS } from "./solomon.ts";

const HEADER = /^StringID\s+Type\s+x\s+y\s+demand\s+ReadyTime\s+DueDate\s+ServiceTime$/i;
const SETTING = /^(\w)\s[^/]*\/([^/]*)\/$/;

/** Without the settings at its end, it is a table like any other. */
export function looksLikeSchneider([first]: readonly Line[], source: Source): boolean {
  if (!HEADER.test(first.text)) return false;
  for (const { text } of source.lines()) if (SETTING.test(text)) return true;
  return false;
}

export function readSchneider(source: Source): Geometry {
  const rows: Record<string, CustomerRow[]> = { d: [], f: [], c: [] };
  const settings = new Map<string, Line>();
  const lines = source.lines();
  lines.next();
  for (const { text, number: line } of lines) {
    const [, letter, value] = SETTING.exec(text) ?? [];
    if (letter) {
      settings.set(letter.toUpperCase(), { text: value, number: line });
      continue;
    }
    const [, type, rest] = /^\S+\s+([dfc])\s(.*)/is.exec(text) ?? [];
    if (!type) {
      throw new InputError(`line ${line} has ${quote(text)}, expected a name and then d, f or c`);
    }
    const scanner = new NumberScanner(rest, line), group = rows[type.toLowerCase()];
    const [x, y, ...values] = ["a coordinate", "a coordinate", ...CUSTOMER_COLUMNS]
      .map((wanted) => scanner.next(wanted));
    if (group.push({ id: group.length, x, y, values, line }) > MAX_VERTICES) {
      inContext(`line ${line}`, () => checkVertexCount(group.length));
    }
  }
  if (rows.d.length === 0) throw new InputError("no row has the type d, of a depot");
  const capacity = settings.get("C");
  return customerGeometry([rows.d[0], ...rows.c], {
    capacity: () =>
      capacity && {
        capacity: new NumberScanner(capacity.text, capacity.number).next("the capacity"),
        line: capacity.number,
      },
    demand: ({ values }) => values[0],
    times: ({ values }) => values.slice(1),
    unsupported: [
      rows.d.length > 1 && DEPOTS,
      (rows.f.length > 0 || settings.size > (capacity ? 1 : 0)) &&
      "batteries and charging stations",
    ],
  });
}
