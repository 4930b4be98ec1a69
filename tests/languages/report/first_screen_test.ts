// The page as a reader meets it, with every implementation.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { findStudies } from "../../../lib/languages/analysis/studies.ts";
import { summarise } from "../../../lib/languages/analysis/summary.ts";
import { findBenchmark } from "../../../lib/languages/benchmarks/benchmarks.ts";
import { NamedLooks } from "../../../lib/languages/report/charts/looks.ts";
import { rankingCharts } from "../../../lib/languages/report/charts/ranking_charts.ts";
import { explainerFor } from "../../../lib/languages/report/glossary.ts";
import { makeReport } from "../../../lib/languages/report/report.ts";
import { answerSentences } from "../../../lib/languages/report/sentences/answer.ts";
import { studySentences } from "../../../lib/languages/report/sentences/study_sentences.ts";
import { captionedTables } from "../../../lib/languages/report/tables/captioned_tables.ts";
import { PYTHON_STUDY, pythonWaysTable } from "../../../lib/languages/report/tables/python_ways.ts";
import { page as toPage, paragraph } from "../../../lib/render/page.ts";
import { CHROMIUM, launchChromium } from "../../support/browser.ts";
import { succeed, temporary } from "../../support/cli.ts";
import { crowd } from "../../support/crowd.ts";
import { assertClose, rowsOfChart } from "../../support/figures.ts";
import { invented } from "../../support/invented.ts";
import { programs, testNeeding } from "../../support/needs.ts";
import { HEADER, lines, setOf } from "../../support/rows.ts";

const BENCHMARKS = ["sisr", "2-opt", "espprc"];

testNeeding(
  { ...CHROMIUM, ...programs("pdftotext") },
  "slow: the page opens with the answer, keeps the details closed, and prints them all",
  async (test) => {
    using folder = temporary();
    const set = crowd({ benchmarks: BENCHMARKS }), summary = summarise(set)!;
    const html = (await makeReport([set], [summary])).get("report.html") as string;
    await using browser = await launchChromium();
    const page = await browser.newPage({
      viewport: { width: 1200, height: 800 },
      javaScriptEnabled: false,
    });
    await page.goto(pathToFileURL(folder.write("report.html", html)).href);

    await test.step("the first screenful", async () => {
      assert.equal(await page.locator(".opening").innerText(), answerSentences(summary).join(" "));
      const charts = await page.locator("#answer svg:visible").all();
      const { width } = (await charts[0].boundingBox())!;
      assert.deepEqual([charts.length, width], [
        2,
        (await page.locator("#answer").boundingBox())!.width,
      ]);
      assert.match(await page.locator("#answer table").innerText(), /^Go\t1\.60\t.*\tv1\t/m);
      assert.equal(await page.locator("dfn:visible").count(), 0);
      const rows = rowsOfChart(rankingCharts(summary, new NamedLooks([set], [set]))[0]);
      const marks = await charts[0].locator(".mark-symbol path").all();
      const [rust, go] = await Promise.all(
        [/^Rust( \(rust\))?$/, /^Go$/].map((name) =>
          marks[rows.findIndex(({ label }) => name.test(`${label}`))].boundingBox()
        ),
      );
      assert.ok(go!.x - rust!.x > 50, `1.1 and 1.6 are ${go!.x - rust!.x} px apart`);
    });

    await test.step("in print", async () => {
      assert.equal(await page.locator("details[open]").count(), 0);
      await page.pdf({ path: folder.path("page.pdf"), format: "A4" });
      const { stdout } = await succeed(["pdftotext", "-raw", folder.path("page.pdf"), "-"]);
      const letters = (text: string) => text.normalize("NFKC").replace(/\s/g, "");
      const printed = letters(stdout);
      const texts = await page.locator("details :is(figcaption, text, td, p)").allTextContents();
      assert.ok(texts.includes("espprc: peak memory") && texts.includes("5.00 times as fast"));
      assert.deepEqual(texts.filter((text) => !printed.includes(letters(text))), []);
    });

    await test.step("a benchmark's charts, on request", async () => {
      for (const name of BENCHMARKS) {
        const item = page.locator(`[id="${name}"]`), chart = item.locator("svg").first();
        assert.ok((await item.innerText()).includes(findBenchmark(name)!.summary));
        assert.ok(!await chart.isVisible());
        await item.locator("summary").click();
        assert.ok(await chart.isVisible());
      }
    });

    await test.step("each study's answer, with its chart closed", async () => {
      for (const study of findStudies(summary)) {
        const shown = await page.locator(`#study-${study.id}`).innerText();
        const answers = study.id === PYTHON_STUDY
          ? pythonWaysTable(study).table.rows.flat()
          : studySentences(study);
        assert.deepEqual(answers.filter((one) => !shown.includes(one)), []);
      }
    });
  },
);

Deno.test("tuned code reads as a speed, in the ranking and in the tables", () => {
  const set = crowd(), summary = summarise(set)!;
  const [solver, ...others] = rankingCharts(summary, new NamedLooks([set], [set]));
  assert.deepEqual([solver, ...others].map(({ id }) => id), [
    "ranking",
    "ranking-paper",
    "ranking-modern",
  ]);
  const tuned = rowsOfChart(solver).find(({ label }) => label === "tuned C++")!;
  // Three launches lie 2% apart, and Student's factor for them is 4.303.
  const margin = 1.02 ** (4.303 / Math.sqrt(3));
  assertClose([tuned.value, tuned.low, tuned.high], [5, 5 / margin, 5 * margin]);
  assert.equal(tuned.text, "5.00 times as fast");
  const row = captionedTables(summary)[0].table.rows.find(([, name]) => name === "tuned C++")!;
  assert.deepEqual(row.slice(3, 6), ["5.00 times as fast", "4.76 to 5.25", "4.90 to 5.10"]);
});

Deno.test("a ranking names its benchmarks, and those that a row lacks", () => {
  const set = setOf(
    HEADER + lines("cpp", [1]) + lines("ts", [2]) + lines("go", [3]) +
      ["cpp", "ts"].map((name) => lines(name, [1], { benchmark: "maxflow" })).join(""),
  );
  const [chart] = rankingCharts(summarise(set)!, new NamedLooks([set], [set]));
  assert.deepEqual((chart.spec.title as { text: string[] }).text, ["On lns and maxflow"]);
  assert.equal(rowsOfChart(chart).at(-1)!.label, "L (go) *");
  assert.ok(chart.notes.includes("* L (go): only lns."));
});

Deno.test("a wrong checksum and a caution show with nothing opened", async () => {
  const set = setOf(
    HEADER + lines("cpp", [1]) + lines("ts", [2]) + lines("go", [2], { checksum: 5 }),
  );
  const html = (await makeReport([set], [summarise(set)!])).get("report.html") as string;
  assert.match(html.split("<details>")[0], /Wrong checksum: go gave 5[^]*No run was repeated/);
});

Deno.test("a term is explained in the first section that uses it, folded away", () => {
  const sections = [["One launch."], ["A launch has a gap on lns."]].map((texts, i) => ({
    ...{ id: `s${i}`, title: "A" },
    blocks: texts.map((text) => paragraph(text)),
  }));
  assert.deepEqual(
    toPage(sections, explainerFor(["lns"])).match(/(?<=<dfn>)\w+|<\/?details>/g),
    ["<details>", "launch", "</details>", "<details>", "gap", "lns", "</details>"],
  );
});

Deno.test("the top of the page names the instance, the machine and the date", async () => {
  const machine = { cpu: "Z80", cores: 2, started: "1999-12-31T10:00:00Z", load: 0, jobs: 1 };
  const summary = invented({ cpp: 1, ts: 2 }, ["lns"], {
    machines: [machine as never],
    unfinished: 1,
  });
  const html = (await makeReport([summary.set], [summary])).get("report.html") as string;
  assert.equal(
    /<p class="facts">(.*?)<\/p><p class="opening">/.exec(html)![1],
    "i60, with 60 places · Z80, 2 cores · 1999-12-31 · unfinished",
  );
});
