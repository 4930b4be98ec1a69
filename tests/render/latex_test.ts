// LaTeX itself measures each table against the page of a 12 pt A4 article.
import assert from "node:assert/strict";
import { findConversions } from "../../lib/languages/analysis/conversion.ts";
import { summarise } from "../../lib/languages/analysis/summary.ts";
import { explainerFor } from "../../lib/languages/report/glossary.ts";
import { makeReport } from "../../lib/languages/report/report.ts";
import {
  captionedConversion,
  captionedTables,
} from "../../lib/languages/report/tables/captioned_tables.ts";
import { toLatex } from "../../lib/render/latex/tables.ts";
import { columns } from "../../lib/render/table.ts";
import { latexFiles } from "../../lib/render/table_files.ts";
import { succeed, temporary } from "../support/cli.ts";
import { crowd, LONG_NAMES } from "../support/crowd.ts";
import { programs, testNeeding } from "../support/needs.ts";
import { HEADER, lines, setOf } from "../support/rows.ts";

/** In points: three lines of a caption, and the space above it. */
const CAPTION_HEIGHT = 54;
/** The digits of 10 pt type are 8.9 high, and those of 9 pt type are 8. */
const LEAST_DIGIT_HEIGHT = 8.5;

testNeeding(
  programs("pdflatex", "pdftotext"),
  "slow: each table fits the page in type of 10 pt, with every implementation and with long names",
  async () => {
    using folder = temporary();
    const long = crowd({ names: LONG_NAMES, label: LONG_NAMES[1] });
    const odd = setOf(
      HEADER +
        [...LONG_NAMES.slice(0, 3), "notes"].flatMap((benchmark) =>
          ["cpp", ...LONG_NAMES.slice(0, 3)].map((name) =>
            lines(name, [1e-6, 1e9, 3], { benchmark })
          )
        ).join(""),
    );
    const tables = [
      ...[crowd(), long, odd].flatMap((set) => captionedTables(summarise(set)!)),
      ...captionedConversion(findConversions([long, long])[0], 2),
    ];
    const parts = tables.flatMap((table) => [...latexFiles(table, explainerFor([])).values()]);
    const body = parts.map((part, i) => {
      folder.write(`t${i}.tex`, part);
      return `\\sbox0{\\input{t${i}}}\\typeout{SIZE ${i} \\the\\wd0 \\space\\the\\dimexpr\\ht0+\\dp0}` +
        `\\input{t${i}}\\par\n`;
    });
    folder.write(
      "paper.tex",
      "\\documentclass[12pt,a4paper]{article}\\usepackage{booktabs}\\pagestyle{empty}\\begin{document}\n" +
        `\\typeout{PAGE \\the\\textwidth\\space\\the\\textheight}\n${body.join("")}\\end{document}`,
    );
    const options = { cwd: folder.path() };
    const { stdout } = await succeed(
      ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex"],
      options,
    );
    const [width, height] = /PAGE (\S+)pt (\S+)pt/.exec(stdout)!.slice(1).map(Number);
    const sizes = [...stdout.matchAll(/SIZE \d+ (\S+)pt +(\S+)pt/g)];
    assert.equal(sizes.length, parts.length);
    const tooLarge = sizes.filter(([, wide, high]) =>
      Number(wide) > width || Number(high) > height - CAPTION_HEIGHT
    );
    assert.deepEqual(tooLarge.map(([line]) => line), []);
    assert.doesNotMatch(stdout, /Overfull/);

    const words = (await succeed(["pdftotext", "-bbox", "paper.pdf", "-"], options)).stdout;
    const printed = [...words.matchAll(/yMin="(\S+)" xMax="\S+" yMax="(\S+)">(\d+\.\d+)%?</g)];
    assert.ok(
      printed.every(([, top, bottom]) => Number(bottom) - Number(top) > LEAST_DIGIT_HEIGHT),
    );
    const figures = tables.flatMap(({ table }) => table.rows.flat())
      .flatMap((cell) => cell.match(/\d+\.\d+/g) ?? []);
    assert.deepEqual(printed.map((match) => match[3]).sort(), figures.sort());
  },
);

testNeeding(
  programs("pdflatex"),
  "slow: LaTeX breaks a long name to fit the line at hand",
  async () => {
    using folder = temporary();
    const rows = [["a name that is far too long for one column of a paper with two", "1.00"]];
    folder.write("t.tex", toLatex({ columns: columns("solver", "#ratio"), rows }, "Ratios")[0]);
    folder.write(
      "paper.tex",
      "\\documentclass[twocolumn]{article}\\usepackage{booktabs}\\begin{document}\\setlength\\linewidth{150pt}" +
        "\\sbox0{\\input{t}}\\typeout{WIDTH \\the\\wd0}\\usebox0\\end{document}",
    );
    const latex = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex"];
    const { stdout } = await succeed(latex, { cwd: folder.path() });
    assert.ok(Number(/WIDTH (\S+)pt/.exec(stdout)![1]) <= 150);
  },
);

Deno.test("slow: a note keeps to its row, and a row to its heading", () => {
  const [latex, ...rest] = toLatex({
    columns: columns("benchmark", "implementation", "track", "#ratio", "notes"),
    rows: [
      ["lns", "a", "like-for-like", "1.00", "baseline"],
      ["lns", "b", "tuned", "2.00", "not settled"],
      ["split", "a", "like-for-like", "3.00", "baseline"],
    ],
  }, "Ratios");
  assert.deepEqual(rest, []);
  assert.match(
    latex.replaceAll("\\textsuperscript", "^"),
    /lns, like-for-like.*\na\^\{a\} & 1\.00[^]*lns, tuned.*\nb\^\{b\} & 2\.00[^]*split, like-for-like.*\na\^\{a\} & 3\.00[^]*\{a\}\}baseline.*\n.*\{b\}\}not settled/,
  );
});

Deno.test("slow: each table is in a file of its own, which the page links to, and in summary.tex", async () => {
  const set = setOf(HEADER + lines("cpp", [1]) + lines("ts", [2.5]));
  const files = await makeReport([set], [summarise(set)!]);
  const names = [...files.keys()].filter((name) => name.startsWith("tables/"));
  assert.deepEqual(
    names,
    ["cold-ratios", "cold-paper-ranking", "cold-times"].map((id) => `tables/${id}.tex`),
  );
  for (const name of names) {
    assert.ok((files.get("summary.tex") as string).includes(files.get(name) as string), name);
    assert.ok((files.get("report.html") as string).includes(`href="${name}"`), name);
  }
  assert.match(files.get("tables/cold-times.tex") as string, /\(ts\) & 2500 /);
});

testNeeding(
  programs("pdflatex", "bibtex", "pdftotext"),
  "slow: the methods compile, whole and with their citations",
  async () => {
    using folder = temporary();
    const set = crowd({ names: ["cpp", "my_50%_#1"], benchmarks: ["sisr"] });
    const files = await makeReport([set], [summarise(set)!]);
    for (const name of ["methods.tex", "broute.bib"]) folder.write(name, files.get(name)!);
    folder.write(
      "paper.tex",
      "\\documentclass[12pt,a4paper]{article}\\begin{document}\\input{methods}" +
        "\\bibliographystyle{plain}\\bibliography{broute}\\end{document}",
    );
    const options = { cwd: folder.path() };
    const latex = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex"];
    for (const command of [latex, ["bibtex", "paper"], latex]) await succeed(command, options);
    assert.doesNotMatch((await succeed(latex, options)).stdout, /Overfull|undefined/);
    const text = (await succeed(["pdftotext", "paper.pdf", "-"], options)).stdout.replace(
      /\s+/g,
      " ",
    );
    assert.match(text, /Tricoire \[2\].*Berghe \[1\].*50%.#1.*95% Student intervals/);
  },
);
