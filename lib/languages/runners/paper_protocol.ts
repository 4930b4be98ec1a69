// The protocol of the paper's programs: run_benchmark.sh DIR BENCHMARK prints a row for each file.
import { join } from "node:path";
import { linesOf, tellingLine } from "../../base/system/exit.ts";
import { makeFolder, removeQuietly, writeWhole } from "../../base/system/files.ts";
import { type Finished, runProcess } from "../../base/system/process.ts";
import { scratchFolder } from "../../base/system/scratch.ts";
import { plainField } from "../../base/text/csv.ts";
import { parseDecimal } from "../../base/text/text.ts";
import { formatInstance } from "../../problem/formats/broute.ts";
import { type SeedRange, withSeeds } from "../../problem/instance.ts";
import { runtimeSettings } from "../ports/settings.ts";
import { failureOf, garbage, MOST_AMOUNT } from "./failures.ts";
import type { Program } from "./protocol.ts";
import type { Failure, Job, Outcome, Server, Transcript } from "./runner.ts";
import { isRuntimeLog } from "./runtime_log.ts";
import { readStaged } from "./staging.ts";

/** Runs the script afresh for each request, on a file that holds just those seeds. */
export class ScriptServer implements Server {
  transcript: Transcript | undefined;

  constructor(
    readonly job: Job,
    readonly findScript: () => Promise<Omit<Program, "input"> | Failure>,
  ) {}

  async solve(seeds: SeedRange, timeout?: number): Promise<Outcome> {
    const { instance, benchmark, pinning = [] } = this.job;
    const script = await this.findScript();
    if ("status" in script) return script;
    // The last input stays, to be kept if it went wrong. Each request has a folder of its own.
    if (this.transcript) removeQuietly(this.transcript.input);
    const input = join(scratchFolder(), crypto.randomUUID());
    const file = join(
      input,
      instance.name.replace(/[^\w=.+-]|^[.-]/g, "_").replace(/(\.txt)?$/, ".txt"),
    );
    makeFolder(input);
    writeWhole(file, formatInstance(withSeeds(readStaged(instance), seeds)));
    const command = [...script.command, input, benchmark];
    const { cwd, env } = script;
    const finished = await runProcess([...pinning, ...command], { cwd, env, timeout });
    this.transcript = { ...script, command, input, stderr: finished.stderr };
    return failureOf(finished, timeout) ?? readRow(finished, this.job, seeds.count);
  }

  close(): Promise<void> {
    return Promise.resolve();
  }
}

function readRow(finished: Finished, { benchmark, instance }: Job, count: number): Outcome {
  const lines = linesOf(finished.stdout).filter((line) =>
    !line.startsWith("implementation,") && !isRuntimeLog(line)
  );
  const rows = lines
    .map((line) => line.split(",").map((field) => field.trim()))
    .filter((fields) => fields.length >= 10 && /^-?\d+(\.0*)?$/.test(fields.at(-2)!));
  const message = lines.find((line) => line.split(",").length < 10);
  if (lines.length === 0) {
    return { status: "unsupported", cause: tellingLine(finished) ?? "it printed no row" };
  }
  if (rows.length !== 1) return garbage(finished.stdout, "one row of ten fields");

  // Counting from the end allows for commas in the version.
  const [, language, matrix, ...rest] = rows[0];
  const [rowBenchmark, , n, seeds, checksumText, timeText] = rest.splice(-6);
  const checksum = BigInt(checksumText.split(".")[0]);
  const time = parseDecimal(timeText);
  if (checksum === 0n && message) return { status: "unsupported", cause: message.slice(0, 300) };
  const isForThisJob = rowBenchmark.toLowerCase() === benchmark.toLowerCase() &&
    Number(n) === instance.n && Number(seeds) === count;
  if (!isForThisJob || !(time >= 0 && time < MOST_AMOUNT)) {
    const expected = `a row for ${benchmark} with n = ${instance.n}, ${count} seeds and a time`;
    return garbage(rows[0].slice(-6).join(","), expected);
  }
  return {
    status: "ok",
    checksum,
    time,
    language: plainField(language),
    matrix: plainField(matrix),
    version: plainField([...rest, ...runtimeSettings()].join(" ")),
  };
}
