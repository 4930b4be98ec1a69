// Names from result files must stay text in every output.
import assert from "node:assert/strict";
import { brouteOk, succeed, type Temporary, temporary } from "../support/cli.ts";
import { records } from "../support/data.ts";
import { programs, testNeeding } from "../support/needs.ts";
import { HEADER, lines } from "../support/rows.ts";

const NAMES = ["=1+1", "a|b*c*<i>", "\\input{x}", "50%_&#$^~", "[1pt]", "__proto__", "Zürich 東京"];

async function reportOnOddNames(folder: Temporary) {
  const rows = ["lns", "../../escape"].flatMap((benchmark) =>
    ["cpp", ...NAMES].map((name, i) => lines(name, [i + 1, i + 2], { benchmark }))
  );
  await brouteOk([
    "report",
    folder.write("a.csv", HEADER + rows.join("")),
    "--out",
    folder.path("x/out"),
  ]);
}

Deno.test("names stay text in CSV, Markdown and SVG, and steer no path", async () => {
  using folder = temporary();
  await reportOnOddNames(folder);
  const names = records(folder.read("x/out/summary.csv")).map((row) => row.implementation);
  assert.deepEqual(names.slice(0, 8), ["cpp", "'=1+1", ...NAMES.slice(1)]);
  assert.ok(folder.read("x/out/summary.md").includes("| L (a\\|b\\*c\\*\\<i\\>) |"));
  assert.ok(folder.read("x/out/figures/ranking.svg").includes(">L (a|b*c*&lt;i&gt;)<"));
  assert.deepEqual([...Deno.readDirSync(folder.path("x"))].map(({ name }) => name), ["out"]);
  assert.match(
    folder.read("x/out/report.html"),
    /\.\.\/\.\.\/escape: ratio by size.*figures\/benchmark2-box.svg/,
  );
});

testNeeding(
  programs("pdflatex", "pdftotext"),
  "the LaTeX table compiles, and the PDFs hold their text",
  async () => {
    using folder = temporary();
    await reportOnOddNames(folder);
    folder.write(
      "paper.tex",
      "\\documentclass{article}\\usepackage{booktabs}\\begin{document}\\tiny\\input{x/out/summary}\\end{document}",
    );
    const options = { cwd: folder.path() };
    await succeed(["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex"], options);
    const textOf = async (pdf: string) => (await succeed(["pdftotext", pdf, "-"], options)).stdout;
    const [table, chart] = [await textOf("paper.pdf"), await textOf("x/out/figures/ranking.pdf")];
    for (const name of ["=1+1", "\\input{x}", "[1pt]"]) {
      assert.ok(table.includes(name) && chart.includes(name), name);
    }
  },
);
