// A run's steady times are in launches.jsonl, and its row is in results.csv. A full disk or a broken
// copy can cut the first file short and leave the row, which would pass for a finished run.
import { join } from "node:path";
import { quotePath } from "../../../base/text/errors.ts";
import { distinct } from "../../../base/text/lists.ts";
import { isBad, verify } from "../../results/checksums.ts";
import type { Launch } from "../../results/launch.ts";
import { isResult, type ResultRow, type Row, runId } from "../../results/rows.ts";
import type { Design } from "../design.ts";
import { LAUNCHES_FILE } from "./line_files.ts";

/** The rows that should have steady times in some launch, and have none. */
export function findLostRuns(
  { method, pacer, implementations }: Design,
  rows: readonly Row[],
  launches: readonly Launch[],
): ResultRow[] {
  if (method === "cold" || pacer === undefined) return [];
  const alive = new Set(implementations.filter((one) => one.staysAlive).map(({ name }) => name));
  const recorded = new Set(
    launches.flatMap((launch) =>
      [...launch.traces, ...launch.mismatches].map(({ implementation }) =>
        runId({ ...launch, implementation })
      )
    ),
  );
  const results = rows.filter(isResult);
  const absent = results.filter((row) =>
    alive.has(row.implementation) && !recorded.has(runId(row))
  );
  if (absent.length === 0) return [];
  // A run with a wrong checksum rightly took no part in the rounds.
  const checks = verify(results);
  return absent.filter((row) => !isBad(checks.get(row)!));
}

export function describeLoss(folder: string, lost: readonly ResultRow[]): string {
  const [first, ...more] = distinct(
    lost.map(({ benchmark, instance, repeat }) =>
      `launch ${repeat} of ${benchmark} on ${quotePath(instance)}`
    ),
  );
  const others = more.length > 0 ? `, and ${more.length} more` : "";
  return `Warning: ${quotePath(join(folder, LAUNCHES_FILE))} has lost ${first}${others}`;
}
