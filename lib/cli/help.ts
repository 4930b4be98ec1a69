// The text of `broute --help`, and of each command's own.
import { VERSION } from "../campaign/loop/manifest.ts";
import { WIDTH } from "../report/screen/lines.ts";
import { toLines } from "../report/table.ts";
import type { Command } from "./arguments.ts";

const INDENT = "  ";

/** BROUTE's own words. A help text ends with the meaning of those that it uses. */
const TERMS: readonly { term: string; meaning: string }[] = [
  { term: "instance", meaning: "one routing problem: its places and the distances between them" },
  { term: "benchmark", meaning: "one routing algorithm that is timed, such as 2-opt" },
  {
    term: "implementation",
    meaning: "the benchmarks in one language, such as cpp (C++) or ts (TypeScript)",
  },
  {
    term: "seed tour",
    meaning: "a random order of the customers, from which a benchmark starts",
  },
  {
    term: "checksum",
    meaning: "one number that sums up a benchmark's answers, to show that they are the same",
  },
  { term: "baseline", meaning: "the implementation that the others are compared with" },
  {
    term: "launch",
    meaning: "one measurement of one benchmark, with every implementation started afresh",
  },
  {
    term: "cold pass",
    meaning: "a newly started program's first run through the seed tours",
  },
  {
    term: "warm-up",
    meaning: "the time that a program loses after it starts, before it reaches its full speed",
  },
  { term: "steady", meaning: "measured after the program has reached its full speed" },
  {
    term: "interval",
    meaning: "the values between which the true result lies, with 95% confidence",
  },
  {
    term: "default workload",
    meaning: "the random instances that are used when you name no files",
  },
  {
    term: "the paper",
    meaning:
      "Fabien Tricoire's arXiv:2107.13492, which introduced BROUTE and six of its benchmarks",
  },
];

function indented(rows: string[][]): string {
  const table = { columns: [{ title: "" }, { title: "" }], rows };
  return toLines(table, WIDTH - INDENT.length).slice(1).map((line) => `${INDENT}${line}\n`).join(
    "",
  );
}

function termsUsedIn(texts: readonly string[]): string {
  const used = TERMS.filter(({ term }) => texts.some((text) => text.toLowerCase().includes(term)));
  if (used.length === 0) return "";
  return `\nTerms:\n${indented(used.map(({ term, meaning }) => [term, meaning]))}`;
}

export function generalHelp(commands: readonly Command[]): string {
  return `BROUTE ${VERSION} times the same vehicle-routing algorithms in several programming languages.
To see what each language costs on this machine, start with: broute compare

Usage: broute COMMAND [options]

${indented(commands.map(({ name, summary }) => [name, summary]))}${
    termsUsedIn(commands.map(({ summary }) => summary))
  }
broute COMMAND --help shows a command's options and an example. broute --version shows the version.
Exit status: 0 fine, 1 a wrong checksum or a failed run, 2 bad usage or input.
`;
}

export function commandHelp({ name, summary, operands, details, flags, example }: Command): string {
  const rows = Object.entries(flags).map((
    [flag, { value = "", help }],
  ) => [`--${flag} ${value}`, help]);
  const usage = ["broute", name, operands, "[options]"].filter((part) => part).join(" ");
  const opening = details ? `${summary}.\n${details}` : `${summary}.`;
  const terms = termsUsedIn([opening, ...rows.flat()]);
  return `${opening}\n\nUsage: ${usage}\n\n${indented(rows)}${terms}\nExample:\n  ${example}\n`;
}
