// Runs one comparison for a check, as a user would.
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { readText, removeQuietly } from "../../lib/base/system/files.ts";
import { ROOT, runDeno } from "../shell.ts";

export const OUT: string = join(ROOT, "results", "validation");
export const INSTANCE = "instances/random-n60-s6001.txt";

/** A row of steady.csv. An interval that is missing is an empty text. */
export interface Steady {
  implementation: string;
  baseline: string;
  benchmark: string;
  n: number;
  ratio: number;
  low: number | "";
  high: number | "";
}

export const broute = (args: string[]): Promise<string> =>
  runDeno(["run", "-A", "cli.ts", ...args]);

/** Runs it afresh, and gives its rows but for the baseline's. */
export async function compare(
  name: string,
  args: string[],
): Promise<{ rows: Steady[]; seconds: number }> {
  const out = join(OUT, name);
  removeQuietly(out);
  const start = performance.now();
  await broute(["compare", ...args, "--out", out]);
  const seconds = (performance.now() - start) / 1000;
  const rows = parse<Steady>(readText(join(out, "steady.csv")), { columns: true, cast: true });
  return { rows: rows.filter((row) => row.implementation !== row.baseline), seconds };
}

export function isCalledDifferent({ low, high }: Steady): boolean {
  return low !== "" && high !== "" && (low > 1 || high < 1);
}
