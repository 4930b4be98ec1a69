import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { succeed, temporary } from "../support/cli.ts";
import { ROOT } from "../support/data.ts";
import { UNIFORM_20 } from "../support/externals.ts";
import { NOT_BUILT } from "../support/phrases.ts";

Deno.test("in a checkout, and only there, an edit that is not built yet is named", async () => {
  using folder = temporary();
  for (
    const name of ["deno.json", "deno.lock", "cli.ts", "mod.ts", "solvers.ts", "lib", "scripts"]
  ) {
    cpSync(join(ROOT, name), folder.path(name), { recursive: true });
  }
  const warnings = async () => {
    const args = ["run", UNIFORM_20, "--benchmark=lns", "--impl=ts", "--format=csv"];
    return (await succeed([Deno.execPath(), "run", "-A", folder.path("cli.ts"), ...args])).stderr;
  };
  assert.equal(await warnings(), "");

  const edited = [
    "lib/languages/kernels/lns.ts",
    "lib/languages/ports/cpp/tuned/lns.hpp",
    "lib/languages/tuned/assembly/lns.ts",
  ];
  for (const name of edited) folder.write(name, `${folder.read(name)}// An edit.\n`);
  folder.write("lib/languages/ports/go/added.go", "package main\n");
  folder.write("lib/languages/ports/csharp/obj/Generated.cs", "");
  Deno.removeSync(folder.path("lib/languages/ports/rust/main.rs"));
  const warning = await warnings();
  assert.match(warning, NOT_BUILT);
  assert.match(warning, /`deno task build`/);
  assert.deepEqual(
    warning.match(/lib\/[\w/.]+/g),
    [...edited, "lib/languages/ports/go/added.go", "lib/languages/ports/rust/main.rs"].sort(),
  );

  // As npm installs it from a git URL.
  Deno.removeSync(folder.path("scripts"), { recursive: true });
  assert.equal(await warnings(), "");
});
