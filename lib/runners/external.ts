// Other people's implementations: a folder with serve.sh or run_benchmark.sh, and perhaps build.sh.
import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { formatInstance } from "../formats/broute.ts";
import { digest } from "../system/cache.ts";
import { describeExit } from "../system/exit.ts";
import { runProcess } from "../system/process.ts";
import { findProgram, isExecutable, splitWords } from "../system/programs.ts";
import { scratchFile } from "../system/scratch.ts";
import { plainField } from "../text/csv.ts";
import { InputError, quotePath } from "../text/errors.ts";
import { BENCHMARK_NAMES } from "../worker/benchmarks.ts";
import { findImplementation } from "./implementations.ts";
import { scriptServer } from "./paper_protocol.ts";
import { LiveServer, type Program } from "./protocol.ts";
import { type Failure, type Job, type Runner, wholeOf } from "./runner.ts";
import { readStaged } from "./staging.ts";

const SERVE_SCRIPT = "serve.sh";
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

function isImplementation(folder: string): boolean {
  return [SERVE_SCRIPT, RUN_SCRIPT].some((script) => existsSync(join(folder, script)));
}

function implementationFolders(path: string): string[] {
  const root = resolve(path);
  const failed = `Cannot use ${quotePath(path)} as an external implementation`;
  if (!existsSync(root) || !Deno.statSync(root).isDirectory) {
    throw new InputError(`${failed}: there is no such folder`);
  }
  if (isImplementation(root)) return [root];
  const parent = existsSync(join(root, "implementations")) ? join(root, "implementations") : root;
  const folders = [...Deno.readDirSync(parent)]
    .map(({ name }) => join(parent, name))
    .filter(isImplementation);
  if (folders.length > 0) return folders.sort();
  throw new InputError(
    `${failed}: found no ${RUN_SCRIPT} or ${SERVE_SCRIPT} in it or under implementations/`,
  );
}

/** The runner for one folder. Slurm tasks share a folder, so they leave building to the submitter. */
export function externalRunner(name: string, folder: string, builds: boolean): Runner {
  const build = async (): Promise<Failure | undefined> => {
    if (!builds || !existsSync(join(folder, BUILD_SCRIPT))) return undefined;
    const finished = await runProcess(scriptCommand(folder, BUILD_SCRIPT), { cwd: folder });
    if (finished.code !== 0) return { status: "build-failed", cause: describeExit(finished) };
  };
  let built: Promise<Failure | undefined> | undefined;
  const staysAlive = existsSync(join(folder, SERVE_SCRIPT));
  const script = async (
    file: string,
    args: () => string[] = () => [],
  ): Promise<Program | Failure> =>
    await (built ??= build()) ??
      { command: [...scriptCommand(folder, file), ...args()], cwd: folder };
  return {
    name,
    staysAlive,
    language: "",
    matrix: "",
    version: "",
    track: "external",
    benchmarks: BENCHMARK_NAMES,
    origin: { folder },
    prepare: () => (built ??= build()).then(() => digestSources(folder)),
    serve: (job) =>
      staysAlive
        ? new LiveServer(job, () => script(SERVE_SCRIPT, () => [textFileOf(job), job.benchmark]))
        : scriptServer(job, () => script(RUN_SCRIPT)),
  };
}

/** The instance as a BROUTE file without comments, so that `scanf` can read it. */
function textFileOf({ instance }: Job): string {
  return scratchFile(
    `${wholeOf(instance).hash}.txt`,
    () => formatInstance(readStaged(instance)).replace(/^#(?!:).*\n/gm, ""),
  );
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
