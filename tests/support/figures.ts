// Reads the numbers back out of what a report writes, and holds them to expected values.
import assert from "node:assert/strict";
import { summarise } from "../../lib/languages/analysis/summary.ts";
import { loadResultSets } from "../../lib/languages/comparison/folder/result_files.ts";
import { Looks } from "../../lib/languages/report/charts/looks.ts";
import type { Chart } from "../../lib/render/charts/style.ts";

/** Every number in the text must be the next expected one, to the digits that it shows. */
export function assertShows(text: string, expected: number[]) {
  const shown = text.replace(/95\\?% interval|2-opt/g, "").match(/-?\d+(\.\d+)?/g) ?? [];
  assert.equal(shown.length, expected.length, `${text} should show ${expected}`);
  shown.forEach((digits, i) => {
    const slack = 0.5 * 10 ** -(digits.split(".")[1]?.length ?? 0) + 3e-4 * Math.abs(expected[i]);
    assert.ok(Math.abs(Number(digits) - expected[i]) <= slack, `${text} should show ${expected}`);
  });
}

export function assertClose(found: unknown[], expected: number[]) {
  const isClose = found.length === expected.length &&
    found.every((one, i) =>
      Math.abs(Number(one) - expected[i]) <= 3e-4 * Math.abs(expected[i]) + 1e-9
    );
  assert.ok(isClose, `found ${found}, expected ${expected}`);
}

/** The rows of each table, without its header, as one text each. */
export const TABLE_READERS: Record<string, (text: string) => string[][]> = {
  "summary.md": (text) =>
    [...text.matchAll(/^\| ---.*\n((?:\|.*\n)*)/gm)].map(([, body]) =>
      body.trim().split("\n").map((row) => row.replaceAll("|", " "))
    ),
  "summary.tex": (text) =>
    [...text.matchAll(/\\midrule\n([^]*?)\\bottomrule/g)].map(([, body]) =>
      // A heading has the benchmark and the track of the rows below it.
      body.split("\\multicolumn").flatMap((group) =>
        group.split("\n").filter((row) => row.includes("&")).map((row) =>
          `${/textsl\{([^,}]*)/.exec(group)?.[1] ?? ""} ${row}`
            .replace(/\\(textsuperscript|begin|end)\{\w+\}(\[t\]\{@\{\}.@\{\}\})?|&|\\\\/g, " ")
        )
      )
    ),
  "report.html": (text) =>
    [...text.split('id="summary"')[1].split("</section>")[0].matchAll(/<tbody>([^]*?)<\/tbody>/g)]
      .map(([, body]) => body.trim().split("\n").map((row) => row.replace(/<[^>]*>|&#\d+;/g, " "))),
};

/** A row's expected words, in order, and its numbers. */
export type ExpectedRow = [words: string[], numbers: number[]];

export function assertTable(rows: string[], expected: ExpectedRow[]) {
  assert.equal(rows.length, expected.length, rows.join("\n"));
  expected.forEach(([words, numbers], i) => {
    assert.deepEqual(
      rows[i].split(/\s+/).filter((word) => words.includes(word)).slice(0, words.length),
      words,
    );
    assertShows(rows[i], numbers);
  });
}

/** What `report` draws a folder's charts from. */
export function chartInputs(folder: string) {
  const sets = loadResultSets([folder], () => {});
  return { summary: summarise(sets[0])!, looks: new Looks(sets) };
}

const plain = (chart: Chart) => JSON.parse(JSON.stringify(chart.spec));

/** The rows of a chart of dots or boxes, from the top. */
export function rowsOfChart(chart: Chart): Record<string, number | string>[] {
  return plain(chart).vconcat.flatMap((panel: { data: { values: [] } }) => panel.data.values);
}

/** The points of a line chart, by the first word of each line's label. */
export function curvesOfChart(chart: Chart): Record<string, { x: number; y: number }[]> {
  const [points, key] = plain(chart).layer.map((layer: { data: { values: [] } }) =>
    layer.data.values
  );
  return Object.fromEntries(key.map(({ label, series }: { label: string; series: number }) => [
    label.split(" ")[0],
    points.filter((point: { series: number }) => point.series === series),
  ]));
}
