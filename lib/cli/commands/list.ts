import { BENCHMARK_NAMES, BENCHMARKS, groupOf } from "../../languages/benchmarks/benchmarks.ts";
import { describeBoundsChecks, UNKNOWN_CHECKS } from "../../languages/runners/bounds_checks.ts";
import { findBuiltIn } from "../../languages/runners/built_in.ts";
import { findExternals } from "../../languages/runners/external.ts";
import { type Implementation, IMPLEMENTATIONS } from "../../languages/runners/implementations.ts";
import { wrap } from "../../render/format.ts";
import { columns } from "../../render/table.ts";
import type { Arguments, Command } from "../arguments.ts";
import { EXIT } from "../exit_status.ts";
import { print, printTable } from "../terminal.ts";

/** With these, the table of implementations fits the width of the page. */
const WIDTH = { page: 100, benchmarks: 18, version: 22 };

const TERMS = [
  "track: like-for-like code takes the same steps in every language, so it shows what a language " +
  "costs. Tuned code may take any short cut that gives the same answers.",
  "bounds checks: whether the inner loops test that each index lies inside its array, which catches " +
  'bugs but takes time. "memory only" stops a program only from leaving its own memory, and ' +
  "\"lists only\" tests Python's lists but not NumPy's arrays.",
];

export const list: Command = {
  name: "list",
  summary: "Show the benchmarks, and the implementations with their versions",
  operands: "",
  operandCount: [0, 0],
  flags: {
    external: { value: "FOLDER", help: "also show the implementations in a folder (repeatable)" },
  },
  example: "CXX=clang++ broute list",

  async run(args: Arguments): Promise<number> {
    const externals = findExternals(args.all("external"));
    const versions = await Promise.all(
      IMPLEMENTATIONS.map(async ({ name }) => (await findBuiltIn(name))?.version),
    );
    printTable({
      columns: columns("benchmark", "what it does", "group"),
      rows: BENCHMARKS.map((one) => [one.name, one.summary, groupOf(one.name)]),
    });
    print();
    printTable({
      columns: columns(
        "implementation",
        "track",
        "benchmarks",
        "language",
        "bounds checks",
        "version",
      ),
      rows: [
        ...IMPLEMENTATIONS.flatMap((one, i) => linesOf(one, versions[i] ?? "missing")),
        ...externals.map((
          { name, track },
        ) => [name, track, "known once run", "", UNKNOWN_CHECKS, "known once run"]),
      ],
    });
    printParagraphs(TERMS);
    printParagraphs(installHints(IMPLEMENTATIONS.filter((_, i) => versions[i] === undefined)));
    return EXIT.fine;
  },
};

/** A long list of benchmarks, or a long version, continues on further lines. */
function linesOf(
  { name, track, benchmarks, language }: Implementation,
  version: string,
): string[][] {
  const cells = [
    [name],
    [track],
    wrap(describeBenchmarks(benchmarks), WIDTH.benchmarks),
    [language],
    [describeBoundsChecks(name, version)],
    wrap(version, WIDTH.version),
  ];
  const length = Math.max(...cells.map((cell) => cell.length));
  return Array.from({ length }, (_, line) => cells.map((cell) => cell[line] ?? ""));
}

function describeBenchmarks(benchmarks: readonly string[]): string {
  const missing = BENCHMARK_NAMES.filter((name) => !benchmarks.includes(name));
  if (missing.length === 0) return "all";
  return missing.length <= 2 ? `all but ${missing.join(" and ")}` : benchmarks.join(", ");
}

function installHints(missing: readonly Implementation[]): string[] {
  return [...Map.groupBy(missing, ({ toolchain }) => toolchain.install)].map(([hint, group]) =>
    `To run ${group.map(({ name }) => name).join(", ")}: ${hint}`
  );
}

function printParagraphs(paragraphs: readonly string[]): void {
  if (paragraphs.length > 0) print();
  for (const paragraph of paragraphs) {
    wrap(paragraph, WIDTH.page - 2).forEach((line, i) => print(i === 0 ? line : `  ${line}`));
  }
}
