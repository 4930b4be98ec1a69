import { columns } from "../../report/table.ts";
import { findBuiltIn } from "../../runners/built_in.ts";
import { findExternals } from "../../runners/external.ts";
import { IMPLEMENTATIONS } from "../../runners/implementations.ts";
import { BENCHMARK_NAMES, BENCHMARKS, groupOf } from "../../benchmarks/benchmarks.ts";
import type { Arguments, Command } from "../arguments.ts";
import { print, printTable } from "../terminal.ts";
import { EXIT } from "../verdict.ts";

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
    const rows = await Promise.all(
      IMPLEMENTATIONS.map(async ({ name, track, benchmarks, toolchain }) => {
        const version = (await findBuiltIn(name))?.version ?? `missing: ${toolchain.install}`;
        return [name, track, describeBenchmarks(benchmarks), version];
      }),
    );
    printTable({
      columns: columns("benchmark", "what it does", "group"),
      rows: BENCHMARKS.map((one) => [one.name, one.summary, groupOf(one.name)]),
    });
    print();
    printTable({
      columns: columns("implementation", "track", "benchmarks", "version"),
      rows: [
        ...rows,
        ...externals.map(({ name, track }) => [name, track, "known once run", "known once run"]),
      ],
    });
    return EXIT.fine;
  },
};

function describeBenchmarks(benchmarks: readonly string[]): string {
  const missing = BENCHMARK_NAMES.filter((name) => !benchmarks.includes(name));
  return missing.length === 0
    ? "all"
    : missing.length === 1
    ? `all but ${missing}`
    : benchmarks.join(", ");
}
