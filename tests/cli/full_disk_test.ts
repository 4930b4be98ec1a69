// Output that cannot be written loses nothing else, and leaves nothing behind.
import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { assertRefused, BROUTE, brouteOk, execute, temporary } from "../support/cli.ts";
import { UNIFORM_20 } from "../support/externals.ts";
import { testNeeding } from "../support/needs.ts";

/** Out to (0, 4), across to (3, 4) and back is 4 + 3 + 5. */
const TRIANGLE = "name,x,y,demand,capacity\nDepot,0,0,0,5\nA,0,4,1,5\nB,3,4,1,5\n";
const SOLVE = ["solve", "in.csv", "--iterations", "100"];
const inShell = (line: string, args: string[], cwd: string) =>
  execute(["sh", "-c", line, "sh", ...BROUTE, ...args], { cwd });

Deno.test("a file that could not be written is not left empty, so the retry works", async () => {
  using folder = temporary();
  folder.write("in.csv", TRIANGLE);
  const args = [...SOLVE, "--out", "a.sol"];
  const full = await inShell('trap "" XFSZ; ulimit -f 0; exec "$@"', args, folder.path());
  assert.match(full.stderr, /Cannot write "a.sol": file too large/);
  assert.match(full.stdout, /^Cost 12$/m);
  assert.deepEqual([full.code, readdirSync(folder.path())], [2, ["in.csv"]]);
  await brouteOk(args, { cwd: folder.path() });
  assert.match(folder.read("a.sol"), /^Cost 12$/m);
});

testNeeding(
  { "/dev/full": existsSync("/dev/full") },
  "files are written when standard output is full",
  async () => {
    using folder = temporary();
    folder.write("in.csv", TRIANGLE);
    for (
      const args of [
        [...SOLVE, "--out", "a.sol", "--plot", "a.svg"],
        [...SOLVE, "--out", "b.sol", "--stream"],
        ["verify", "in.csv", "a.sol", "--plot", "b.svg"],
      ]
    ) {
      const { code, stderr } = await inShell('exec "$@" >/dev/full', args, folder.path());
      assert.deepEqual([code, /standard output": no space left/.test(stderr)], [2, true], stderr);
    }
    for (const name of ["a.sol", "b.sol"]) assert.match(folder.read(name), /^Cost 12$/m);
    for (const name of ["a.svg", "b.svg"]) assert.match(folder.read(name), /<\/svg>/);
  },
);

Deno.test("no command makes a file or a folder named -", async () => {
  using folder = temporary();
  const options = { cwd: folder.path() }, input = folder.write("in.csv", TRIANGLE);
  for (const args of [["generate", "--n", "5"], ["import", input]]) {
    const { stdout } = await brouteOk([...args, "--out", "-"], options);
    assert.equal(stdout, (await brouteOk(args, options)).stdout);
  }
  assert.match((await brouteOk([...SOLVE, "--out", "-"], options)).stdout, /^Cost 12$/m);
  for (const args of [["compare", UNIFORM_20], ["race", input], ["report", input]]) {
    await assertRefused([...args, "--out", "-"], /--out has "-", expected a folder/, options);
  }
  assert.deepEqual(readdirSync(folder.path()), ["in.csv"]);
});
