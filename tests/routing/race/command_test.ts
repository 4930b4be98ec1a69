import assert from "node:assert/strict";
import { fillIn, misspellings, outletOf } from "../../../lib/routing/race/command.ts";
import { secondsOf } from "../../../lib/routing/race/results.ts";
import { waitingRounds } from "../../../lib/routing/race/schedule.ts";
import { changedFile, findSolver } from "../../../lib/routing/race/solvers.ts";
import { temporary } from "../../support/cli.ts";
import { inventedRace } from "../../support/races.ts";

Deno.test("placeholders are filled in, and the shell's own braces are left", () => {
  const values = { instance: "i", solution: "s", folder: "f", seconds: "1.5", seed: "7" };
  assert.equal(
    fillIn("a '{instance}' {seconds}/{seed} {other} ${seed}", values),
    "a 'i' 1.5/7 {other} ${seed}",
  );
});

Deno.test("routes are read from the file, or else the folder, or else the output", () => {
  assert.deepEqual(
    ["a {folder} {solution}", "a {folder}/", "a ${solution}"].map(outletOf),
    ["solution", "folder", "output"],
  );
});

Deno.test("only braces that look like a placeholder are warned of", () => {
  const command = "a {instnace} {Seed} {time} ${seconds} {solution} {a,b} {} ${HOME} awk '{print}'";
  assert.deepEqual(
    misspellings(command).map(({ typed, meant }) => `${typed} ${meant}`),
    ["{instnace} instance", "{Seed} seed", "{time} seconds", "${seconds} seconds"],
  );
});

Deno.test("a solver has the digests of the files that it names, and not of those that it writes", async () => {
  using folder = temporary();
  const [script, settings, out, log] = ["a.py", "b.toml", "out.txt", "c.log"].map((name) =>
    folder.write(name, name)
  );
  const solver = await findSolver(
    "mine",
    `sh '${script}' --config="${settings}" '${log}' >'${out}'`,
  );
  assert.deepEqual(Object.keys(solver.files), ["sh", script, settings]);
  folder.write("out.txt", "more");
  assert.equal(changedFile(solver), undefined);
  folder.write("b.toml", "changed");
  assert.equal(changedFile(solver), settings);
  await assert.rejects(findSolver("mine", "./nowhere {instance}"), /found no command ".\/nowhere"/);
});

Deno.test("the solvers take turns in a shuffled order, and a limit may be for each customer", () => {
  const costs = [Array(30).fill(1000)], { design } = inventedRace({ a: costs, b: costs, c: costs });
  const rounds = waitingRounds(design, () => false);
  assert.deepEqual(
    rounds.map((round) => round.map(({ seed }) => seed)),
    costs[0].map((_, i) => Array(3).fill(i + 1)),
  );
  const orders = new Set(rounds.map((round) => round.map(({ solver }) => solver).join("")));
  assert.deepEqual([...orders].sort(), ["abc", "acb", "bac", "bca", "cab", "cba"]);
  assert.deepEqual(["2.4n", "2.4"].map((limit) => secondsOf(limit, { n: 101 })), [240, 2.4]);
});
