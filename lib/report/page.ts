// The frame of the HTML page, and its building blocks. Every function takes text and gives markup.
import type { Chart } from "./charts/style.ts";
import { shorten } from "./format.ts";
import { STYLE } from "./style.generated.ts";
import { escapeHtml } from "./table.ts";
import type { Explainer, Term } from "./terms.ts";

export const PAGE_FILE = "report.html";

const MAX_LIST_ITEMS = 50;

/** Blocks that open on request, and always in print. */
export interface Fold {
  readonly label: string;
  readonly blocks: readonly string[];
}

/** A part of a section that always shows, such as a benchmark's line, and what opens below it. */
export interface Item {
  readonly id: string;
  readonly lead: string;
  /** A term that the lead itself explains. */
  readonly explains?: string;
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

export function figure(
  { title, notes }: Pick<Chart, "title" | "notes">,
  svg: string,
  files: readonly string[],
): string {
  return `<figure><figcaption><b>${escapeHtml(title)}</b></figcaption>` +
    `<div role="img" aria-label="${escapeHtml(title)}">${svg}</div>` +
    `<p class="notes">${escapeHtml(notes.join(" "))} ${links(files)}</p></figure>`;
}

/** The sentences that the page opens with. */
export function opening(sentences: readonly string[]): string {
  return `<p class="opening">${escapeHtml(sentences.join(" "))}</p>`;
}

/** A name in bold, and what is said of it. */
export function named(name: string, text: string): string {
  return `<p><b>${escapeHtml(name)}</b>${text && `: ${escapeHtml(text)}`}</p>`;
}

/** Text to be copied as it is. */
export function verbatim(text: string): string {
  return `<pre>${escapeHtml(text)}</pre>`;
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
  return terms.length > 0 ? `<ul class="terms">${items.join("\n")}</ul>` : "";
}

/** Each block is followed by the meaning of the terms that it is the first to use. */
function render(block: Block, explainer: Explainer): string {
  if (typeof block === "string") return block + definitions(explainer.newIn(textOf(block)));
  if ("label" in block) {
    const inLabel = definitions(explainer.newIn(block.label)), aside = explainer.forAside();
    const content = block.blocks.map((one) => render(one, aside)).join("\n");
    return `<details><summary>${escapeHtml(block.label)}</summary>\n${content}</details>${inLabel}`;
  }
  const terms = explainer.newIn(textOf(block.lead))
    .filter(({ pattern }) => !pattern.test(block.explains ?? ""));
  const fold = block.fold ? render(block.fold, explainer) : "";
  return `<div class="item" id="${block.id}">${block.lead}${definitions(terms)}${fold}</div>`;
}

/** The whole page. It has no script, and its policy lets it load nothing. */
export function page(sections: readonly Section[], explainer: Explainer): string {
  const [answer, ...rest] = sections.map(({ id, title, blocks }) =>
    `<section id="${id}"><h2>${escapeHtml(title)}</h2>\n${
      blocks.map((block) => render(block, explainer)).join("\n")
    }</section>`
  );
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
