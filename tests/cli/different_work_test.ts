// A change of one's own that alters the answers.
import assert from "node:assert/strict";
import { ResultSet } from "../../lib/languages/analysis/result_set.ts";
import { summarise } from "../../lib/languages/analysis/summary.ts";
import { loadResultSets } from "../../lib/languages/comparison/folder/result_files.ts";
import { differentWorkSentences } from "../../lib/languages/report/sentences/different_work.ts";
import { verify } from "../../lib/languages/results/checksums.ts";
import { isResult } from "../../lib/languages/results/rows.ts";
import { assertRefused, broute, brouteOk, temporary } from "../support/cli.ts";
import { records } from "../support/data.ts";
import { UNIFORM_20 } from "../support/externals.ts";
import { verified } from "../support/phrases.ts";
import { HEADER, lines, setOf } from "../support/rows.ts";
import { compareServers, server, steadyRow } from "../support/servers.ts";

const OTHER_ANSWERS = "request.checksum += request.count; request.time /= 4;";
const flat = (text: string) => text.replace(/\s+/g, " ");

Deno.test("different work is timed and labelled, and neither ranked nor a failure", async () => {
  using folder = temporary();
  const args = compareServers(folder, {
    base: "",
    same: "request.time *= 2;",
    mine: OTHER_ANSWERS,
  });
  const wrong = await broute([...args, "--repeat=1"]);
  assert.equal(wrong.code, 1);
  assert.match(wrong.stderr, /If mine is meant to give other answers, .* --different-work mine$/m);
  const marked = [...args, "--different-work=mine"];
  await assertRefused(marked, /it has mine without --different-work/);

  Deno.removeSync(folder.path("out"), { recursive: true });
  const { stdout } = await brouteOk([...marked, "--details"], { hasReport: true });
  // The 20 seeds have the checksum 678, and each adds 1.
  assert.match(stdout, /^mine +2-opt +0\.250 +0\.250 to 0\.250 +698 +678 +uniform-20.txt$/m);
  assert.match(
    flat(stdout),
    new RegExp(`${verified(6).source}, 3 of different work.*neither checked nor ranked: mine\\.`),
  );
  assert.deepEqual(stdout.match(/^external +\w+|^\S+ +mine .*/gm)!.map(flat), [
    "external base",
    "external same",
  ]);
  assert.equal(Number(steadyRow(folder, "mine").ratio), 0.25);
  for (const file of ["results.csv", "steady.csv", "summary.csv"]) {
    const own = records(folder.read(`out/${file}`)).filter((row) => row.implementation === "mine");
    assert.deepEqual([...new Set(own.map(({ track }) => track))], ["different-work"], file);
  }
  for (const file of ["report.html", "summary.md", "summary.tex", "methods.txt"]) {
    assert.match(folder.read(`out/${file}`), /nor ranked: mine/, file);
  }
  for (const chart of ["ranking", "2-opt-profile"]) {
    assert.doesNotMatch(folder.read(`out/figures/${chart}.svg`), /mine/);
  }
  assert.match(folder.read("out/figures/2-opt-memory.svg"), /mine \[different-work\]/);
  await brouteOk(["check", folder.path("out")]);
  await assertRefused(
    ["report", folder.path("out"), "--out", folder.path("r"), "--baseline=mine"],
    /marked as different work/,
  );
});

Deno.test("slow: different work is no baseline, has no gap, and has no say in who is right", async () => {
  using folder = temporary();
  const externals = ["a", "b"].flatMap((
    name,
  ) => [...server(folder, name, OTHER_ANSWERS), `--different-work=${name}`]);
  const args = [
    UNIFORM_20,
    "--benchmark=sisr",
    "--seeds=2",
    "--seed=5",
    "--impl=ts-node",
    ...externals,
  ];
  const { stdout } = await brouteOk(["run", ...args, "--format=json"]);
  assert.deepEqual(JSON.parse(stdout).map((row: { check: string }) => row.check), [
    "unchecked",
    "different-work",
    "different-work",
  ]);
  await brouteOk(["compare", ...args, "--repeat=1", "--out", folder.path("out")]);
  const { baseline, qualities } = summarise(loadResultSets([folder.path("out")], () => {})[0])!;
  assert.deepEqual([baseline, qualities[0].descents.map((one) => one.implementation)], ["ts-node", [
    "ts-node",
  ]]);
  await assertRefused(
    ["compare", ...args, "--baseline=a"],
    /"a" as the baseline: .* different work/,
  );
  await assertRefused(
    ["run", ...args, "--different-work=ts"],
    /"ts" as different work: it is not an external .* a or b/,
  );
});

Deno.test("the command that init prints has the original as its baseline", async () => {
  using folder = temporary();
  const { stdout } = await brouteOk(["init", "mine", "--from", "TS-NODE@node  --no-opt"], {
    cwd: folder.path(),
  });
  const flags = /broute compare (.*)/.exec(stdout)![1].match(/'.*?'|\S+/g)!.map((word) =>
    word.replaceAll("'", "")
  );
  assert.equal(flags.at(-2), "--baseline");
  folder.write("mine/build.sh", "");
  await brouteOk(["compare", UNIFORM_20, ...flags, "--dry-run"], { cwd: folder.path() });
});

Deno.test("slow: where the baseline is wrong, the whole summary names the one that takes its place", async () => {
  using folder = temporary();
  const { code, stdout } = await broute([
    ...[
      "compare",
      UNIFORM_20,
      "--benchmark=2-opt",
      "--impl=ts-node",
      "--repeat=1",
      "--out",
      folder.path("out"),
    ],
    ...server(folder, "mine", OTHER_ANSWERS),
    "--baseline=mine",
  ]);
  assert.equal(code, 1);
  assert.match(
    flat(stdout),
    /relative to TypeScript \(node .* TypeScript ts-node 1 .* relative to ts-node, since mine /,
  );
  const references = flat(stdout).match(/(?<=relative to |baseline )[\w-]+/g);
  assert.deepEqual(references, ["TypeScript", "ts-node"]);
  assert.equal(steadyRow(folder, "ts-node").baseline, "ts-node");
});

Deno.test("different work is said to have other answers only where its checksums differ", () => {
  const said = (checksum: number) => {
    const { stored: { rows } } = setOf(
      HEADER + lines("cpp", [1]) + lines("mine", [2], { checksum }),
    );
    const marked = rows.map((row) =>
      row.implementation === "mine" ? { ...row, track: "different-work" } : row
    );
    const set = new ResultSet(
      { label: "", rows: marked, machines: [] },
      verify(marked.filter(isResult)),
    );
    return differentWorkSentences(summarise(set)!)[0];
  };
  assert.match(said(5), /mine\. With other answers/);
  assert.match(said(-7), /mine\. So far, the checksums are the same as those of cpp\.$/);
});
