// No command replaces a file that BROUTE did not write for the same result.
import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { saveReport } from "../../lib/cli/report_files.ts";
import { assertRefused, broute, brouteOk, type Temporary, temporary } from "../support/cli.ts";
import { DATA } from "../support/data.ts";
import { UNIFORM_20 } from "../support/externals.ts";
import { lineInstance, lineRoutes } from "../support/races.ts";

const contentsOf = (folder: Temporary) =>
  Object.fromEntries(
    readdirSync(folder.path(), { recursive: true, encoding: "utf8" })
      .filter((name) => /\w\.\w+$/.test(name) && !name.includes(".broute"))
      .map((name) => [name, folder.read(name)]),
  );

function save(folder: Temporary, files: object, { source = "a.csv", mayReplace = false } = {}) {
  const target = { folder: folder.path(), sources: [source], hasPage: true, dataFiles: [] };
  saveReport({ ...target, mayReplace }, new Map(Object.entries(files)));
}

Deno.test("a new report replaces the old one's files, and leaves a user's own and edited ones", () => {
  using folder = temporary();
  for (const name of ["tables/mine.tex", "report.html.part"]) folder.write(name, "mine");
  save(folder, { "report.html": "1", "tables/old.tex": "1", "tables/edited.tex": "1" });
  folder.write("tables/edited.tex", "mine");
  save(folder, { "report.html": "2", "tables/new.tex": "2" });
  assert.deepEqual(contentsOf(folder), {
    ...{ "report.html": "2", "tables/new.tex": "2" },
    ...{ "tables/mine.tex": "mine", "tables/edited.tex": "mine", "report.html.part": "mine" },
  });
});

Deno.test("a report that would replace anything else writes nothing, unless it is forced", () => {
  using folder = temporary();
  save(folder, { "report.html": "1", "methods.tex": "1" });
  folder.write("tables/costs.tex", "mine");
  folder.write("methods.tex", "edited");
  const before = contentsOf(folder), page = { "report.html": "2" };
  assert.throws(() => save(folder, { ...page, "tables/costs.tex": "2" }), /costs\.tex.*no record/);
  assert.throws(() => save(folder, { ...page, "methods.tex": "2" }), /methods\.tex.*edited/);
  assert.throws(() => save(folder, page, { source: "b.csv" }), /report\.html.*other results/);
  assert.deepEqual(contentsOf(folder), before);

  save(folder, { ...page, "methods.tex": "2" }, { mayReplace: true });
  assert.equal(folder.read("methods.tex"), "2");
  folder.write("methods.tex", "edited");
  assert.throws(() => save(folder, { ...page, "methods.tex": "3" }), /edited/);
});

Deno.test("slow: race, compare and report refuse a user's files before they measure", async () => {
  using folder = temporary();
  const options = { cwd: folder.path(), hasReport: true };
  folder.write("a.vrp", lineInstance(5));
  folder.write("best", lineRoutes(0, 5));
  const race = ["race", "a.vrp", "--repeat=1", "--solver", "x=touch ran; cat best # {instance}"];
  const compare = ["compare", UNIFORM_20, "--impl=ts", "--benchmark=lns", "--cold", "--repeat=1"];
  const report = ["report", join(DATA, "race-v2")];
  const cases = [
    ...["methods.tex", "runs.csv", "runs.jsonl", "instances/a.vrp"].map((name) => [race, name]),
    ...["report.html", "summary.md", "launches.jsonl"].map((name) => [compare, name]),
    ...["tables/costs.tex", "race.csv"].map((name) => [report, name]),
  ] as [string[], string][];
  for (const [i, [args, name]] of cases.entries()) {
    folder.write(`${i}/${name}`, "mine");
    const { code, stderr } = await broute([...args, "--out", `${i}`], options);
    assert.deepEqual([code, stderr.includes(`"${i}/${name}"`), folder.read(`${i}/${name}`)], [
      2,
      true,
      "mine",
    ], stderr);
  }
  assert.ok(!readdirSync(folder.path()).includes("ran"));
  await brouteOk([...race, "--out", "0", "--force"], options);
  assert.match(folder.read("0/methods.tex"), /We ran x/);
  await brouteOk([...race, "--out", "0", "--repeat=2"], options);

  // A folder that was stored with no record of its report's files still takes a new report.
  cpSync(join(DATA, "race-v2"), folder.path("stored"), { recursive: true });
  await brouteOk(["report", "stored", "--out", "stored"], options);
  assert.match(folder.read("stored/race.csv"), /verdict/);
});

Deno.test("generate and import replace no other content without --force", async () => {
  using folder = temporary();
  for (const args of [["generate", "--n", "5"], ["import", UNIFORM_20]]) {
    const command = [...args, "--out", folder.write("a.txt", "mine")];
    await assertRefused(command, /a\.txt.*--force/);
    assert.equal(folder.read("a.txt"), "mine");
    await brouteOk([...command, "--force"]);
    assert.equal(folder.read("a.txt"), (await brouteOk(args)).stdout);
    await brouteOk(command);
  }
});
