// Invented times for twelve implementations, enough for every section of a report.
import { Random } from "../../lib/base/statistics/random.ts";
import { benchmarksInGroup } from "../../lib/languages/benchmarks/benchmarks.ts";
import { HEADER } from "./rows.ts";

const IMPLEMENTATIONS = {
  "C++": ["cpp", "cpp-nested", "cpp-static", "cpp-shared", "cpp@clang++"],
  Java: ["java"],
  TypeScript: ["ts", "ts-node", "ts-bun", "ts-tuned"],
  Python: ["pypy", "python"],
};

/** The text of a result file with 72 rows for each instance. */
export function sampleResults(instances: number): string {
  const random = new Random(1);
  const sizeOf = (i: number) => 20 + 20 * (i % 3);
  const entrants = Object.entries(IMPLEMENTATIONS)
    .flatMap(([language, names]) => names.map((name) => `${name},${language}`));
  const rows = entrants.flatMap((entrant, rank) =>
    benchmarksInGroup("paper").flatMap(({ name: benchmark }) =>
      Array.from({ length: instances }, (_, i) => {
        const time = (1.4 ** rank * sizeOf(i) ** 2 * (1 + random.next()) / 1e4).toFixed(6);
        return `${entrant},flat,v1,${benchmark},i${i},${sizeOf(i)},100,${-i},${time},${
          3000 * (rank + 1)
        }\n`;
      })
    )
  );
  return `${HEADER.trim()},peak_memory_kib\n${rows.join("")}`;
}
