// Each way of installing must run the main job, and a Slurm task, away from the checkout.
import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { execute, type Options, succeed, type Temporary, temporary } from "../support/cli.ts";
import { records, ROOT } from "../support/data.ts";
import { UNIFORM_20 } from "../support/externals.ts";
import { programs, testNeeding } from "../support/needs.ts";
import { allVerified, NOT_BUILT } from "../support/phrases.ts";
import { SIX } from "../support/races.ts";
import { SLURM_ENV, untilQueueIsEmpty } from "../support/slurm.ts";

const PATH = `${join(Deno.execPath(), "..")}:${Deno.env.get("PATH")}`;
const deno = (args: string[], cwd = ROOT) => succeed([Deno.execPath(), ...args], { cwd });

async function assertCompares(program: string[], folder: Temporary, options: Options = {}) {
  const inFolder = { ...options, cwd: folder.path() };
  const compare = [...program, "compare", "--benchmark", "lns", "--repeat", "1"];
  const { stdout, stderr } = await succeed([...compare, "--impl", "cpp,ts,ts-tuned"], inFolder);
  assert.doesNotMatch(stderr, NOT_BUILT);
  assert.match(stdout, allVerified(6));
  assert.match(folder.read("results/report.html"), /<svg/);
  assert.ok(folder.read("results/figures/lns-box.pdf").startsWith("%PDF"));
  // A race starts the installed program again, as its own solver.
  await succeed(
    [...program, "race", SIX, "--time", "1", "--grace", "30", "--repeat", "1"],
    inFolder,
  );
  assert.equal(records(folder.read("race/runs.csv"))[0].status, "ok");
  if (!SLURM_ENV.SLURM_CONF) return;

  const submit = [...compare, UNIFORM_20, "--impl", "ts", "--slurm", "--out", "cluster"];
  const onCluster = { ...inFolder, env: { ...options.env, ...SLURM_ENV } };
  await succeed(submit, onCluster);
  await untilQueueIsEmpty();
  await succeed(submit, onCluster);
  assert.equal(records(folder.read("cluster/results.csv"))[0].checksum, "1559028");
}

testNeeding(
  { ...programs("g++"), Linux: Deno.build.os === "linux" },
  "slow: the portable file",
  async (test) => {
    using folder = temporary();
    const file = folder.path("bin/broute");
    await deno(["task", "portable", "--out", file]);
    Deno.mkdirSync(folder.path("home"));
    // A PATH with a compiler and the basic tools, and with no Deno or Node.
    for (
      const tool of "g++ as ld awk id ls mkdir mktemp mv rm tail tar gzip sbatch squeue".split(" ")
    ) {
      const { stdout } = await execute(["sh", "-c", `command -v ${tool}`]);
      if (stdout) Deno.symlinkSync(stdout.trim(), folder.path("bin", tool));
    }
    const withHome = (HOME: string) => ({
      clearEnv: true,
      env: { HOME, PATH: folder.path("bin"), TMPDIR: folder.path() },
    });

    await test.step("unpacks once when many start it at once", async () => {
      const start = () => succeed([file, "--version"], withHome(folder.path("home")));
      for (const { stdout } of await Promise.all(Array.from({ length: 4 }, start))) {
        assert.match(stdout, /^broute \d/);
      }
      const [cache, ...others] = Deno.readDirSync(folder.path("home/.cache/broute"));
      const content = [...Deno.readDirSync(folder.path("home/.cache/broute", cache.name))];
      assert.ok(others.length === 0 && content.every(({ isFile }) => isFile));
    });
    await test.step("never runs what another user could have written", async () => {
      const [name] = readdirSync(folder.path("home/.cache/broute"));
      cpSync(folder.path("home/.cache/broute"), folder.path("open"), { recursive: true });
      folder.write(`open/${name}/cli.js`, 'console.log("planted")');
      const { env } = withHome(folder.path("home"));
      const version = () =>
        succeed([file, "--version"], {
          clearEnv: true,
          env: { ...env, BROUTE_CACHE: folder.path("open") },
        });
      assert.equal((await version()).stdout, "planted\n");
      const exposures = [() => Deno.chmodSync(folder.path("open"), 0o1777), () => {
        Deno.chmodSync(folder.path("open"), 0o700);
        Deno.chownSync(folder.path("open", name), 65534, null);
      }];
      for (const expose of exposures.slice(0, Deno.uid() === 0 ? 2 : 1)) {
        expose();
        const { stdout, stderr } = await version();
        assert.match(stderr + stdout, /another user could write to it\nbroute \d/);
      }
      assert.deepEqual(readdirSync(folder.path("home/.cache")), ["broute"]);
    });
    await test.step("says which glibc it needs", async () => {
      const getconf = folder.write("bin/getconf", "#!/bin/sh\necho glibc 2.17\n", 0o755);
      const { stderr } = await execute([file, "--version"], withHome(folder.path("home")));
      Deno.removeSync(getconf);
      assert.match(stderr, /needs glibc 2.27 or later, and this is glibc 2.17/);
    });
    await test.step("says when it has too few addresses", async () => {
      const limited = ["/bin/sh", "-c", 'ulimit -v 16000000; exec "$0" --version', file];
      const { code, stderr } = await execute(limited, withHome(folder.path("home")));
      assert.match(stderr, /^Cannot start BROUTE: ulimit -v is 16000000 KiB.*unlimited\n$/);
      assert.equal(code, 2);
    });
    // Permissions do not bind root, but nobody can make a folder inside a file.
    await test.step("compares with a home that cannot be written", () =>
      assertCompares([file], folder, withHome(folder.write("no home", ""))));
  },
);

testNeeding(programs("g++", "npm"), "slow: a packed tarball runs the main job", async () => {
  using folder = temporary();
  const { stderr } = await deno(["task", "--quiet", "pack", "--out", folder.path("broute.tgz")]);
  assert.equal(stderr, "");
  folder.write("package.json", '{ "type": "module" }');
  await succeed(["npm", "install", "--no-audit", "--no-fund", "./broute.tgz"], {
    cwd: folder.path(),
  });
  const script =
    'import { lns } from "@broute/cli"; console.log(String(lns([0, 2, 3, 0], [0, 1]).length));';
  assert.equal((await deno(["run", folder.write("use.js", script)], folder.path())).stdout, "5\n");
  const entry = "node_modules/@broute/cli/mod.js", inFolder = { cwd: folder.path() };
  assert.match((await deno(["run", "-A", entry, "--version"], folder.path())).stdout, /^broute/);
  assert.equal((await succeed(["node", "use.js"], inFolder)).stdout, "5\n");
  const onNode = await execute(["node", entry, "list"], inFolder);
  assert.deepEqual([onNode.code, /needs Deno. Run `npx broute`/.test(onNode.stderr)], [2, true]);
  using elsewhere = temporary();
  await assertCompares([folder.path("node_modules/.bin/broute")], elsewhere, { env: { PATH } });

  // A global install has no project above it, whose package.json could lead Deno to node_modules.
  using global = temporary();
  await succeed([
    "npm",
    "install",
    "-g",
    "--prefix",
    global.path("npm"),
    folder.path("broute.tgz"),
  ]);
  await assertCompares([global.path("npm/bin/broute")], global, { env: { PATH } });
});

testNeeding(
  programs("g++", "git", "npm"),
  "slow: installed from a git URL, by npm or from a clone, it runs the main job",
  async () => {
    using folder = temporary();
    // A repository of the files as they are now, whether or not they are committed.
    for (
      const name of [
        "package.json",
        "bin",
        "deno.json",
        "deno.lock",
        "mod.ts",
        "cli.ts",
        "solvers.ts",
        "lib",
      ]
    ) {
      cpSync(join(ROOT, name), folder.path("origin", name), { recursive: true });
    }
    const git = (...args: string[]) =>
      succeed([
        "git",
        "-c",
        "user.name=test",
        "-c",
        "user.email=",
        "-c",
        "commit.gpgsign=false",
        ...args,
      ], { cwd: folder.path("origin") });
    await git("init");
    await git("add", ".");
    await git("commit", "--message", "test");
    await git("clone", `file://${folder.path("origin")}`, folder.path("clone"));
    const install = ["-g", "-A", "--config", "deno.json", "--name", "broute", "cli.ts"];
    await deno(["install", "--root", folder.path(), ...install], folder.path("clone"));
    assert.match(
      (await succeed([folder.path("bin/broute"), "list"], { env: { PATH } })).stdout,
      /^ts-tuned/m,
    );
    await succeed([
      "npm",
      "install",
      "-g",
      "--prefix",
      folder.path("npm"),
      `git+${pathToFileURL(folder.path("origin"))}`,
    ]);
    await assertCompares([folder.path("npm/bin/broute")], folder, { env: { PATH } });

    const lock = "npm/lib/node_modules/@broute/cli/deno.lock";
    folder.write(
      lock,
      folder.read(lock).replaceAll("simple-statistics@8.0.0", "simple-statistics@7.8.8"),
    );
    const unlocked = await execute([folder.path("npm/bin/broute"), "list"], { env: { PATH } });
    assert.match(unlocked.stderr, /lockfile|integrity/i);
    assert.notEqual(unlocked.code, 0);

    const [firstInstall] = /^npm install .*/m.exec(Deno.readTextFileSync(join(ROOT, "README.md")))!;
    await succeed(["sh", "-c", firstInstall], {
      cwd: folder.path("clone"),
      env: { npm_config_prefix: folder.path("linked") },
    });
    assert.match(
      (await succeed([folder.path("linked/bin/broute"), "list"], { env: { PATH } })).stdout,
      /^ts-tuned/m,
    );
  },
);

Deno.test("slow: deno compile embeds the whole program", async () => {
  using folder = temporary();
  // With Deno standing in for the compile runtime, the output is whole but cannot start.
  const options = { cwd: ROOT, env: { DENORT_BIN: Deno.execPath() } };
  await succeed([Deno.execPath(), "task", "compile", "--out", folder.path("broute")], options);
  for (
    const mark of ["class FlowNetwork {", "Roboto-Regular.ttf", "instance-n=20-09.txt", "AGFzbQ"]
  ) {
    await succeed(["grep", "-qaF", mark, folder.path("broute")]);
  }
});

Deno.test(
  "slow: the compiled executable runs the main job [needs the compile runtime: BROUTE_TEST_COMPILE=1]",
  { ignore: !Deno.env.get("BROUTE_TEST_COMPILE") },
  async () => {
    using folder = temporary();
    await deno(["task", "compile", "--out", folder.path("broute")]);
    await assertCompares([folder.path("broute")], folder);
  },
);
