// Implementations that follow the paper's protocol: a folder with run_benchmark.sh DIR BENCHMARK,
// and perhaps build.sh.
import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { decodeInstance } from "../formats/binary.ts";
import { formatInstance } from "../formats/broute.ts";
import { digest } from "../system/cache.ts";
import { removeQuietly } from "../system/files.ts";
import {
  describeExit,
  type Finished,
  linesOf,
  runProcess,
  tellingLine,
} from "../system/process.ts";
import { findProgram, isExecutable, splitWords } from "../system/programs.ts";
import { scratchFolder } from "../system/scratch.ts";
import { plainField } from "../text/csv.ts";
import { InputError, quotePath } from "../text/errors.ts";
import { parseDecimal } from "../text/text.ts";
import { BENCHMARK_NAMES } from "../worker/benchmarks.ts";
import { findImplementation } from "./implementations.ts";
import { failureOf, garbage } from "./protocol.ts";
import type { Failure, Job, Outcome, Runner } from "./runner.ts";

const RUN_SCRIPT = "run_benchmark.sh";
const BUILD_SCRIPT = "build.sh";
/** Files that are code, as opposed to what a build or a run leaves behind. */
const SOURCE_FILE =
  /(^Makefile|\.(sh|[ch](pp|c|xx)?|rs|java|kt|scala|py|jl|go|m?[jt]s|zig|cs|rb|f90|r))$/i;

/** The implementations in some folders, each of which is one or is a checkout that holds several. */
export function findExternals(paths: readonly string[]): Runner[] {
  const names = new Set<string>();
  return [...new Set(paths.flatMap(implementationFolders))].map((folder) => {
    const plain = plainField(basename(folder).replaceAll("@", "_"));
    const stem = findImplementation(plain) || /^(all)?$/i.test(plain) ? `${plain}-external` : plain;
    let name = stem;
    for (let copy = 2; names.has(name); copy++) name = `${stem}-${copy}`;
    names.add(name);
    return externalRunner(name, folder, true);
  });
}

function implementationFolders(path: string): string[] {
  const root = resolve(path);
  const failed = `Cannot use ${quotePath(path)} as an external implementation`;
  if (!existsSync(root) || !Deno.statSync(root).isDirectory) {
    throw new InputError(`${failed}: there is no such folder`);
  }
  if (existsSync(join(root, RUN_SCRIPT))) return [root];
  const parent = existsSync(join(root, "implementations")) ? join(root, "implementations") : root;
  const folders = [...Deno.readDirSync(parent)]
    .map(({ name }) => join(parent, name))
    .filter((folder) => existsSync(join(folder, RUN_SCRIPT)));
  if (folders.length > 0) return folders.sort();
  throw new InputError(`${failed}: found no ${RUN_SCRIPT} in it or under implementations/`);
}

/** The runner for one folder. Slurm tasks share a folder, so they leave building to the submitter. */
export function externalRunner(name: string, folder: string, builds: boolean): Runner {
  const build = async (): Promise<Failure | undefined> => {
    if (!builds || !existsSync(join(folder, BUILD_SCRIPT))) return undefined;
    const finished = await runProcess(scriptCommand(folder, BUILD_SCRIPT), { cwd: folder });
    if (finished.code !== 0) return { status: "build-failed", cause: describeExit(finished) };
  };
  let built: Promise<Failure | undefined> | undefined;
  return {
    name,
    language: "",
    matrix: "",
    version: "",
    track: "external",
    benchmarks: BENCHMARK_NAMES,
    origin: { folder },
    prepare: () => (built ??= build()).then(() => digestSources(folder)),
    run: async (job) => await (built ??= build()) ?? await runScript(folder, job),
  };
}

/** An archive or a copy can lose the executable bit, and a script can lack its `#!` line. */
function scriptCommand(folder: string, script: string): string[] {
  const interpreter = /^#!(.+)/.exec(Deno.readTextFileSync(join(folder, script)))?.[1];
  if (interpreter && isExecutable(join(folder, script))) {
    return ["/bin/sh", "-c", 'exec "$0" "$@"', `./${script}`];
  }
  return [...interpreter ? splitWords(interpreter) : [findProgram("bash") ?? "sh"], `./${script}`];
}

function digestSources(folder: string, depth: number = 0): string {
  const entries = [...Deno.readDirSync(folder)].sort((a, b) => a.name < b.name ? -1 : 1);
  const parts = entries.flatMap(({ name, isDirectory }) => {
    const path = join(folder, name);
    if (!isDirectory) {
      return SOURCE_FILE.test(name) && existsSync(path)
        ? [name, digest(Deno.readFileSync(path))]
        : [];
    }
    const isOutput = /^(\..*|target|build|node_modules|__pycache__|venv)$/.test(name);
    return isOutput || depth > 4 ? [] : [digestSources(path, depth + 1)].filter((part) => part);
  });
  return parts.length > 0 ? digest(parts.join("\0")) : "";
}

async function runScript(folder: string, job: Job): Promise<Outcome> {
  const { instance, benchmark, timeout } = job;
  const directory = Deno.makeTempDirSync({ dir: scratchFolder() });
  const fileName = instance.name.replace(/[^\w=.+-]|^[.-]/g, "_").replace(/(\.txt)?$/, ".txt");
  try {
    const text = formatInstance(decodeInstance(Deno.readFileSync(instance.path)));
    Deno.writeTextFileSync(join(directory, fileName), text);
    const command = [...scriptCommand(folder, RUN_SCRIPT), directory, benchmark];
    const finished = await runProcess(command, { cwd: folder, timeout });
    return failureOf(finished, job) ?? readRow(finished, job);
  } finally {
    removeQuietly(directory);
  }
}

function readRow(finished: Finished, { benchmark, instance }: Job): Outcome {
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
    Number(n) === instance.n && Number(seeds) === instance.seeds;
  if (!isForThisJob || !(time >= 0)) {
    const expected =
      `a row for ${benchmark} with n = ${instance.n}, ${instance.seeds} seeds and a time`;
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
