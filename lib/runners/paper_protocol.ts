// The protocol of the paper's programs: run_benchmark.sh DIR BENCHMARK prints a row for each file.
import { join } from "node:path";
import { formatInstance } from "../formats/broute.ts";
import { type SeedRange, withSeeds } from "../instance/instance.ts";
import { linesOf, tellingLine } from "../system/exit.ts";
import { makeFolder, removeQuietly, writeWhole } from "../system/files.ts";
import { type Finished, runProcess } from "../system/process.ts";
import { scratchFolder } from "../system/scratch.ts";
import { plainField } from "../text/csv.ts";
import { parseDecimal } from "../text/text.ts";
import { failureOf, garbage } from "./failures.ts";
import type { Program } from "./protocol.ts";
import type { Failure, Job, Outcome, Server } from "./runner.ts";
import { readStaged } from "./staging.ts";

/** Runs the script afresh for each request, on a file that holds just those seeds. */
export function scriptServer(job: Job, findProgram: () => Promise<Program | Failure>): Server {
  const { instance, benchmark, pinning = [] } = job;
  const fileName = instance.name.replace(/[^\w=.+-]|^[.-]/g, "_").replace(/(\.txt)?$/, ".txt");
  return {
    async solve(seeds: SeedRange, timeout?: number): Promise<Outcome> {
      const program = await findProgram();
      if ("status" in program) return program;
      const directory = join(scratchFolder(), crypto.randomUUID());
      try {
        makeFolder(directory);
        writeWhole(
          join(directory, fileName),
          formatInstance(withSeeds(readStaged(instance), seeds)),
        );
        const command = [...pinning, ...program.command, directory, benchmark];
        const finished = await runProcess(command, { cwd: program.cwd, timeout });
        return failureOf(finished, timeout) ?? readRow(finished, job, seeds.count);
      } finally {
        removeQuietly(directory);
      }
    },
    close: () => Promise.resolve(),
  };
}

function readRow(finished: Finished, { benchmark, instance }: Job, count: number): Outcome {
  const lines = linesOf(finished.stdout).filter((line) => !line.startsWith("implementation,"));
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
  if (!isForThisJob || !(time >= 0)) {
    const expected = `a row for ${benchmark} with n = ${instance.n}, ${count} seeds and a time`;
    return garbage(rows[0].slice(-6).join(","), expected);
  }
  return {
    status: "ok",
    checksum,
    time,
    language: plainField(language),
    matrix: plainField(matrix),
    version: plainField(rest.join(" ")),
  };
}
