// `broute get` through real git, against a repository on the disk that stands for all the sources.
import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { SOURCES } from "../../lib/problem/sets/sources.ts";
import {
  assertRefused,
  brouteOk,
  execute,
  start,
  succeed,
  temporary,
  until,
} from "../support/cli.ts";
import { PUBLISHED, PUBLISHED_DATA, ROOT } from "../support/data.ts";
import { programs, testNeeding } from "../support/needs.ts";

const NEEDS = { ...PUBLISHED_DATA, ...programs("git") };
const published = (path: string) => Deno.readFileSync(join(PUBLISHED, path));
const X = ["X-n101-k25", "X-n200-k36", "X-n303-k21", "X-n513-k21", "X-n1001-k43"];

/** Only the commit differs from a real run, since no other repository can have the real one. */
async function withSource() {
  const dir = temporary();
  const copy = (from: string, to: string) => dir.write(`source/${to}`, published(from));
  for (const name of X.flatMap((name) => [`${name}.vrp`, `${name}.sol`])) {
    copy(`solver/${name}`, `CVRP/${name}`);
  }
  dir.write("source/CVRP/README.md", "About the folder\n");
  dir.write("source/CVRP/XXL/Leuven1.vrp", "of another set\n");
  copy("conventions/E-n30-k3.vrp", "E/Instances/E-n30-k3.vrp");
  copy("conventions/E-n30-k3.sol", "E/Solutions/E-n30-k3.sol");
  for (const name of ["lr104", "lrc201"]) {
    copy(`variants/pairs/${name}.txt`, `instances/LiLim/${name}.txt`);
  }
  copy("variants/pairs/lr104.sol", "best_known_solutions/LiLim/new/lr104.9.txt");
  dir.write("source/best_known_solutions/LiLim/old/lr104.10.txt", "Route 1 : 1\n");
  dir.write("source/best_known_solutions/LiLim/old/lrc201.4.txt", "");
  dir.write(
    "source/tables.csv",
    "clients,instance,routes,distance,url\n100,lr104,9,1013.39,best_known_solutions/LiLim/new/lr104.9.txt\n" +
      "100,lrc201,4,1406.94,best_known_solutions/LiLim/old/lrc201.4.txt\n",
  );
  for (const ending of ["vrp", "sol"]) {
    copy(`windows/C1_10_4.${ending}`, `VRPTW/C1_10_4.${ending}`);
    copy(`variants/prizes/C1_10_4.${ending}`, `PCVRPTW/C1_10_4.${ending}`);
  }
  const redirections = Object.values(SOURCES).map(({ repository }) =>
    `insteadOf = https://github.com/${repository}\n`
  );
  const settings = dir.write(
    "gitconfig",
    `[user]\nname = test\nemail = test@example.org\n[uploadpack]\nallowFilter = true\n` +
      `[url "${pathToFileURL(dir.path("source"))}"]\n${redirections.join("")}`,
  );
  const env = {
    GIT_CONFIG_GLOBAL: settings,
    GIT_CONFIG_NOSYSTEM: "1",
    BROUTE_CACHE: dir.path("cache"),
  };
  const git = (...args: string[]) => succeed(["git", ...args], { cwd: dir.path("source"), env });
  for (const args of [["init", "-q"], ["add", "."], ["commit", "-qm", "all"]]) await git(...args);
  const commit = (await git("rev-parse", "HEAD")).stdout.trim();
  // As on Windows, where git would by default change the files' line endings.
  await git("config", "--global", "core.autocrlf", "true");

  const sources = Object.fromEntries(
    Object.entries(SOURCES).map(([key, one]) => [key, { ...one, commit }]),
  );
  const own = dir.write("sources.js", `export const SOURCES = ${JSON.stringify(sources)};`);
  const { imports } = JSON.parse(Deno.readTextFileSync(join(ROOT, "deno.json")));
  imports[pathToFileURL(join(ROOT, "lib/problem/sets/sources.ts")).href] = pathToFileURL(own).href;
  const config = dir.write(
    "config/deno.json",
    JSON.stringify({ imports, lock: false, unstable: ["npm-lazy-caching"] }),
  );
  Deno.mkdirSync(dir.path("work"));
  const command = [Deno.execPath(), "run", "-A", "--config", config, join(ROOT, "cli.ts"), "get"];
  const options = (more = {}) => ({ cwd: dir.path("work"), env: { ...env, ...more } });
  return {
    ...dir,
    command,
    options,
    get: (args: string[], more = {}) => execute([...command, ...args], options(more)),
    list: (folder = ".") => readdirSync(dir.path("work", folder)).sort(),
  };
}

const filesOf = (names: string[], set: string) =>
  [...names.flatMap((name) => [`${name}.vrp`, `${name}.sol`]), `README-${set}.md`].sort();

testNeeding(
  NEEDS,
  "get fetches a set byte for byte, which verify and race take in silence",
  async () => {
    using source = await withSource();
    const { code, stdout, stderr } = await source.get(["x"], { GIT_DIR: source.path("mine") });
    assert.equal(code, 0, stderr);
    assert.match(stderr, /^Downloading X from https:\/\/github.com\/PyVRP\/Instances\n$/);
    assert.match(stdout, /"X" has 5 instances.*\nCite Uchoa et al. \(2017\)/);
    assert.deepEqual(source.list("X"), filesOf(X, "X"));
    for (const name of source.list("X").slice(1)) {
      assert.deepEqual(Deno.readFileSync(source.path("work/X", name)), published(`solver/${name}`));
    }
    assert.ok(!existsSync(source.path("mine")));
    assert.ok(
      !readdirSync(source.path("cache"), { recursive: true }).some((path) =>
        /Leuven|LiLim/.test(`${path}`)
      ),
    );
    assert.match(
      source.read("work/X/README-X.md"),
      /github.com\/PyVRP[^]*--distance native[^]*Uchoa, E\./,
    );

    const verified = await brouteOk(["verify", "X"], source.options());
    assert.deepEqual([verified.stderr, verified.stdout.split("\n").at(-2)], [
      "",
      "5 solutions: 5 feasible.",
    ]);
    const raced = await brouteOk(["race", "X", "--dry-run"], source.options());
    assert.deepEqual([raced.stdout.slice(0, 7), raced.stderr.includes("README")], [
      "15 runs",
      false,
    ]);

    Deno.removeSync(source.path("source"), { recursive: true });
    const again = await source.get([
      "X",
      "X-N200-K36.vrp",
      "--size",
      "150-600",
      "--sample",
      "1",
      "--out",
      "some",
    ]);
    assert.deepEqual([again.code, again.stderr], [0, ""]);
    assert.deepEqual(source.list("some"), filesOf(["X-n200-k36", "X-n303-k21"], "X"));
    const offline = await source.get(["E"]);
    assert.equal(offline.code, 2);
    assert.match(
      offline.stderr,
      /\nCannot get E: git failed .* by hand at https:\/\/github.com\/vidalt\/CVRPLIB\/tree\/\w+\/E\n$/,
    );
    const noGit = await source.get(["E"], { PATH: source.path("work") });
    assert.match(noGit.stderr, /^Cannot get E: that needs git.* by hand at https:.*\n$/);
    assert.deepEqual(source.list(), ["X", "some"]);
  },
);

testNeeding(
  NEEDS,
  "get takes the record that SINTEF's table names, and says which solutions are wrong",
  async () => {
    using source = await withSource();
    const { stdout, stderr } = await source.get(["li-lim", "E-n30-k3"]);
    assert.deepEqual(
      source.list(),
      ["E-n30-k3.sol", "E-n30-k3.vrp", "Li-Lim", "README-E.md"],
      stderr,
    );
    assert.deepEqual(source.list("Li-Lim"), [
      "README-Li-Lim.md",
      "lr104.sol",
      "lr104.txt",
      "lrc201.txt",
    ]);
    assert.match(stdout, /solution is wrong or missing for E-n30-k3\./);
    assert.match(
      source.read("work/README-E.md"),
      /E-n30-k3.sol: The stated cost is 534, but the routes cost 537/,
    );
    const verified = await brouteOk(["verify", "Li-Lim/lr104.txt"], source.options());
    assert.match(verified.stdout, /Cost +1013.39\nRoutes +9\n/);
    assert.equal(verified.stderr, "");
  },
);

testNeeding(NEEDS, "get replaces no file, and two at once both finish", async () => {
  using source = await withSource();
  const both = await Promise.all([source.get(["X"]), source.get(["X"])]);
  assert.deepEqual(both.map(({ code }) => code), [0, 0], both[0].stderr + both[1].stderr);
  assert.deepEqual(source.list("X"), filesOf(X, "X"));

  source.write("work/own/X-n513-k21.sol", "mine");
  const refused = await source.get(["X", "--out", "own"]);
  assert.match(refused.stderr, /^Cannot write "own\/X-n513-k21.sol": another file has that name/);
  assert.deepEqual([refused.code, source.list("own"), source.read("work/own/X-n513-k21.sol")], [2, [
    "X-n513-k21.sol",
  ], "mine"]);
  const clash = await source.get(["Homberger/C1_10_4", "pcvrptw/c1_10_4", "--out", "both"]);
  assert.match(clash.stderr, /two of the sets have a file of that name/);
  assert.deepEqual(source.list(), ["X", "own"]);
});

testNeeding(NEEDS, "Ctrl-C during a download leaves nothing, and the next get works", async () => {
  using source = await withSource();
  const mark = source.path("waiting");
  const hook = source.write("stall", `#!/bin/sh\ntouch '${mark}'\nsleep 200\n`, 0o755);
  const stalling = source.write(
    "stalling",
    `${source.read("gitconfig")}[uploadpack]\npackObjectsHook = '${hook}'\n`,
  );
  const { child, ended } = start(
    [...source.command, "X"],
    source.options({ GIT_CONFIG_GLOBAL: stalling }),
  );
  await until("git waits", () => existsSync(mark));
  child.kill("SIGINT");
  assert.equal((await ended).code, 130);
  assert.deepEqual([source.list(), readdirSync(source.path("cache"))], [[], []]);
  assert.equal((await source.get(["X"])).code, 0);
  assert.deepEqual(source.list("X"), filesOf(X, "X"));
});

Deno.test("get lists the sets, and refuses what it cannot tell before any download", async () => {
  const { stdout } = await brouteOk(["get"]);
  assert.match(stdout, /^X +a capacity +100 +100 to 1000 +native +Uchoa et al. \(2017\)$/m);
  assert.match(stdout, /^Li-Lim .* 354 .* exact, fewest vehicles +Li and Lim \(2001\)$/m);
  assert.match(stdout, /^HFVRP .* (exact or thousandths|thousandths or exact) /m);
  const options = { env: { GIT_ALLOW_PROTOCOL: "file" } };
  await assertRefused(["get", "PR11A"], /Ask for MDVRPTW\/PR11A or SDVRPTW\/PR11A/, options);
  await assertRefused(["get", "X-n101"], /did you mean "X-n101-k25"/, options);
  await assertRefused(
    ["get", "A", "--size", "500"],
    /no instance has 500 customers. They have 31 to 79/,
    options,
  );
  await assertRefused(["get", "A", "--size", "9-3"], /--size has "9-3", expected/, options);
  await assertRefused(
    ["get", "R101", "--sample", "3"],
    /Cannot use --sample without a set/,
    options,
  );
});
