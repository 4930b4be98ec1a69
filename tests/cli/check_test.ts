import assert from "node:assert/strict";
import { join } from "node:path";
import { broute, brouteOk, temporary } from "../support/cli.ts";
import { PUBLISHED, PUBLISHED_DATA } from "../support/data.ts";
import { testNeeding } from "../support/needs.ts";
import { HEADER, lines } from "../support/rows.ts";

Deno.test("check names a wrong checksum across files, with no C++ row", async () => {
  using folder = temporary();
  const good = folder.write("a/good.csv", HEADER + lines("go", [1]) + lines("julia", [1]));
  const bad = folder.write("b/bad.csv", HEADER + lines("zig", [1], { checksum: 8 }));
  assert.match((await brouteOk(["check", good])).stdout, /2 equal between implementations/);
  const { code, stdout } = await broute(["check", good, bad]);
  assert.match(stdout, /Wrong checksum: zig gave 8 for lns on i0, expected -7/);
  assert.equal(code, 1);
});

testNeeding(PUBLISHED_DATA, "check verifies the results of the paper's programs", async () => {
  const { stdout } = await brouteOk(["check", join(PUBLISHED, "results")]);
  assert.match(stdout, /of (\d+) runs: \1 equal to a known value/);
});
