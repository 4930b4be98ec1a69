// Draws charts with no browser. This module loads the charting libraries, so it is imported late.
import * as pdfkit from "pdfkit";
import fontFiles from "pdfmake/build/vfs_fonts.js";
import Helvetica from "pdfkit/standard-fonts/Helvetica";
import HelveticaBold from "pdfkit/standard-fonts/HelveticaBold";
import drawSvg from "svg-to-pdfkit";
import * as vega from "vega";
import { compile } from "vega-lite";
import type { Chart } from "./style.ts";

/** Roboto, which has Latin, Greek and Cyrillic letters. A module of it needs no file to be read. */
const FONTS = Object.entries({ regular: "Roboto-Regular.ttf", bold: "Roboto-Medium.ttf" }).map(
  ([name, file]) =>
    [name, Uint8Array.fromBase64((fontFiles as unknown as Record<string, string>)[file])] as const,
);
const OUTSIDE_HELVETICA = /[^\n -~\u00a0-\u00ff]/gu;
const OUTSIDE_ROBOTO =
  /[^\n -~\u00a0-\u017f\u0218-\u021b\u01a0\u01a1\u01af\u01b0\u0384-\u03ce\u0400-\u0513\u1ea0-\u1ef9\u2013-\u2026\u20ac]/gu;

// A bundle has no font files to read, so pdfkit is handed the measures of the page's own font.
pdfkit.registerStdFonts(Helvetica, HelveticaBold);

function makeDocument(options: object = {}): InstanceType<typeof pdfkit.PDFDocument> {
  const document = new pdfkit.PDFDocument({ ...options, font: null });
  for (const [name, bytes] of FONTS) document.registerFont(name, bytes);
  return document;
}

const ruler = makeDocument();

interface TextItem {
  fontSize?: number;
  fontWeight?: string | number;
}

// With no canvas, Vega guesses at widths. The wider of the page's and the PDF's keeps labels whole.
(vega as unknown as { textMetrics: { width: unknown } }).textMetrics.width = (
  { fontWeight, fontSize = 11 }: TextItem,
  text: unknown,
): number => {
  const widthIn = (font: string, missing: RegExp): number =>
    ruler.font(font).fontSize(fontSize).widthOfString(String(text ?? "").replace(missing, "W"));
  const [page, pdf] = fontWeight === "bold" ? ["Helvetica-Bold", "bold"] : ["Helvetica", "regular"];
  return 1.03 * Math.max(widthIn(page, OUTSIDE_HELVETICA), widthIn(pdf, OUTSIDE_ROBOTO));
};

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

/** A one-page vector PDF of the chart's size, at one point to a pixel, with its font embedded. */
export async function renderPdf(svg: string, title: string): Promise<Uint8Array> {
  const size = /viewBox="0 0 ([\d.]+) ([\d.]+)"/.exec(svg)!.slice(1).map(Number);
  const document = makeDocument({
    size,
    margin: 0,
    info: { Title: title, Creator: "BROUTE" },
  });
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const ended = new Promise((resolve) => document.on("end", resolve));
  document.on("data", (chunk: Uint8Array<ArrayBuffer>) => chunks.push(chunk));
  drawSvg(document, svg.normalize().replace(OUTSIDE_ROBOTO, "?"), 0, 0, {
    assumePt: true,
    fontCallback: (_: string, isBold: boolean) => isBold ? "bold" : "regular",
  });
  document.end();
  await ended;
  return await new Blob(chunks).bytes();
}
