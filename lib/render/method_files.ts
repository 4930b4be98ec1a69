// What every paragraph on a method has: its machines, its citations, and its form for LaTeX.
import type { Machine } from "../base/system/machine.ts";
import { type Citation, citedName } from "../base/text/citation.ts";
import { distinct } from "../base/text/lists.ts";
import { count } from "../base/text/text.ts";
import { listOf, wrap } from "./format.ts";
import { escapeLatex } from "./latex/text.ts";

const SUITE: Citation = {
  key: "tricoire2021broute",
  kind: "misc",
  authors: ["Tricoire, Fabien"],
  year: 2021,
  title:
    "{BROUTE}: a benchmark suite for the implementation of standard vehicle routing algorithms",
  fields: { eprint: "2107.13492", archivePrefix: "arXiv" },
};

const SOLVER: Citation = {
  key: "christiaens2020sisr",
  kind: "article",
  authors: ["Christiaens, Jan", "Vanden Berghe, Greet"],
  year: 2020,
  title: "Slack Induction by String Removals for Vehicle Routing Problems",
  fields: { journal: "Transportation Science" },
};

/** The works that any report may name. */
export const SOURCES: Readonly<Record<"suite" | "solver", Citation>> = {
  suite: SUITE,
  solver: SOLVER,
};

export function machineSentence({ machines }: { readonly machines: readonly Machine[] }): string {
  const kinds = machines.map(({ cpu, cores, memoryMegabytes, os }) =>
    `${cpu} (${count(cores, "core")}, ${(memoryMegabytes / 1024).toFixed(0)} GB, ${os})`
  );
  return kinds.length > 0
    ? `The runs were on ${listOf(distinct(kinds))}.`
    : "The machine was not recorded.";
}

/** A paragraph for `\input`, with citations. Versions and paths need loose line breaks. */
export function methodsLatex(paragraph: string, citations: readonly Citation[]): string {
  const text = citations.reduce((latex, citation) => {
    const name = escapeLatex(citedName(citation));
    return latex.replaceAll(name, name.replace(/ \(\d+\)/, `~\\cite{${citation.key}}`));
  }, escapeLatex(paragraph));
  return `{\\sloppy\n${wrap(text, 100).join("\n")}\n\\par}\n`;
}
