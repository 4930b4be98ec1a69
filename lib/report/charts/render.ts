// Draws charts with no browser. This module loads the charting libraries, so it is imported late.
import * as pdfkit from "pdfkit";
import Helvetica from "pdfkit/standard-fonts/Helvetica";
import HelveticaBold from "pdfkit/standard-fonts/HelveticaBold";
import drawSvg from "svg-to-pdfkit";
import * as vega from "vega";
import { compile } from "vega-lite";
import type { Chart } from "./style.ts";

/** PDF's built-in fonts have these letters only. */
const OUTSIDE_PDF_FONTS = /[^\n -~\u00a0-\u00ff]/gu;

// A bundle has no font files to read, so pdfkit is handed the two that are used.
pdfkit.registerStdFonts(Helvetica, HelveticaBold);
const ruler = new pdfkit.PDFDocument();

interface TextItem {
  fontSize?: number;
  fontWeight?: string | number;
}

// With no canvas, Vega guesses at widths. Helvetica's own keep labels from being clipped.
(vega as unknown as { textMetrics: { width: unknown } }).textMetrics.width = (
  item: TextItem,
  text: unknown,
): number =>
  ruler.font(item.fontWeight === "bold" ? "Helvetica-Bold" : "Helvetica").fontSize(
    item.fontSize ?? 11,
  )
    .widthOfString(String(text ?? "").replace(OUTSIDE_PDF_FONTS, "W")) * 1.03;

export async function renderSvg({ spec }: Chart): Promise<string> {
  const view = new vega.View(vega.parse(compile(spec).spec), { renderer: "none" });
  try {
    // A thousandth of a pixel is enough, and makes the files much smaller.
    const svg = await view.toSVG();
    return svg.replace(/ (d|transform)="[^"]*"/g, (shape) => shape.replace(/(\.\d{3})\d+/g, "$1"));
  } finally {
    view.finalize();
  }
}

/** A one-page vector PDF of the chart's size, at one point to a pixel. */
export async function renderPdf(svg: string, title: string): Promise<Uint8Array> {
  const size = /viewBox="0 0 ([\d.]+) ([\d.]+)"/.exec(svg)!.slice(1).map(Number);
  const document = new pdfkit.PDFDocument({
    size,
    margin: 0,
    info: { Title: title, Creator: "BROUTE" },
  });
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const ended = new Promise((resolve) => document.on("end", resolve));
  document.on("data", (chunk: Uint8Array<ArrayBuffer>) => chunks.push(chunk));
  drawSvg(document, svg.replace(OUTSIDE_PDF_FONTS, "?"), 0, 0, {
    assumePt: true,
    fontCallback: (_: string, isBold: boolean) => isBold ? "Helvetica-Bold" : "Helvetica",
  });
  document.end();
  await ended;
  return await new Blob(chunks).bytes();
}
