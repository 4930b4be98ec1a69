// What every paragraph on a method has: its machines, its citations, and its form for LaTeX.
import type { Machine } from "../base/system/machine.ts";
import { distinct } from "../base/text/lists.ts";
import { count } from "../base/text/text.ts";
import { listOf, wrap } from "./format.ts";
import { escapeLatex } from "./latex/text.ts";

export const BIBTEX = `@misc{tricoire2021broute,
  author = {Tricoire, Fabien},
  title = {{BROUTE}: a benchmark suite for the implementation of standard vehicle routing algorithms},
  year = {2021},
  eprint = {2107.13492},
  archivePrefix = {arXiv}
}

@article{christiaens2020sisr,
  author = {Christiaens, Jan and Vanden Berghe, Greet},
  title = {Slack Induction by String Removals for Vehicle Routing Problems},
  journal = {Transportation Science},
  year = {2020}
}
`;

/** The sources that the paragraph names, and their keys in `BIBTEX`. */
export const SOURCES = {
  suite: ["Tricoire (2021)", "tricoire2021broute"],
  solver: ["Christiaens and Vanden Berghe (2020)", "christiaens2020sisr"],
} as const;

export function machineSentence({ machines }: { readonly machines: readonly Machine[] }): string {
  const kinds = machines.map(({ cpu, cores, memoryMegabytes, os }) =>
    `${cpu} (${count(cores, "core")}, ${(memoryMegabytes / 1024).toFixed(0)} GB, ${os})`
  );
  return kinds.length > 0
    ? `The runs were on ${listOf(distinct(kinds))}.`
    : "The machine was not recorded.";
}

/** A paragraph for `\input`, with citations. Versions and paths need loose line breaks. */
export function methodsLatex(paragraph: string): string {
  const text = Object.values(SOURCES).reduce(
    (latex, [name, key]) => latex.replace(name, name.replace(/ \(\d+\)/, `~\\cite{${key}}`)),
    escapeLatex(paragraph),
  );
  return `{\\sloppy\n${wrap(text, 100).join("\n")}\n\\par}\n`;
}
