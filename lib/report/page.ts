// The frame of the HTML page, and its building blocks. Every function takes text and gives markup.
import type { Chart } from "./charts/style.ts";
import { STYLE } from "./style.generated.ts";
import { escapeHtml } from "./table.ts";

const MAX_LIST_ITEMS = 50;

export interface Section {
  readonly id: string;
  readonly title: string;
  readonly blocks: readonly string[];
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
  return `<figure><figcaption><b>${escapeHtml(title)}.</b> ${escapeHtml(notes.join(" "))} ${
    links(files)
  }</figcaption>` +
    `<div role="img" aria-label="${escapeHtml(title)}">${svg}</div></figure>`;
}

/** Text to be copied as it is. */
export function verbatim(text: string): string {
  return `<pre>${escapeHtml(text)}</pre>`;
}

/** Blocks side by side where there is room. */
export function grid(blocks: readonly string[]): string {
  return `<div class="grid">${blocks.map((block) => `<div>${block}</div>`).join("\n")}</div>`;
}

/** The whole page. It has no script, and its policy lets it load nothing. */
export function page(sections: readonly Section[]): string {
  const [answer, ...rest] = sections.map(({ id, title, blocks }) =>
    `<section id="${id}"><h2>${escapeHtml(title)}</h2>\n${blocks.join("\n")}</section>`
  );
  const contents = sections.slice(1).map(({ id, title }) =>
    `<a href="#${id}">${escapeHtml(title.slice(0, 44))}</a>`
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
<footer><p>The benchmarks are those of Fabien Tricoire's BROUTE, arXiv 2107.13492.</p></footer>
</body>
</html>
`;
}
