import { existsSync } from "node:fs";
import { isFolder } from "../../base/system/files.ts";
import { InputError } from "../../base/text/errors.ts";
import { count } from "../../base/text/text.ts";
import type { ResultSet } from "../../languages/analysis/result_set.ts";
import { Evidence, evidenceFolder } from "../../languages/comparison/evidence.ts";
import { loadResultSets } from "../../languages/comparison/folder/result_files.ts";
import { checkPort, type PortVerdict } from "../../languages/comparison/port_check.ts";
import {
  checksumVerdict,
  failureSentences,
  wrongChecksums,
} from "../../languages/report/sentences/problems.ts";
import { isFailedRun } from "../../languages/results/rows.ts";
import { findExternals } from "../../languages/runners/external.ts";
import type { Arguments, Command } from "../arguments.ts";
import { EXIT } from "../exit_status.ts";
import { readBenchmarks, readTimeout } from "../languages/plan.ts";
import { differentWorkAdvice } from "../languages/problems.ts";
import { checkRace, raceAmong } from "../routing/race_folder.ts";
import { exitOnSignals } from "../signals.ts";
import { note, print } from "../terminal.ts";

const TIMEOUT = 60;

export const check: Command = {
  name: "check",
  summary: "Check stored checksums or routes again, or test your own implementation",
  details:
    "RESULTS are result files, or folders that `broute compare` wrote.\nIn the folder of a race, the stored routes are judged again.",
  operands: "[RESULTS ...]",
  operandCount: [0, Infinity],
  flags: {
    external: {
      value: "FOLDER",
      help: "test the implementation in this folder on small, tricky instances (repeatable)",
    },
    benchmark: { value: "A,B", help: "with --external: the benchmarks to try (default all)" },
    timeout: {
      value: "SECONDS",
      help: `with --external: how long to wait for each answer (default ${TIMEOUT})`,
    },
    judge: { value: "COMMAND", help: "for a race that had its own judge: the command to use now" },
  },
  example: "broute check --external my-port --benchmark 2-opt,lns",

  run(args: Arguments): number | Promise<number> {
    const { operands } = args;
    if (args.has("external") === (operands.length > 0)) {
      throw new InputError("Cannot run check: expected either RESULTS ... or --external FOLDER");
    }
    const race = raceAmong(operands);
    if (args.has("judge") && !race) {
      throw new InputError("Cannot use --judge without the folder of a race");
    }
    if (args.has("external")) return checkExternals(args);
    const stray = ["benchmark", "timeout"].find((flag) => args.has(flag));
    if (stray) throw new InputError(`Cannot use --${stray} without --external`);
    if (race) return checkRace(race, args.text("judge"));
    const sets = loadResults(operands);
    if (sets.every(({ stored }) => stored.rows.length === 0 && !stored.hasRowsLeftOut)) {
      throw new InputError("Found no rows to check");
    }
    let status: number = EXIT.fine;
    for (const set of sets) {
      const { results, failures, checks, stored } = set;
      const prefix = sets.length > 1 ? `${stored.label}: ` : "";
      const wrong = wrongChecksums(set);
      for (const line of wrong) print(prefix + line, "red");
      for (const line of failureSentences(failures)) note(prefix + line, "yellow");
      if (stored.unfinished) {
        note(`${prefix}Unfinished: ${count(stored.unfinished, "run")} to go.`, "yellow");
      }
      print(prefix + checksumVerdict(results, checks));
      if (wrong.length > 0 || failures.some(isFailedRun)) status = EXIT.wrongOrFailed;
    }
    return status;
  },
};

/** Whoever gives an instance and a solution is looking for another command. */
function loadResults(paths: readonly string[]): ResultSet[] {
  try {
    return loadResultSets(paths, note);
  } catch (error) {
    const isOtherFile = (path: string): boolean =>
      existsSync(path) && !isFolder(path) && !/\.csv$/i.test(path);
    if (!(error instanceof InputError) || !paths.some(isOtherFile)) throw error;
    throw new InputError(
      `${error.message}. \`check\` reads benchmark results. ` +
        "To check routes, use `broute verify INSTANCE SOLUTION`",
    );
  }
}

async function checkExternals(args: Arguments): Promise<number> {
  const runners = findExternals(args.all("external"));
  const benchmarks = readBenchmarks(args, ["all"]);
  const timeout = readTimeout(args) ?? TIMEOUT;
  using _signals = exitOnSignals();
  const notes: string[] = [];
  const evidence = new Evidence(evidenceFolder(), (line) => notes.push(line));
  const statuses = new Set<PortVerdict["status"]>(), failed: string[] = [];
  for (const runner of runners) {
    const failedBefore = failed.length, { failure } = await runner.build();
    if (failure) {
      print(`${runner.name} could not be built: ${failure}`, "red");
      statuses.add("fails");
    }
    for (const benchmark of failure ? [] : benchmarks) {
      const { status, detail } = await checkPort(runner, benchmark, { timeout, evidence });
      statuses.add(status);
      if (status === "fails") failed.push(benchmark.name);
      const words = status === "unsupported"
        ? `does not have ${benchmark.name}`
        : `${status} ${benchmark.name} ${detail}`;
      print(`${runner.name} ${words}`, status === "fails" ? "red" : undefined);
      for (const line of notes.splice(0)) note(line);
    }
    if (failed.length > failedBefore) note(differentWorkAdvice(runner.name));
  }
  if (failed.length > 0) {
    print(`Failed: ${failed.join(", ")}. Each input is beside its repeat.sh.`, "red");
  }
  return statuses.has("passes") && !statuses.has("fails") ? EXIT.fine : EXIT.wrongOrFailed;
}
