// A race's report in LaTeX and in a browser, with names that are full of markup.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { summariseRace } from "../../../lib/routing/race/analysis/summary.ts";
import { heatCharts } from "../../../lib/routing/race/report/charts.ts";
import { raceCsvFiles } from "../../../lib/routing/race/report/csv_files.ts";
import { makeRaceReport } from "../../../lib/routing/race/report/report.ts";
import { CHROMIUM, launchChromium, MISPLACED_LABELS } from "../../support/browser.ts";
import { succeed, temporary } from "../../support/cli.ts";
import { programs, testNeeding } from "../../support/needs.ts";
import { inventedRace } from "../../support/races.ts";

const NAMES = [
  "<img src=x onerror=alert(1)>",
  "\\input{x} 50%_&",
  "=1+1",
  "a solver with a very long name indeed",
];

/** Four solvers on 60 instances with two limits. One prints as it goes, and one fails now and then. */
function largeRace() {
  const resultsOf = (place: number) =>
    Array.from({ length: 60 }, (_, i) =>
      ["10", "10", "2.4n"].map((limit, seed) => {
        const cost = 4_000_000 + 1000 * ((7 * i + 3 * seed) % 11 + place);
        if (place === 1 && i % 20 === 0) {
          return { limit, status: "crashed", cause: NAMES[0] } as const;
        }
        return {
          limit,
          cost,
          improvements: place === 0 ? [[0.5, 2 * cost], [4, cost]] as const : undefined,
        };
      }));
  const race = inventedRace(
    Object.fromEntries(NAMES.map((name, i) => [name, resultsOf(i)])),
    (i) => `X_${i}#<b>.vrp`,
  );
  const instances = race.design.instances.map((one, i) => ({
    ...one,
    bestKnown: i % 2 ? 4e6 : undefined,
  }));
  return summariseRace({ ...race, design: { ...race.design, instances } });
}

async function writeReport() {
  const folder = temporary();
  for (const [name, content] of await makeRaceReport(largeRace(), () => "log")) {
    folder.write(name, content);
  }
  return folder;
}

Deno.test("a profile steps up at each instance, and never for one with a failed run", () => {
  const summary = summariseRace(inventedRace({
    a: [[1000, 1000], [1100, 1400], [1000, 1000], [1000, 1000]],
    b: [[1500, 1500], [1000, 1000], [1000, { status: "crashed" }], [1000, 1000]],
  }));
  const { spec } = heatCharts(summary.heats[0], summary).find(({ id }) => id === "profile")!;
  const { values } =
    (spec as unknown as { layer: { data: { values: Record<string, number>[] } }[] }).layer[0].data;
  assert.deepEqual(
    values.map(({ series, x, y }) => [series, x, y]),
    [[0, 0, 0.75], [0, 25, 1], [0, 52.5, 1], [1, 0, 0.5], [1, 50, 0.75], [1, 52.5, 0.75]],
  );
});

Deno.test("a solver's name is no formula in a spreadsheet", () => {
  for (const text of raceCsvFiles(largeRace()).values()) {
    assert.match(text, /^'=1\+1,/m);
    assert.doesNotMatch(text, /^=/m);
  }
});

testNeeding(
  programs("pdflatex", "pdftotext"),
  "slow: a race's tables, figures and method fit a paper",
  async () => {
    using folder = await writeReport();
    // The table is too wide for a page, and no part has half of a solver.
    const headers = folder.read("summary.tex").match(/(?<=\\toprule\n)instance.*/g)!;
    assert.ok(headers.some((header) => header.match(/mean/g)!.length < NAMES.length));
    for (const header of headers) {
      assert.equal(header.match(/mean/g)!.length, header.match(/best(?!.{1,2}known)/g)!.length);
    }
    const figures = [...Deno.readDirSync(folder.path("figures"))].map(({ name }) => name).filter((
      name,
    ) => name.endsWith(".pdf"));
    assert.equal(figures.length, 2 * 3 + 1);
    folder.write(
      "paper.tex",
      "\\documentclass[12pt,a4paper]{article}\\usepackage{booktabs,graphicx}\\begin{document}\\input{methods}\\input{summary}\n" +
        figures.map((name) =>
          `\\par\\noindent\\includegraphics[width=\\linewidth]{figures/${name}}`
        ).join("\n") +
        "\\end{document}",
    );
    const options = { cwd: folder.path() };
    const { stdout } = await succeed([
      "pdflatex",
      "-interaction=nonstopmode",
      "-halt-on-error",
      "paper.tex",
    ], options);
    assert.doesNotMatch(stdout, /Overfull/);
    const { stdout: text } = await succeed(["pdftotext", "paper.pdf", "-"], options);
    for (
      const words of [
        "Wilcoxon",
        "has no best known solution",
        "failed in 2 of 2 runs",
        "4001500.0",
      ]
    ) {
      assert.ok(text.replace(/\s+/g, " ").includes(words), words);
    }
  },
);

testNeeding(CHROMIUM, "slow: a race's page shows names as text, wide and narrow", async () => {
  using folder = await writeReport();
  await using browser = await launchChromium();
  for (const width of [1280, 390]) {
    const page = await browser.newPage({ viewport: { width, height: 800 } });
    await page.goto(pathToFileURL(folder.path("report.html")).href);
    assert.equal(await page.locator("img, td:first-child b").count(), 0);
    assert.equal(await page.locator("figure svg:visible").count(), 7);
    assert.ok((await page.locator("#answer").innerText()).includes(NAMES[0]));
    assert.deepEqual(await page.evaluate(MISPLACED_LABELS), []);
    assert.equal(await page.evaluate("document.documentElement.scrollWidth"), width);
  }
});
