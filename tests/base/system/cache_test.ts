import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { shellWord } from "../../../lib/base/system/programs.ts";
import { BROUTE, broute, brouteOk, execute, succeed, temporary } from "../../support/cli.ts";
import { records } from "../../support/data.ts";
import { external, printRow, UNIFORM_20 } from "../../support/externals.ts";
import { programs, testNeeding } from "../../support/needs.ts";
import { allVerified } from "../../support/phrases.ts";

const RUN = ["run", UNIFORM_20, "--benchmark=2-opt", "--format=csv"];
const QUICK_CPP = "--impl=cpp@g++ -O0";
const checksumsIn = (csv: string) => records(csv).map(({ checksum }) => checksum);
const canMount = await execute(["sh", "-c", "unshare --mount true"]).then(({ code }) => code === 0);

// Not every container may mount, so this is skipped there even in CI.
Deno.test("slow: a cache that is mounted noexec is passed over", {
  ignore: !canMount || !programs("g++")["g++"],
}, async () => {
  using folder = temporary();
  const command = [...BROUTE, ...RUN, QUICK_CPP].map(shellWord).join(" ");
  const script = `mount -t tmpfs -o noexec,mode=700 none "$BROUTE_CACHE" && ${command}`;
  const { stdout } = await succeed(["unshare", "--mount", "sh", "-c", script], {
    env: { BROUTE_CACHE: folder.path() },
  });
  assert.deepEqual(checksumsIn(stdout), ["678"]);
});

Deno.test("slow: a cache that is purged in mid-run is filled again", async () => {
  using folder = temporary();
  const purger = external(
    folder,
    "own",
    `find "$BROUTE_CACHE" -name '*.mjs' -delete; ${printRow(678)}`,
  );
  const args = [
    "compare",
    UNIFORM_20,
    "--benchmark=2-opt",
    "--seeds=20",
    "--cold",
    "--impl=ts",
    "--external",
    purger,
  ];
  const { stdout } = await brouteOk([...args, "--out", folder.path("out")], {
    env: { BROUTE_CACHE: folder.path("cache") },
  });
  assert.match(stdout, allVerified(6));
});

Deno.test("nothing is run from a cache that others can write to", async () => {
  using folder = temporary();
  const options = { env: { BROUTE_CACHE: folder.path() } };
  await brouteOk([...RUN, "--impl=ts"], options);
  folder.write(`${readdirSync(folder.path())[0]}/worker.mjs`, "Deno.exit(9)");
  assert.equal((await broute([...RUN, "--impl=ts"], options)).code, 1);
  Deno.chmodSync(folder.path(), 0o777);
  await brouteOk([...RUN, "--impl=ts"], options);
});

testNeeding(
  programs("javac"),
  "slow: Java runs in the C locale with an accent in the cache's path",
  async () => {
    using folder = temporary();
    const { stdout } = await brouteOk([...RUN, "--impl=java"], {
      env: { LC_ALL: "C", BROUTE_CACHE: folder.path("données") },
    });
    assert.deepEqual(checksumsIn(stdout), ["678"]);
  },
);

testNeeding(
  programs("javac"),
  "slow: Java runs in the C locale with an accent in the working folder's name",
  async () => {
    using folder = temporary();
    Deno.mkdirSync(folder.path("données"));
    const { stdout } = await brouteOk([...RUN, "--impl=java"], {
      cwd: folder.path("données"),
      env: { LC_ALL: "C" },
    });
    assert.deepEqual(checksumsIn(stdout), ["678"]);
  },
);
