// The instances of a set in a checkout of its source, each with its best known solution.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { listFolder, readText } from "../../base/system/files.ts";
import { readCsv } from "../../base/text/csv.ts";
import type { Score } from "../solutions/costs.ts";
import type { StandardSet } from "./sets.ts";

export interface Member {
  readonly name: string;
  /** The paths of its files. A few records have no published routes. */
  readonly instance: string;
  readonly solution?: string;
  /** What a table of records says: the round number of customers, and the record itself. */
  readonly listed?: Score & { readonly size: number };
}

export function membersOf(set: StandardSet, checkout: string): Member[] {
  const records = set.recordTable === undefined ? undefined : recordsIn(checkout, set.recordTable);
  return set.folders.filter((folder) => existsSync(join(checkout, folder))).flatMap((folder) =>
    listFolder(join(checkout, folder)).flatMap((file) => {
      const name = /^(.*)\.(vrp|txt)$/.exec(file)?.[1];
      if (name === undefined) return [];
      const solution = join(checkout, set.solutionFolder ?? folder, `${name}.sol`);
      return [{ name, instance: join(checkout, folder, file), solution, ...records?.get(name) }];
    })
  );
}

function recordsIn(
  checkout: string,
  table: string,
): Map<string, Pick<Member, "solution" | "listed">> {
  const rows: string[][] = [];
  readCsv(readText(join(checkout, table)), ",", ({ cells }) => rows.push(cells));
  const cellOf = (row: string[], title: string): string => row[rows[0].indexOf(title)];
  return new Map(
    rows.slice(1).map((row) => {
      const [size, routes, cost] = ["clients", "routes", "distance"].map((title) =>
        Number(cellOf(row, title))
      );
      const path = join(checkout, cellOf(row, "url"));
      const solution = existsSync(path) && Deno.statSync(path).size > 0 ? path : undefined;
      return [cellOf(row, "instance"), { solution, listed: { size, routes, cost } }];
    }),
  );
}
