// What goes from a report into a paper.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { Looks } from "../../../lib/languages/report/charts/looks.ts";
import { IMPLEMENTATIONS } from "../../../lib/languages/runners/implementations.ts";
import { brouteOk, succeed, temporary } from "../../support/cli.ts";
import { external, printRow, UNIFORM_20 } from "../../support/externals.ts";
import { programs, testNeeding } from "../../support/needs.ts";
import { HEADER, lines, setOf } from "../../support/rows.ts";

testNeeding(
  programs("pdffonts", "pdftotext"),
  "a PDF embeds its font, has no title, and shows names in three scripts",
  async () => {
    using folder = temporary();
    const names = ["Dvořák-Łódź", "Αθήνα", "Київ"];
    const results = folder.write(
      "a.csv",
      HEADER + lines("cpp", [1]) + names.map((name) => lines(name, [2])).join(""),
    );
    await brouteOk(["report", results, "--out", folder.path()]);
    const pdf = folder.path("figures/ranking.pdf");
    const fonts = (await succeed(["pdffonts", pdf])).stdout.trim().split("\n").slice(2);
    assert.deepEqual(fonts.map((line) => /Roboto.* yes +yes +yes /.test(line)), [true, true]);
    const { stdout } = await succeed(["pdftotext", pdf, "-"]);
    assert.deepEqual(names.filter((name) => !stdout.includes(name)), []);
    const title = /from a cold start/;
    assert.doesNotMatch(stdout + folder.read("figures/ranking.svg"), title);
    assert.match(folder.read("report.html").match(/<figcaption><b>[^<]*/g)!.join(), title);
  },
);

testNeeding(programs("g++"), "the page says what was measured, and links to the data", async () => {
  using folder = temporary();
  const args = [
    "compare",
    UNIFORM_20,
    "--benchmark=2-opt",
    "--impl=cpp,ts",
    "--seeds=20",
    "--cold",
    "--repeat=1",
  ];
  await brouteOk([...args, "--external", external(folder, "own", printRow(678)), "--out=out"], {
    cwd: folder.path(),
  });
  await brouteOk(["report", "out", "--out=other"], { cwd: folder.path() });
  const { cpu } = JSON.parse(folder.read("out/manifest.json")).machines[0];
  const methods = folder.read("other/methods.txt"), page = folder.read("other/report.html");
  for (
    const fact of [
      cpu,
      "-O3",
      `deno ${Deno.version.deno}`,
      "uniform-20.txt",
      "took 20 seed tours",
      `broute ${args.join(" ")}`,
    ]
  ) {
    assert.ok(methods.includes(fact), fact);
  }
  assert.match(page, /What was measured[^]*External code was supplied[^]*@misc\{tricoire/);
  const files = [...page.matchAll(/<a href="([^#"][^"]*)"/g)].map(([, address]) =>
    decodeURIComponent(address)
  );
  assert.ok(
    files.includes("../out/results.csv") &&
      files.every((file) => existsSync(folder.path("other", file))),
  );
  assert.match(
    folder.read("other/summary.md"),
    /Overall ranking[^]*milliseconds[^]*\| own \| 500 \|/,
  );
  assert.match(folder.read("other/summary.tex"), /Overall ranking/);
  assert.match(
    folder.read("other/figures/ranking.svg"),
    />TypeScript<[^]*>own \[external\]</,
  );
});

Deno.test("an implementation keeps its look, and no two are alike in black and white", () => {
  const looksOf = (names: string[]) =>
    new Looks([setOf(HEADER + names.map((name) => lines(name, [1])).join(""))]);
  const names = [...IMPLEMENTATIONS.map(({ name }) => name), "mine", "yours"], all = looksOf(names);
  for (const name of names) assert.deepEqual(looksOf([name]).of(name), all.of(name));
  assert.equal(
    new Set(names.map((name) => all.of(name).shape + all.of(name).dash)).size,
    names.length,
  );
});

Deno.test("with all four corners, the report says what the language costs and what effort buys", async () => {
  using folder = temporary();
  const rows = Object.entries({ "cpp": 10, "ts": 15, "cpp-tuned": 1, "ts-tuned": 1.25 }).map((
    [name, time],
  ) => lines(name, [time]));
  await brouteOk(["report", folder.write("a.csv", HEADER + rows.join("")), "--out", folder.path()]);
  assert.match(
    folder.read("report.html"),
    /language costs: ts takes 1.50 .* ts-tuned takes 1.25 [^]*effort buys: cpp-tuned is 10.0 .* ts-tuned is 12.0 [^]*--benchmark solver/,
  );
});
