// Each launch of a precompiled port finds its code elsewhere.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { findProgram } from "../../lib/system/programs.ts";
import { brouteOk, succeed, temporary } from "../support/cli.ts";
import { UNIFORM_20 } from "../support/externals.ts";
import { programs, testNeeding } from "../support/needs.ts";

/** For each port: its tool, a function in it, and how many positions that has in a cache line. */
const PORTS = [
  ["cpp@g++ -O1", "g++", "main", 4],
  ["cpp@clang++ -O1 -Werror -lm", "clang++", "main", 4],
  ["rust@rustc -Copt-level=0", "rustc", "main", 4],
  ["go", "go", "main.main", Deno.build.arch === "x86_64" ? 2 : 4],
] as const;

for (const [request, tool, symbol, positions] of PORTS) {
  testNeeding(
    programs(tool, "nm", "taskset"),
    `slow: launches of ${request} and of its copy meet every position`,
    async () => {
      using folder = temporary();
      await brouteOk(["init", folder.path("mine"), "--from", request]);
      // In front of taskset, this notes each program that is started. A copy's is in its serve.sh.
      folder.write(
        "mine/serve.sh",
        folder.read("mine/serve.sh").replace("exec ", 'echo "$PWD/$program" >>../copy\nexec '),
      );
      folder.write(
        "bin/taskset",
        `#!/bin/sh\necho "$3" >>'${folder.path("built-in")}'\nexec ${
          findProgram("taskset")
        } "$@"\n`,
        0o755,
      );
      await brouteOk([
        ...[
          "compare",
          UNIFORM_20,
          "--benchmark=lns",
          "--seeds=2",
          "--repeat=4",
          "--out",
          folder.path("out"),
        ],
        ...["--impl", request, "--external", folder.path("mine")],
      ], { env: { PATH: `${folder.path("bin")}:${Deno.env.get("PATH")}` }, hasReport: true });

      for (const log of ["built-in", "copy"]) {
        const started = folder.read(log).split("\n").filter((path) => /\/port(-\d)?$/.test(path));
        const offsets = await Promise.all(started.map(async (path) => {
          const { stdout } = await succeed(["nm", path]);
          return parseInt(stdout.split("\n").find((line) => line.endsWith(` T ${symbol}`))!, 16) %
            64;
        }));
        assert.deepEqual([offsets.length, new Set(offsets).size], [4, positions], log);
      }
      assert.match(folder.read("out/methods.txt"), /in memory varied between launches\./);
      assert.ok(!readdirSync(folder.path("out")).includes("debug"));
    },
  );
}

testNeeding(programs("g++"), "slow: a copy left over from another build is never run", async () => {
  using folder = temporary();
  await brouteOk(["init", folder.path("mine"), "--from", "cpp@g++ -O0"]);
  folder.write("mine/port-1", "#!/bin/sh\necho stale\n", 0o755);
  Deno.utimeSync(folder.path("mine/port-1"), 0, 0);
  folder.write("mine/port", "#!/bin/sh\necho fresh\n", 0o755);
  const { stdout, stderr } = await succeed([folder.path("mine/serve.sh"), "in.txt", "lns"], {
    env: { BROUTE_LAUNCH: "2" },
  });
  assert.deepEqual([stdout, /no longer makes \.\/port-1/.test(stderr)], ["fresh\n", true]);
});
