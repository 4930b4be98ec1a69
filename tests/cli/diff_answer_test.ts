import assert from "node:assert/strict";
import { findChanges } from "../../lib/languages/analysis/changes.ts";
import { changeAnswer } from "../../lib/languages/report/sentences/changes.ts";
import { brouteOk, temporary } from "../support/cli.ts";
import { HEADER, lines, setOf } from "../support/rows.ts";

/** The interval of these is the factor times e^(±0.184). */
const around = (factor: number) => [0.1, -0.1, 0.1, -0.1].map((noise) => factor * Math.exp(noise));
const BEFORE = HEADER + lines("a", [1, 1, 1, 1]) + lines("b", [1, 1, 1, 1]);
const answerTo = (after: string, threshold?: number) =>
  changeAnswer(findChanges(setOf(BEFORE), setOf(HEADER + after)), { threshold, hasFaults: false });

Deno.test("diff ends with what became slower, and by how much", async () => {
  using folder = temporary();
  const after = HEADER + lines("a", around(1.5)) + lines("b", around(0.25));
  const files = [folder.write("old.csv", BEFORE), folder.write("new.csv", after)];
  const screen = (await brouteOk(["diff", ...files])).stdout.trimEnd().split("\n");
  assert.deepEqual(screen.slice(-2), [
    "Faster in 1 of 2 comparisons: b on lns takes 0.25 times as long.",
    "Slower in 1 of 2 comparisons: a on lns takes 1.50 times as long.",
  ]);
  assert.deepEqual(screen.filter(({ length }) => length > 100), []);
});

Deno.test("where nothing is slower, diff says how much the noise could hide", () => {
  assert.equal(
    answerTo(lines("a", around(1))).at(-1),
    "Nothing became measurably slower, in 1 comparison. The noise could hide a slowdown of up to 20%.",
  );
});

Deno.test("diff gives no all-clear on too few runs", () => {
  assert.match(answerTo(lines("a", [3])).join(" "), /Too few runs.*cannot tell whether anything/);
});

Deno.test("diff says on which side of the threshold a slowdown lies", () => {
  assert.match(
    answerTo(lines("a", around(1.5)), 24).at(-1)!,
    /^Surely slower .* 24% allowed: a on lns/,
  );
  assert.match(answerTo(lines("a", around(1.5)), 26).at(-1)!, /^No slowdown is surely more/);
});

Deno.test("among many comparisons, diff says how many look slower by chance", () => {
  const many = (first: number) =>
    setOf(
      HEADER + Array.from({ length: 80 }, (_, i) => lines(`x${i}`, around(i ? 1 : first))).join(""),
    );
  const answer = changeAnswer(findChanges(many(1), many(1.1)), { hasFaults: false });
  assert.match(
    answer.join(" "),
    /^Slower in 1 of 80 .* takes 1\.10 times as long\. .* about 2 look slower/,
  );
});
