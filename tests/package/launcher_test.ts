// bin/broute, the command that npm installs.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { findProgram } from "../../lib/base/system/programs.ts";
import { execute, start, succeed, type Temporary, temporary, until } from "../support/cli.ts";
import { ROOT } from "../support/data.ts";
import { external, isRunning, UNIFORM_20 } from "../support/externals.ts";
import { programs, testNeeding } from "../support/needs.ts";

const LAUNCHER = join(ROOT, "bin/broute");

/** An environment with no Deno on its PATH, and an empty cache. */
function withoutDeno(folder: Temporary, ...tools: string[]) {
  Deno.mkdirSync(folder.path("bin"));
  for (const tool of ["sh", "dirname", "tail", "mkdir", "mv", "sleep", ...tools]) {
    Deno.symlinkSync(findProgram(tool)!, folder.path("bin", tool));
  }
  return { PATH: folder.path("bin"), BROUTE_CACHE: folder.path("cache") };
}

testNeeding(
  programs("node", "npx"),
  "with no Deno, npx finds one once, and then stands aside",
  async () => {
    using folder = temporary();
    const env = withoutDeno(folder, "node", "npx");
    folder.write("package.json", '{ "workspaces": ["app"] }');
    folder.write("app/package.json", '{ "name": "app" }');
    const own = external(folder, "app/deep/own", "echo $$ $PPID >pids; exec sleep 600");
    const { child, ended } = start([
      ...[LAUNCHER, "compare", UNIFORM_20, "--benchmark=2-opt", "--cold", "--out=out"],
      ...["--impl=own", "--external=own"],
    ], { env, cwd: join(own, "..") });
    let hasEnded = false;
    ended.finally(() => hasEnded = true);
    const pids = () => existsSync(join(own, "pids")) ? folder.read("app/deep/own/pids").trim() : "";
    await until("the external runs", () => hasEnded || pids());
    assert.ok(!hasEnded, hasEnded ? (await ended).stderr : "");
    const [worker, deno] = pids().split(" ");
    child.kill();
    assert.equal(Number(deno), child.pid);
    await ended;
    await until("the external has ended", () => !isRunning(worker));

    Deno.removeSync(folder.path("bin/npx"));
    assert.match((await succeed([LAUNCHER, "--version"], { env })).stdout, /^broute \d/);
  },
);

Deno.test("a Deno that has gone is looked for again, and a failure to fetch one is explained", async () => {
  using folder = temporary();
  const env = withoutDeno(folder);
  folder.write("cache/deno-path", `${folder.path("gone")}\n`);
  assert.match((await execute([LAUNCHER], { env })).stderr, /install Deno 2.9 or later, or npm/);
  folder.write("bin/npx", "#!/bin/sh\nexit 1\n", 0o755);
  const { code, stderr } = await execute([LAUNCHER], { env });
  assert.deepEqual([code, /could not fetch Deno/.test(stderr)], [2, true]);
});

Deno.test("a limit on addresses that Deno cannot start under is named in one line", async () => {
  const env = { PATH: `${join(Deno.execPath(), "..")}:${Deno.env.get("PATH")}` };
  const under = (gigabytes: number) =>
    execute(["sh", "-c", `ulimit -v ${gigabytes * 2 ** 20}; exec "$0" --version`, LAUNCHER], {
      env,
    });
  const { code, stderr } = await under(32);
  assert.match(stderr, /^Cannot start BROUTE: ulimit -v is 33554432 KiB.*ulimit -v unlimited\n$/);
  assert.deepEqual([code, (await under(50)).code], [2, 0]);
});
