import assert from "node:assert/strict";
import { join } from "node:path";
import { findStudies } from "../../../lib/languages/analysis/studies.ts";
import { summarise } from "../../../lib/languages/analysis/summary.ts";
import { benchmarkCharts } from "../../../lib/languages/report/charts/benchmark_charts.ts";
import { Looks } from "../../../lib/languages/report/charts/looks.ts";
import { studyChart } from "../../../lib/languages/report/charts/ratio_charts.ts";
import { makeReport } from "../../../lib/languages/report/report.ts";
import { studySentences } from "../../../lib/languages/report/sentences/study_sentences.ts";
import { assertRefused, brouteOk, temporary } from "../../support/cli.ts";
import { PUBLISHED, PUBLISHED_DATA, records } from "../../support/data.ts";
import { assertClose, curvesOfChart, rowsOfChart } from "../../support/figures.ts";
import { testNeeding } from "../../support/needs.ts";
import { HEADER, lines, setOf } from "../../support/rows.ts";
import { sampleResults } from "../../support/sample_results.ts";

function reportOn(text: string) {
  const set = setOf(text);
  return makeReport([set], [summarise(set)!]);
}

const studiesIn = (page: string) =>
  [...page.matchAll(/id="study-(\w+)"/g)].map((match) => match[1]);

Deno.test("a report has each study and chart, as SVG and PDF", async () => {
  const files = await reportOn(sampleResults(6));
  assert.equal(
    studiesIn(files.get("report.html") as string).join(" "),
    "languages runtimes python matrix arrays pointers labels compilers tuned",
  );
  for (const chart of ["box", "profile", "profile-tuned", "time", "memory"]) {
    assert.match(files.get(`figures/or-opt-${chart}.svg`) as string, /^<svg/);
    const pdf = new TextDecoder("latin1").decode(
      files.get(`figures/or-opt-${chart}.pdf`) as Uint8Array,
    );
    assert.ok(pdf.startsWith("%PDF") && !pdf.includes("/Subtype /Image"));
  }
});

Deno.test("slow: box plots are left out where all instances differ in size", async () => {
  const names = [...(await reportOn(sampleResults(3))).keys()];
  assert.ok(names.includes("figures/lns-profile.svg") && !names.includes("figures/lns-box.svg"));
});

Deno.test("in a profile chart, a timeout is never solved", () => {
  const failure =
    "implementation,benchmark,instance,n,nsolutions,status,cause\nts,lns,i1,20,10,timeout,slow\n";
  const set = setOf(HEADER + lines("cpp", [1, 1]) + lines("ts", [2]), failure);
  const { spec } = benchmarkCharts(summarise(set)!, "lns", new Looks([set])).find(({ id }) =>
    id === "profile"
  )!;
  const points: { series: number; y: number }[] =
    JSON.parse(JSON.stringify(spec)).layer[0].data.values;
  assert.deepEqual([0, 1].map((i) => points.findLast(({ series }) => series === i)!.y), [1, 0.5]);
});

Deno.test("zero times give no Infinity or NaN", async () => {
  const files = await reportOn(HEADER + lines("cpp", [0, 1, 0]) + lines("ts", [0, 0, 1]));
  for (const [name, content] of files) {
    if (typeof content === "string") assert.doesNotMatch(content, /NaN|Infinity|undefined/, name);
  }
});

Deno.test("result sets appear side by side, each relative to its own baseline", async () => {
  using folder = temporary();
  folder.write("laptop/a.csv", HEADER + lines("cpp", [1]) + lines("ts", [2]));
  folder.write("cluster/a.csv", HEADER + lines("cpp", [10]) + lines("ts", [30]));
  const args = [
    "report",
    folder.path("laptop"),
    folder.path("cluster"),
    "--out",
    folder.path("out"),
  ];
  await brouteOk(args);
  const rows = records(folder.read("out/summary.csv")).filter((row) => row.implementation === "ts");
  assert.deepEqual(rows.map(({ set, ratio }) => [set, ratio]), [["laptop", "2"], ["cluster", "3"]]);
  assert.match(folder.read("out/figures/machines.svg"), /laptop[^]*cluster/);
  await assertRefused([...args, "--baseline", "rust"], /Unknown baseline "rust"/);
});

testNeeding(PUBLISHED_DATA, "slow: the results of the paper's programs make a report", async () => {
  using folder = temporary();
  await brouteOk(["report", join(PUBLISHED, "results"), "--out", folder.path()]);
  const page = folder.read("report.html");
  assert.match(page, /relative to c\+\+14/);
  assert.deepEqual(studiesIn(page), ["languages", "matrix", "arrays", "pointers"]);
});

Deno.test("Julia's layouts are a study of their own, under our names and the paper's", () => {
  for (const [square, flat] of [["julia-square", "julia"], ["julia", "julia-flat-matrix"]]) {
    const studies = findStudies(
      summarise(setOf(HEADER + lines("cpp", [1]) + lines(square, [3]) + lines(flat, [2])))!,
    );
    const [{ implementation, ratio }] = studies.find(({ id }) => id === "julia")!.contrasts;
    assert.deepEqual([implementation, ratio.ratio.toFixed(6)], [square, "1.500000"]);
    assert.ok(!studies.some(({ id }) => id === "matrix"));
  }
});

Deno.test("the boxes, the growth and the studies hold the values of the rows", () => {
  const sized = (text: string) =>
    text + text.replaceAll(/,i(\d),20,10,-7,(\d+)/g, ",j$1,40,10,-7,$20");
  const set = setOf(
    HEADER + sized(lines("cpp", [2, 2, 2, 2, 2]) + lines("cpp-nested", [2, 4, 8, 16, 32])),
  );
  const [summary, looks] = [summarise(set)!, new Looks([set])];
  const chart = (id: string) =>
    benchmarkCharts(summary, "lns", looks).find((one) => one.id === id)!;
  for (const { least, lower, median, upper, greatest } of rowsOfChart(chart("box"))) {
    assertClose([least, lower, median, upper, greatest], [1, 2, 4, 8, 16]);
  }
  assertClose(curvesOfChart(chart("time"))["cpp-nested"].flatMap(({ x, y }) => [x, y]), [
    20,
    800,
    40,
    8000,
  ]);
  const study = findStudies(summary).find(({ id }) => id === "matrix")!;
  assertClose(rowsOfChart(studyChart(study, looks)).map(({ value }) => value), [4]);
  assert.match(studySentences(study)[1], /cpp-nested takes 4\.00 [a-z ]* cpp /);
});
