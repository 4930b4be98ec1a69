// The test data, and the known answers that come with it.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { parseInstance, type ParseOptions } from "../../mod.ts";
import { ROOT } from "../../scripts/shell.ts";

export { ROOT };
export const DATA = join(ROOT, "tests/data");
export const CASES = join(DATA, "cases");
/** Published files that may not be copied into the project. */
export const PUBLISHED = Deno.env.get("BROUTE_TEST_DATA") ?? join(ROOT, "../shared/data");
export const PUBLISHED_DATA = { "the published data (BROUTE_TEST_DATA)": existsSync(PUBLISHED) };

export type CsvRecord = Record<string, string>;

export function records(text: string): CsvRecord[] {
  return parse(text, { columns: true });
}

export function readRecords(...path: string[]) {
  return records(Deno.readTextFileSync(join(...path)));
}

export function load(path: string, options?: ParseOptions) {
  return parseInstance(Deno.readFileSync(path), { name: path, ...options });
}

/** The known checksum in a row of a checksums.csv, or "" where there is none. */
export function expectedFor(row: CsvRecord, benchmark: string) {
  return row[benchmark === "espprc-index" ? "espprc" : benchmark] ?? "";
}

/** The instances of modern.csv that the test cases do not already hold, with their known checksums. */
export function* modernCases(mostWork = Infinity) {
  for (const row of readRecords(PUBLISHED, "modern.csv")) {
    if (row.file.startsWith("cases/") || Number(row.n) ** 2 * Number(row.seeds) > mostWork) {
      continue;
    }
    const instance = load(join(PUBLISHED, row.file), { seeds: Number(row.seeds) });
    if (row.file.startsWith("formats/")) {
      instance.tours.forEach((_, i, tour) => tour[i] = i % instance.n);
    }
    yield { row, instance };
  }
}

export function rowsOf({ n, distances }: { n: number; distances: Int32Array }) {
  return Array.from({ length: n }, (_, i) => [...distances.subarray(i * n, (i + 1) * n)]);
}
