import assert from "node:assert/strict";
import { join } from "node:path";
import { parseInstance } from "../../mod.ts";
import { assertRefused, brouteOk, temporary } from "../support/cli.ts";
import { DATA, ROOT, rowsOf } from "../support/data.ts";

Deno.test("generate writes the bundled files again", async () => {
  using folder = temporary();
  await brouteOk([
    "generate",
    "--n",
    "20",
    "--seed",
    "2001",
    "--count",
    "2",
    "--out",
    folder.path(),
  ]);
  for (const name of ["random-n20-s2001.txt", "random-n20-s2002.txt"]) {
    assert.ok(folder.read(name) === Deno.readTextFileSync(join(ROOT, "instances", name)));
  }
});

Deno.test("import converts a file, says which distances it used, and never overwrites it", async () => {
  using folder = temporary();
  const source = folder.write("a.txt", Deno.readFileSync(join(DATA, "formats/rectangle.vrp")));
  const { stdout, stderr } = await brouteOk([
    "import",
    source,
    "--distance",
    "native",
    "--seeds",
    "3",
  ]);
  const instance = parseInstance(stdout);
  assert.deepEqual([instance.seedCount, rowsOf(instance)[0]], [3, [0, 3, 5, 4]]);
  assert.match(stderr, /native distances: EUC_2D/);
  assert.match(
    (await brouteOk(["import", source, "--out", folder.path("b.txt")])).stderr,
    /broute distances/,
  );
  await assertRefused(
    ["import", folder.path("b.txt"), "--out", folder.path("b.txt")],
    /being imported/,
  );
});
