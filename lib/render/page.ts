// The frame of the HTML page, and its building blocks. Every function takes text and gives markup.
import type { Explainer, Term } from "../base/text/terms.ts";
import type { Chart } from "./charts/style.ts";
import { listOf, shorten } from "./format.ts";
import { STYLE } from "./style.generated.ts";
import { escapeHtml } from "./table.ts";

export const PAGE_FILE = "report.html";
/** Holds all the tables. */
export const LATEX_FILE = "summary.tex";
export const METHODS_FILES = ["methods.txt", "methods.tex", "broute.bib"] as const;

const MAX_LIST_ITEMS = 50;
const MOST_NAMED_TERMS = 8;

/** Blocks that open on request, and always in print. */
export interface Fold {
  readonly label: string;
  readonly blocks: readonly string[];
}

/** A part of a section that always shows, such as a benchmark's line, and what opens below it. */
export interface Item {
  readonly id: string;
  readonly lead: string;
  readonly fold?: Fold;
}

export type Block = string | Fold | Item;

export interface Section {
  readonly id: string;
  readonly title: string;
  readonly blocks: readonly Block[];
}

export function paragraph(text: string, isAlarm: boolean = false): string {
  return `<p${isAlarm ? ' class="alarm"' : ""}>${escapeHtml(text)}</p>`;
}

export function list(items: readonly string[]): string {
  const shown = items.slice(0, MAX_LIST_ITEMS);
  if (items.length > shown.length) {
    shown.push(`And ${items.length - shown.length} more: broute check lists all.`);
  }
  return shown.length > 0
    ? `<ul>${shown.map((item) => `<li>${escapeHtml(item)}</li>`).join("\n")}</ul>`
    : "";
}

/** Links to files by their relative paths. */
export function links(files: readonly string[]): string {
  return files.map((file) => {
    const address = file.split("/").map(encodeURIComponent).join("/");
    return `<a href="${escapeHtml(address)}">${escapeHtml(file.split("/").at(-1)!)}</a>`;
  }).join(" · ");
}

/** `wide` is the same chart at the width of the page. A narrow screen shows the other. */
export function figure(
  { title, notes: caption }: Pick<Chart, "title" | "notes">,
  { svg, wide }: { svg: string; wide?: string },
  files: readonly string[],
): string {
  const pictures = wide ? `<div class="wide">${wide}</div><div class="narrow">${svg}</div>` : svg;
  return `<figure><figcaption><b>${escapeHtml(title)}</b></figcaption>` +
    `<div role="img" aria-label="${escapeHtml(title)}">${pictures}</div>` +
    `<p class="notes">${escapeHtml(caption.join(" "))} ${links(files)}</p></figure>`;
}

/** The sentences that the page opens with. */
export function opening(sentences: readonly string[]): string {
  return `<p class="opening">${escapeHtml(sentences.join(" "))}</p>`;
}

/** What was measured, where and when. */
export function facts(items: readonly string[]): string {
  return `<p class="facts">${escapeHtml(items.join(" · "))}</p>`;
}

/** A name in bold, and what is said of it. */
export function named(name: string, text: string): string {
  return `<p><b>${escapeHtml(name)}</b>${text && `: ${escapeHtml(text)}`}</p>`;
}

/** Text to be copied as it is. */
export function verbatim(text: string): string {
  return `<pre>${escapeHtml(text)}</pre>`;
}

/** Small print under a table. */
export function notes(sentences: readonly string[]): string {
  return sentences.length > 0 ? `<p class="notes">${escapeHtml(sentences.join(" "))}</p>` : "";
}

/** Blocks side by side where there is room. */
export function grid(blocks: readonly string[]): string {
  return `<div class="grid">${blocks.map((block) => `<div>${block}</div>`).join("\n")}</div>`;
}

/** What a reader sees of some markup, in its charts too. */
function textOf(markup: string): string {
  return markup.replace(/<a [^]*?<\/a>|<pre>[^]*?<\/pre>|<[^>]*>/g, " ").replaceAll("&#39;", "'");
}

function definitions(terms: readonly Term[]): string {
  const items = terms.map(({ name, meaning }) =>
    `<li><dfn>${escapeHtml(name)}</dfn>: ${escapeHtml(meaning)}.</li>`
  );
  const label = `What the terms mean: ${listOf(terms.map(({ name }) => name), MOST_NAMED_TERMS)}`;
  return terms.length > 0
    ? render({ label, blocks: [`<ul class="terms">${items.join("\n")}</ul>`] })
    : "";
}

function render(block: Block): string {
  if (typeof block === "string") return block;
  if ("label" in block) {
    return `<details><summary>${escapeHtml(block.label)}</summary>\n${
      block.blocks.join("\n")
    }</details>`;
  }
  return `<div class="item" id="${block.id}">${block.lead}${
    block.fold ? render(block.fold) : ""
  }</div>`;
}

/**
 * The whole page. Each section ends with the terms that it is the first to use, folded away. It has
 * no script, and its policy lets it load nothing.
 */
export function page(sections: readonly Section[], explainer: Explainer): string {
  const [answer, ...rest] = sections.map(({ id, title, blocks }) => {
    const content = blocks.map(render).join("\n"), terms = explainer.newIn(textOf(content));
    return `<section id="${id}"><h2>${escapeHtml(title)}</h2>\n${content}${
      definitions(terms)
    }</section>`;
  });
  const contents = sections.slice(1).map(({ id, title }) =>
    `<a href="#${id}">${escapeHtml(shorten(title, 44))}</a>`
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>BROUTE report</title>
<style>${STYLE}</style>
</head>
<body>
<h1>BROUTE report</h1>
${answer}
<nav aria-label="Contents">${contents.join(" ")}</nav>
${rest.join("\n")}
<footer><p>BROUTE was introduced by Fabien Tricoire, in arXiv 2107.13492.</p></footer>
</body>
</html>
`;
}
