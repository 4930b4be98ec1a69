import assert from "node:assert/strict";
import { assertRefused, broute, brouteOk, temporary } from "../support/cli.ts";
import { HEADER, lines } from "../support/rows.ts";

const scaled = (factor: number) => [1.02, 0.98, 1.01, 0.99].map((time) => time * factor);
const results = (times: Record<string, number[]>) =>
  HEADER + Object.entries(times).map(([name, own]) => lines(name, own)).join("");
const ONES = [1, 1, 1, 1];

Deno.test("diff tells change from noise, and a threshold fails only beyond it", async () => {
  using folder = temporary();
  const older = folder.write("old.csv", results({ a: ONES, b: ONES, c: ONES, d: ONES }));
  const newer = folder.write("new.csv", results({ a: scaled(1), b: scaled(1.5), c: scaled(0.5) }));
  const { stdout } = await brouteOk(["diff", older, newer]);
  for (
    const line of [
      / a .* within noise/,
      / b .* 1\.50 .* slower/,
      / c .* 0\.500 .* faster/,
      / d .* only old/,
    ]
  ) {
    assert.match(stdout, line);
  }
  await brouteOk(["diff", older, newer, "--threshold", "60"]);
  assert.equal((await broute(["diff", older, newer, "--threshold", "30"])).code, 1);
});

Deno.test("a baseline cancels a machine's drift", async () => {
  using folder = temporary();
  const older = folder.write("old.csv", results({ cpp: ONES, ts: ONES }));
  const newer = folder.write("new.csv", results({ cpp: [2, 2, 2, 2], ts: scaled(2) }));
  assert.match(
    (await brouteOk(["diff", older, newer, "--baseline", "cpp"])).stdout,
    / ts .* within noise/,
  );
});

Deno.test("diff refuses results with nothing in common", async () => {
  using folder = temporary();
  const files = ["a", "b"].map((name) => folder.write(`${name}.csv`, results({ [name]: ONES })));
  await assertRefused(["diff", ...files], /share no implementation/);
});

Deno.test("a threshold judges the whole interval, and not its middle", async () => {
  using folder = temporary();
  const older = folder.write("old.csv", results({ a: ONES }));
  // The logarithms are ln 1.5 and 0.1 either way, so the interval is 1.5 times e^(±0.184).
  const times = [0.1, -0.1, 0.1, -0.1].map((noise) => 1.5 * Math.exp(noise));
  const args = ["diff", older, folder.write("new.csv", results({ a: times })), "--threshold"];
  assert.match((await brouteOk([...args, "26"])).stdout, / 1\.50 +1\.25 to 1\.80 /);
  assert.equal((await broute([...args, "24"])).code, 1);
});
