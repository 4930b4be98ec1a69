// The files that hold a report's tables.
import { type Explainer, termSentence } from "../base/text/terms.ts";
import { toLatex } from "./latex/tables.ts";
import { escapeLatex } from "./latex/text.ts";
import type { Table } from "./table.ts";

export interface CaptionedTable {
  /** Names its file. It holds nothing from a result file. */
  readonly id: string;
  /** Says what its figures are, and which benchmarks they cover. */
  readonly title: string;
  /** The title, and how to read the figures. */
  readonly caption: string;
  readonly table: Table;
  /** What its marks mean, and what qualifies its figures. In LaTeX the caption is only a comment. */
  readonly legend?: string;
}

/** The caption, with the meaning of the terms that it or its table is the first to use. */
export function explained({ caption, table }: CaptionedTable, explainer: Explainer): string[] {
  const text = [caption, ...table.columns.map(({ title }) => title), ...table.rows.flat()];
  return [caption, ...explainer.newIn(text.join("\n")).map(termSentence)];
}

/** By path. A table too large for one page is in several files, of which the second ends in -part2. */
export function latexFiles(table: CaptionedTable, explainer: Explainer): Map<string, string> {
  const comment = [...explained(table, explainer.forAside()), "Needs booktabs."]
    .map((line) => `% ${escapeLatex(line)}\n`).join("");
  return new Map(
    toLatex(table.table, table.title, table.legend).map((part, i) => [
      `tables/${table.id}${i > 0 ? `-part${i + 1}` : ""}.tex`,
      comment + part,
    ]),
  );
}
