import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { summarise } from "../../lib/analysis/summary.ts";
import { writeReport } from "../../lib/cli/verdict.ts";
import { makeReport } from "../../lib/report/report.ts";
import { temporary } from "../support/cli.ts";
import { crowd } from "../support/crowd.ts";
import { HEADER, lines, setOf } from "../support/rows.ts";

Deno.test("an earlier report's figures and tables are removed, and a user's own stay", async () => {
  using folder = temporary();
  const own = ["figures/mine.svg", "tables/mine.tex"];
  for (const name of own) folder.write(name, "mine");
  const [earlier, later] = [crowd({ benchmarks: ["sisr"] }), setOf(HEADER + lines("cpp", [1]))];
  await writeReport(folder.path(), [earlier], [summarise(earlier)!]);
  const present = () =>
    readdirSync(folder.path(), { recursive: true, encoding: "utf8" })
      .filter((name) => name.includes(".")).sort();
  assert.ok(["quality.csv", "tables/solver-ratios.tex"].every((name) => present().includes(name)));

  const names = [...(await makeReport([later], [summarise(later)!])).keys()];
  await writeReport(folder.path(), [later], [summarise(later)!]);
  assert.deepEqual(present(), [...names, ...own].sort());
});
