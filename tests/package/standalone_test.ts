// The output of `deno compile` cannot run on the build machines, so Deno is told that it is one.
import assert from "node:assert/strict";
import { join } from "node:path";
import { succeed, temporary } from "../support/cli.ts";
import { ROOT } from "../support/data.ts";

const PRETEND =
  'Object.defineProperty(Deno, "build", { value: { ...Deno.build, standalone: true } });';
const RUN = [Deno.execPath(), "run", "-A", "--config", join(ROOT, "deno.json")];

Deno.test("a compiled executable does not record the V8 flags that it ignores", async () => {
  using folder = temporary();
  const script = `const { findBuiltIn } = await import(${
    JSON.stringify(join(ROOT, "lib/languages/runners/built_in.ts"))
  }); console.log((await findBuiltIn("ts")).version);`;
  const versionAfter = async (preface: string) =>
    (await succeed([...RUN, folder.write("a.js", preface + script)], {
      env: { DENO_V8_FLAGS: "--no-opt" },
    })).stdout;
  assert.equal(await versionAfter(""), `deno ${Deno.version.deno} DENO_V8_FLAGS=--no-opt\n`);
  assert.equal(await versionAfter(PRETEND), `deno ${Deno.version.deno}\n`);
});

Deno.test("the entry point loads nothing, until it knows the command", async () => {
  const { stdout } = await succeed([Deno.execPath(), "info", "--json", "cli.ts"], { cwd: ROOT });
  const { roots: [root], modules } = JSON.parse(stdout),
    entry = modules.find(({ specifier }: { specifier: string }) => specifier === root);
  assert.deepEqual(entry.dependencies.map(({ isDynamic }: { isDynamic?: boolean }) => isDynamic), [
    true,
    true,
  ]);
});
