// Each launch of a precompiled port finds its code elsewhere.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { findProgram } from "../../../lib/base/system/programs.ts";
import { hasFixedCopies } from "../../../lib/languages/ports/placement.ts";
import { brouteOk, succeed, temporary } from "../../support/cli.ts";
import { UNIFORM_20 } from "../../support/externals.ts";
import { programs, testNeeding } from "../../support/needs.ts";

const ALL_VARIED = /varied between launches\./;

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
      assert.match(folder.read("out/methods.txt"), ALL_VARIED);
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

/** By function: the positions in a cache line that it takes in a folder's first four copies. */
async function positionsIn(folder: string) {
  const positions = new Map<string, Set<number>>();
  for (const copy of ["port", "port-1", "port-2", "port-3"]) {
    const { stdout } = await succeed(["nm", "--print-size", `${folder}/${copy}`]);
    for (const [, address, size, name] of stdout.matchAll(/^(\w+) (\w+) [tTW] ([^.\n]+)$/gm)) {
      // Small functions, and those that only grow a std::vector, are not hot.
      if (parseInt(size, 16) < 500 || name.startsWith("_ZNSt6vector")) continue;
      positions.set(name, (positions.get(name) ?? new Set()).add(parseInt(address, 16) % 64));
    }
  }
  return positions;
}

for (const compiler of ["g++", "g++-newest"]) {
  // CI has the newest g++ only where it can reach conda-forge.
  const ignore = compiler === "g++-newest" && !findProgram(compiler);
  if (ignore) Deno.test(`slow: the hot functions move [needs ${compiler}]`, { ignore }, () => {});
  else {testNeeding(
      programs(compiler, "nm"),
      `slow: ${compiler} puts each hot function at four positions`,
      async () => {
        using folder = temporary();
        await brouteOk(["init", folder.path("mine"), "--from", `cpp@${compiler}`]);
        await succeed([folder.path("mine/build.sh")]);
        const positions = await positionsIn(folder.path("mine"));
        assert.ok(positions.size >= 10, `${[...positions.keys()]}`);
        assert.deepEqual([...positions].filter(([, { size }]) => size !== 4), []);
        assert.equal(hasFixedCopies(folder.path("mine")), false);
      },
    );}
}

testNeeding(
  programs("g++"),
  "slow: code that a flag holds in place is not said to move",
  async () => {
    using folder = temporary();
    const [held, free] = ["cpp@g++ -O1 -falign-functions=64", "cpp@g++ -O1"];
    await brouteOk(["init", folder.path("mine"), "--from", held]);
    await brouteOk([
      ...["compare", UNIFORM_20, "--benchmark=lns", "--seeds=2", "--repeat=1"],
      ...[
        "--impl",
        `${free},${held}`,
        "--external",
        folder.path("mine"),
        "--out",
        folder.path("out"),
      ],
    ], { hasReport: true });
    assert.deepEqual(JSON.parse(folder.read("out/launches.jsonl")).builds, {
      [held]: { isPlacementFixed: true },
      mine: { isPlacementFixed: true },
    });
    assert.doesNotMatch(folder.read("out/methods.txt"), ALL_VARIED);
    assert.match(folder.read("out/methods.txt"), /-falign-functions=64 and mine/);
  },
);
