// Result files with invented times, as the tests of analysis and reports need them.
import { ResultSet } from "../../lib/languages/analysis/result_set.ts";
import { verify } from "../../lib/languages/results/checksums.ts";
import { readRows } from "../../lib/languages/results/read_rows.ts";
import { isResult } from "../../lib/languages/results/rows.ts";

export const HEADER =
  "implementation,language,matrix,version,benchmark,instance,n,nsolutions,checksum,time\n";

/** One row for each time, on the instances i0, i1, ... An undefined time leaves its row out. */
export function lines(
  name: string,
  times: (number | undefined)[],
  { benchmark = "lns", checksum = -7 } = {},
) {
  return times.map((time, i) =>
    time === undefined ? "" : `${name},L,flat,v1,${benchmark},i${i},20,10,${checksum},${time}\n`
  ).join("");
}

export function setOf(...files: string[]) {
  const rows = files.flatMap((text) => readRows(text, "a.csv"));
  return new ResultSet({ label: "a", rows, machines: [] }, verify(rows.filter(isResult)));
}
