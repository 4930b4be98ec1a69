// Checksums of the bundled instances, and of the paper's, from known_checksums.csv.
import { readCsv } from "../../base/text/csv.ts";
import { answerName } from "../benchmarks/benchmarks.ts";
import { TABLE } from "./checksums.generated.ts";
import type { RunKey } from "./rows.ts";

let known: Map<string, bigint> | undefined;

function load(): Map<string, bigint> {
  const checksums = new Map<string, bigint>();
  let benchmarks: string[] | undefined;
  readCsv(TABLE, ",", ({ cells: [hash, instance, n, seeds, ...values] }) => {
    if (!benchmarks) return void (benchmarks = values);
    values.forEach((value, i) => {
      if (value === "") return;
      checksums.set(`${benchmarks![i]} ${hash}`, BigInt(value));
      checksums.set(`${benchmarks![i]} ${instance} ${n} ${seeds}`, BigInt(value));
    });
  });
  return checksums;
}

/** The right checksum, found by content or, for a row with no hash, by name and size. */
export function knownChecksum(
  row: Pick<RunKey, "benchmark" | "instance" | "n" | "seeds" | "instanceHash">,
): bigint | undefined {
  const input = row.instanceHash || `${row.instance} ${row.n} ${row.seeds}`;
  return (known ??= load()).get(`${answerName(row.benchmark)} ${input}`);
}
