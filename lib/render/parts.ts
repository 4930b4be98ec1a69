// The figures and tables of a report. Each goes on the page, and into files of its own for papers.
import { bibtexOf, type Citation } from "../base/text/citation.ts";
import type { Explainer } from "../base/text/terms.ts";
import { renderPdf, renderSvg } from "./charts/render.ts";
import type { Chart } from "./charts/style.ts";
import { methodsLatex, SOURCES } from "./method_files.ts";
import { figure, type Fold, LATEX_FILE, links, METHODS_FILES, paragraph } from "./page.ts";
import { toHtml } from "./table.ts";
import { type CaptionedTable, latexFiles } from "./table_files.ts";

/** Contents by relative path. No part of a path comes from a result file. */
export type ReportFiles = Map<string, string | Uint8Array>;

export class ReportParts {
  readonly tables: CaptionedTable[] = [];
  readonly #files: ReportFiles = new Map();
  readonly #latex: string[] = [];

  constructor(readonly explainer: Explainer) {}

  /** Adds a chart's files, and gives its markup. `wide` is for the page alone. */
  async draw(chart: Chart, prefix: string = "", wide?: Chart): Promise<string> {
    const svg = await renderSvg(chart);
    const [svgPath, pdfPath] = ["svg", "pdf"].map((type) => `figures/${prefix}${chart.id}.${type}`);
    this.#files.set(svgPath, svg).set(pdfPath, await renderPdf(svg, chart.title));
    return figure(chart, { svg, wide: wide && await renderSvg(wide) }, [svgPath, pdfPath]);
  }

  /** Adds a table's files, and gives its markup. */
  tabulate(one: CaptionedTable): Fold {
    const own = latexFiles(one, this.explainer);
    for (const [path, content] of own) this.#files.set(path, content);
    this.tables.push(one);
    this.#latex.push(...own.values());
    const notes = one.caption.replace(`${one.title}.`, "").trim();
    const blocks = [paragraph(notes) + toHtml(one.table), `<p>${links([...own.keys()])}</p>`];
    return { label: one.title, blocks };
  }

  /** All the files, with those of some paragraphs on the method, which may name further works. */
  finish(methods: readonly string[], cited: readonly Citation[] = []): ReportFiles {
    const [text, latex, bibtex] = METHODS_FILES, citations = [...Object.values(SOURCES), ...cited];
    return new Map(this.#files)
      .set(LATEX_FILE, this.#latex.join("\\par\\bigskip\n\n"))
      .set(text, methods.map((one) => `${one}\n`).join("\n"))
      .set(latex, methods.map((one) => methodsLatex(one, citations)).join("\n"))
      .set(bibtex, bibtexOf(citations));
  }
}
