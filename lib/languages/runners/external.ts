// Other people's implementations: a folder with serve.sh or run_benchmark.sh, and perhaps build.sh.
import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { checkNotInterrupted, describeExit } from "../../base/system/exit.ts";
import { listFolder, readText } from "../../base/system/files.ts";
import { runProcess } from "../../base/system/process.ts";
import { findProgram, shellWord, splitWords } from "../../base/system/programs.ts";
import { plainField } from "../../base/text/csv.ts";
import { InputError, quotePath } from "../../base/text/errors.ts";
import { BENCHMARK_NAMES } from "../benchmarks/benchmarks.ts";
import { labelLimitFor } from "../kernels/pricing.ts";
import { runtimeSettings, savedGoSettings } from "../ports/settings.ts";
import type { BuildFacts } from "../results/launch.ts";
import { describeBuildIn } from "./build_facts.ts";
import { digestSources } from "./fingerprint.ts";
import { findImplementation } from "./implementations.ts";
import { ScriptServer } from "./paper_protocol.ts";
import { LiveServer, type Program } from "./protocol.ts";
import type { Build, Failure, Job, Runner } from "./runner.ts";
import { textFileOf } from "./staging.ts";

export const SERVE_SCRIPT = "serve.sh";
const RUN_SCRIPT = "run_benchmark.sh";
export const BUILD_SCRIPT = "build.sh";
/** A comment in serve.sh, for a runtime that runs at a level speed before it has optimised. */
const LEAST_WARM_UP = /^# least warm-up: (\d+(\.\d+)?)/m;
const LEAST_SOLVER_WARM_UP = /^# least solver warm-up: (\d+(\.\d+)?)/m;
/** A comment in serve.sh or run_benchmark.sh, for a program whose code lies elsewhere in each launch. */
const VARIES_PLACEMENT = /^# varies placement\b/m;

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
  const runBuildScript = async (): Promise<Failure | undefined> => {
    if (!builds || !existsSync(join(folder, BUILD_SCRIPT))) return undefined;
    const finished = await runProcess(scriptCommand(folder, BUILD_SCRIPT), { cwd: folder });
    checkNotInterrupted(finished);
    if (finished.code === 0) return undefined;
    const again = `cd ${shellWord(folder)} && sh ${BUILD_SCRIPT}`;
    return { status: "build-failed", cause: `${describeExit(finished)} (to see it all: ${again})` };
  };
  let built: Promise<Failure | undefined> | undefined;
  const staysAlive = existsSync(join(folder, SERVE_SCRIPT));
  const mainScript = staysAlive ? SERVE_SCRIPT : RUN_SCRIPT;
  const script = async ({ launchNumber = 1 }: Job): Promise<Omit<Program, "input"> | Failure> =>
    await (built ??= runBuildScript()) ?? {
      command: scriptCommand(folder, mainScript),
      cwd: folder,
      env: { BROUTE_LAUNCH: String(launchNumber) },
    };
  const liveProgram = async (job: Job): Promise<Program | Failure> => {
    const found = await script(job);
    if ("status" in found) return found;
    const input = textFileOf(job.instance);
    const labelLimit = labelLimitFor(job.instance.n, job.labelMegabytes);
    const env = { ...found.env, BROUTE_LABEL_LIMIT: String(labelLimit) };
    return { ...found, command: [...found.command, input, job.benchmark], input, env };
  };
  const isGo = listFolder(folder).some((file) => /\.go$|^go\.mod$/.test(file));
  const settings = [...runtimeSettings(), ...isGo ? savedGoSettings() : []];
  const serveScript = staysAlive ? readText(join(folder, SERVE_SCRIPT)) : "";
  const secondsIn = (comment: RegExp): number | undefined => {
    const seconds = comment.exec(serveScript)?.[1];
    return seconds === undefined ? undefined : Number(seconds);
  };
  return {
    name,
    staysAlive,
    language: "",
    matrix: "",
    version: plainField(settings.join(" ")),
    variesPlacement: VARIES_PLACEMENT.test(readText(join(folder, mainScript))),
    leastWarmUp: secondsIn(LEAST_WARM_UP),
    leastSolverWarmUp: secondsIn(LEAST_SOLVER_WARM_UP),
    track: "external",
    benchmarks: BENCHMARK_NAMES,
    origin: { folder },
    async build(): Promise<Build> {
      const failure = (await (built ??= runBuildScript()))?.cause;
      return { fingerprint: [digestSources(folder, BUILD_SCRIPT), ...settings].join(" "), failure };
    },
    async describeBuild(): Promise<BuildFacts | undefined> {
      const failure = await (built ??= runBuildScript());
      return failure ? undefined : describeBuildIn(folder);
    },
    serve: (job) =>
      staysAlive
        ? new LiveServer(job, () => liveProgram(job))
        : new ScriptServer(job, () => script(job)),
  };
}

/** An archive or an editor can lose the executable bit or the `#!` line, or end lines with CRLF. */
function scriptCommand(folder: string, script: string): string[] {
  const text = readText(join(folder, script)).replace(/^\uFEFF/, ""), name = `./${script}`;
  const interpreter = /^#!(.+)/.exec(text)?.[1];
  const words = interpreter ? splitWords(interpreter) : [findProgram("bash") ?? "sh"];
  const isShell = words.some((word) => /(^|\/)(ba|da|k|z)?sh$/.test(word));
  if (isShell && text.includes("\r\n")) {
    return [...words, "-c", text.replaceAll("\r\n", "\n"), name];
  }
  if (text.startsWith("\x7fELF")) return ["/bin/sh", "-c", 'exec "$0" "$@"', name];
  // Through its interpreter, it also runs from a folder that is mounted noexec.
  return [...words, name];
}
