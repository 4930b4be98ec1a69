import assert from "node:assert/strict";
import { findConversions } from "../../../lib/languages/analysis/conversion.ts";
import { ResultSet } from "../../../lib/languages/analysis/result_set.ts";
import {
  conversionTable,
  sentencesOn,
} from "../../../lib/languages/report/sentences/conversion.ts";
import type { Slice } from "../../../lib/languages/results/launch.ts";
import { brouteOk, temporary } from "../../support/cli.ts";
import { assertClose } from "../../support/figures.ts";
import { HEADER, lines, setOf } from "../../support/rows.ts";

function machine(label: string, rows: string) {
  const { stored, checks } = setOf(HEADER + rows);
  return new ResultSet({ ...stored, label }, checks);
}

const on = (benchmark: string, name: string, times: (number | undefined)[]) =>
  lines(name, times, { benchmark });

const VERSIONS_DIFFER = /versions of .* differ/;

const conversionSentences = (sets: Parameters<typeof findConversions>[0]) =>
  findConversions(sets).flatMap(sentencesOn);

Deno.test("the factor is the geometric mean over the benchmarks, on the instances that both ran", () => {
  const sets = [
    machine(
      "laptop",
      on("lns", "cpp", [1, 2, 50]) + on("maxflow", "cpp", [1]) + on("lns", "ts", [2]),
    ),
    machine(
      "cluster",
      on("lns", "cpp", [1, 8]) + on("maxflow", "cpp", [8, 9]) + on("lns", "ts", [3]),
    ),
  ];
  assert.deepEqual(conversionSentences(sets).slice(0, 3), [
    "To convert a time limit from laptop to cluster, multiply it by 4.00: 60 s on laptop does the work of 240 s on cluster.",
    "That factor compares the CPU times of L (cpp) on the same instances and seeds. Over 2 benchmarks, it goes from 2.00 on lns to 8.00 on maxflow.",
    "Over the 2 implementations that both ran, it goes from 1.50 for L (ts) to 4.00 for L (cpp).",
  ]);
  assert.deepEqual(conversionTable(findConversions(sets)[0]).rows, [
    ["L (cpp)", "4.00", "2.00 to 8.00", "on lns and maxflow; cold passes"],
    ["L (ts)", "1.50", "", "on lns; cold passes"],
  ]);
  assert.doesNotMatch(conversionSentences(sets).join(), VERSIONS_DIFFER);
  assertClose([findConversions(sets.toReversed())[0].factors[0].factor], [0.25]);
});

Deno.test("the two espprc benchmarks share the weight of one", () => {
  const rows = (lns: number, labels: number) =>
    on("lns", "cpp", [lns]) + on("espprc", "cpp", [labels]) + on("espprc-index", "cpp", [labels]);
  const [{ factors }] = findConversions([machine("a", rows(1, 1)), machine("b", rows(1, 9))]);
  assertClose([factors[0].factor], [3]);
});

Deno.test("other seeds, other implementations and a time of 0 give no factor", () => {
  const own = lines("cpp", [1]);
  for (const other of [own.replace(",20,10,", ",20,11,"), lines("ts", [1]), lines("cpp", [0])]) {
    assert.match(
      conversionSentences([machine("a", own), machine("b", other)])[0],
      /^No time limit can be converted from a to b/,
    );
  }
  assert.deepEqual(conversionSentences([machine("a", own)]), []);
});

Deno.test("steady times count only on the seeds that both machines timed", () => {
  const slice = (first: number, count: number, seconds: number): Slice => (
    { first, count, seconds, pacerSeconds: seconds, otherThreadSeconds: 0 }
  );
  const timed = (coldSeconds: number, steady: Slice[]) => {
    const { stored, checks } = setOf(HEADER + lines("cpp", [coldSeconds]));
    const traces = [{
      implementation: "cpp",
      warmUp: [slice(0, 2, coldSeconds)],
      steady,
      isSettled: true,
    }];
    const launch = { benchmark: "lns", instance: "i0", n: 20, seeds: 10, hash: "h", repeat: 1 };
    const launches = [{ ...launch, cpu: "c", traces, mismatches: [], seconds: 1, spent: 1 }];
    return new ResultSet({ ...stored, launches }, checks);
  };
  // The seeds 9 and 0 take 1 s each here. The second slice goes on from the last seed to the first.
  const first = timed(1, [slice(2, 3, 90), slice(9, 2, 2)]);
  const partOn = (steady: Slice[]) =>
    findConversions([first, timed(7, steady)])[0].factors[0].parts[0];
  const shared = partOn([slice(5, 4, 1), slice(9, 1, 2), slice(0, 1, 4)]);
  assert.deepEqual([shared.ratio.ratio.toFixed(6), shared.isCold], ["3.000000", false]);
  const apart = partOn([slice(5, 5, 1)]);
  assert.deepEqual([apart.ratio.ratio.toFixed(6), apart.isCold], ["7.000000", true]);
});

Deno.test("a report on two folders opens with the factor, and says that the versions differ", async () => {
  using folder = temporary();
  folder.write("laptop/a.csv", HEADER + lines("cpp", [2]));
  folder.write("cluster/a.csv", HEADER + lines("cpp", [3]).replace("v1", "v2"));
  await brouteOk(["report", "laptop", "cluster", "--out=both"], { cwd: folder.path() });
  const [opening] = folder.read("both/report.html").split("<details>");
  assert.match(opening, /by 1\.50: .* 90\.0 s on cluster[^]*v1 on laptop.*v2 on cluster/);
  assert.match(opening, VERSIONS_DIFFER);
  assert.match(folder.read("both/tables/set1-to-set2.tex"), /& 1\.50 /);
});
