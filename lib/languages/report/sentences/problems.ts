// Sentences on checksums and failures.
import { distinct } from "../../../base/text/lists.ts";
import { count } from "../../../base/text/text.ts";
import { listOf } from "../../../render/format.ts";
import type { ResultSet } from "../../analysis/result_set.ts";
import { type Checks, isBad, type Verdict } from "../../results/checksums.ts";
import { seedFileOf } from "../../results/launch.ts";
import { type FailureRow, instanceKey, type ResultRow } from "../../results/rows.ts";

const VERDICT_PHRASES: Readonly<Record<Verdict, string>> = {
  wrong: "wrong",
  disputed: "in unsettled disagreement",
  verified: "equal to a known value",
  agreed: "equal between implementations",
  wrapped: "right but wrapped to 32 bits",
  unchecked: "with nothing to compare against",
  "different-work": "of different work, and so not checked",
};

/** How the checksums of some rows stand. */
export function checksumVerdict(rows: readonly ResultRow[], checks: Checks): string {
  const byVerdict = Map.groupBy(rows, (row) => checks.get(row)!.verdict);
  const parts = Object.entries(VERDICT_PHRASES).flatMap(([verdict, phrase]) => {
    const found = byVerdict.get(verdict as Verdict);
    return found ? [`${found.length} ${phrase}`] : [];
  });
  return `Checksums of ${count(rows.length, "run")}: ${parts.join(", ") || "none to check"}.`;
}

/** One sentence for each implementation, benchmark and instance with a bad checksum, and for its seed. */
export function wrongChecksums({ results, checks, stored }: ResultSet): string[] {
  const seeds = (stored.launches ?? []).flatMap((launch) =>
    launch.mismatches.map((mismatch) => {
      const { implementation, seed, found, expected } = mismatch;
      const file = [stored.folder, seedFileOf(launch, mismatch)].filter(Boolean).join("/");
      return `${implementation} first goes wrong at seed ${seed} for ${launch.benchmark} on ${launch.instance}: ` +
        `it gave ${found}, expected ${expected}. That seed alone is in ${file}`;
    })
  );
  return [...wrongTotals(results, checks), ...distinct(seeds)];
}

/** The names of the externals that gave a wrong checksum. */
export function wrongExternals({ results, checks, stored }: ResultSet): string[] {
  const mismatched = new Set(
    stored.launches?.flatMap(({ mismatches }) => mismatches.map((one) => one.implementation)),
  );
  const wrong = stored.rows.filter((row) =>
    row.track === "external" && mismatched.has(row.implementation)
  )
    .concat(results.filter((row) => row.track === "external" && isBad(checks.get(row)!)));
  return distinct(wrong.map(({ implementation }) => implementation));
}

function wrongTotals(rows: readonly ResultRow[], checks: Checks): string[] {
  return distinct(
    rows.filter((row) => isBad(checks.get(row)!)).map((row) => {
      const { expected, isKnown } = checks.get(row)!;
      const found =
        `${row.implementation} gave ${row.checksum} for ${row.benchmark} on ${row.instance}`;
      if (
        expected === undefined
      ) return `Disputed checksum: ${found}, and as many runs gave another.`;
      return `Wrong checksum: ${found}, expected ${expected} (${
        isKnown ? "the known value" : "as others gave"
      }).`;
    }),
  );
}

const FAILURE_WORDS: ReadonlyMap<string, string> = new Map([
  ["timeout", "timed out"],
  ["build-failed", "could not be built"],
  ["refused", "was stopped"],
  ["left-out", "is left out"],
  ["unsupported", "is unsupported"],
]);

/** One sentence for each distinct cause of failure. */
export function failureSentences(failures: ResultSet["failures"]): string[] {
  const kindOf = ({ status, cause, implementation, benchmark }: FailureRow): string =>
    [status, cause, status === "refused" ? benchmark : implementation].join("\0");
  return [...Map.groupBy(failures, kindOf).values()].map((rows) => {
    const names = (field: "implementation" | "benchmark" | "instance"): string =>
      listOf(distinct(rows.map((row) => row[field])), field === "instance" ? 3 : 6);
    const [{ status, cause }] = rows;
    if (status === "refused") {
      return `Cannot run ${names("benchmark")} on ${names("instance")}: ${cause}`;
    }
    const instances = distinct(rows.map(instanceKey)).length;
    const place = instances > 3 ? count(instances, "instance") : names("instance");
    const what = FAILURE_WORDS.get(status) ?? "failed";
    return `${names("implementation")} ${what} for ${names("benchmark")} on ${place}: ${cause}`;
  });
}
