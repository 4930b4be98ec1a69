import assert from "node:assert/strict";
import { summarise } from "../../../lib/languages/analysis/summary.ts";
import { cautions } from "../../../lib/languages/report/sentences/cautions.ts";
import { PARTIAL_RATIO } from "../../support/phrases.ts";
import { HEADER, lines, setOf } from "../../support/rows.ts";

const summaryOf = (...parts: string[]) => summarise(setOf(HEADER + parts.join("")))!;
const verdictsOf = (text: string) =>
  [...setOf(HEADER + text).checks.values()].map(({ verdict }) => verdict);

Deno.test("the baseline is cpp if present, and else ts", () => {
  assert.equal(summaryOf(lines("a", [1]), lines("ts", [1]), lines("cpp", [1])).baseline, "cpp");
  assert.equal(summaryOf(lines("a", [1]), lines("ts", [1])).baseline, "ts");
});

Deno.test("a wrong checksum is left out of every ratio", () => {
  const summary = summaryOf(
    lines("cpp", [1, 1]),
    lines("ts", [2, 2]),
    lines("cheat", [0.1], { checksum: 5 }),
    lines("cheat", [undefined, 3]),
  );
  const { ratio } = summary.cold.lines.find(({ implementation }) => implementation === "cheat")!;
  assert.deepEqual([ratio!.ratio.toFixed(6), ratio!.instances], ["3.000000", 1]);
  assert.match(cautions(summary).find((one) => PARTIAL_RATIO.test(one))!, /: cheat on lns/);
});

Deno.test("checksums are judged by known values, then by the majority", () => {
  const row = (name: string, checksum: number) => lines(name, [1], { checksum });
  assert.deepEqual(verdictsOf(row("a", 1)), ["unchecked"]);
  assert.deepEqual(verdictsOf(row("a", 1) + row("b", 2)), ["disputed", "disputed"]);
  assert.deepEqual(verdictsOf(row("c++98", 1) + row("b", 2) + row("c", 2)), [
    "wrong",
    "agreed",
    "agreed",
  ]);
  assert.deepEqual(verdictsOf(row("a", 2 ** 31) + row("b", -(2 ** 31))), ["agreed", "wrapped"]);
  const paper = (name: string, checksum: number) =>
    `${name},L,flat,v1,2-opt,instance-n=20-01.txt,20,1000,${checksum},1\n`;
  assert.deepEqual(verdictsOf(paper("a", 35110) + paper("b", 9) + paper("c", 9)), [
    "verified",
    "wrong",
    "wrong",
  ]);
});

Deno.test("ties, noise and short runs are pointed out only where they occur", () => {
  const tiedWith = (times: number[]) =>
    summaryOf(lines("cpp", [1, 1, 1]), lines("ts", times)).cold.lines.flatMap((line) =>
      line.tiedWith
    );
  assert.deepEqual(tiedWith([0.9, 1.1, 1.05]), ["cpp"]);
  assert.deepEqual(tiedWith([1.9, 2.1, 2.05]), []);

  const said = (...repeats: number[]) =>
    cautions(summaryOf(...repeats.map((time) => lines("cpp", [time])))).join();
  assert.match(said(1, 1.5), /noisy: .* differ by 50%/);
  assert.match(said(0.001, 0.001), /too short/);
  assert.match(said(1), /No run was repeated/);
  assert.equal(said(1, 1.01), "");
});
