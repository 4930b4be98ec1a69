// Turns a row of the implementation table into something that runs.
import { cpus } from "node:os";
import { labelLimitFor } from "../kernels/pricing.ts";
import { BuildError, buildOnce, digest } from "../system/cache.ts";
import { splitWords } from "../system/programs.ts";
import { canCountThreads } from "../system/threads.ts";
import { plainField } from "../text/csv.ts";
import { findImplementation } from "./implementations.ts";
import { LiveServer, type Program, TunedServer } from "./protocol.ts";
import type { Failure, Job, Runner } from "./runner.ts";

const QUIET = { NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1" };

/** The runner for `NAME`, or for `NAME@COMMAND` with another toolchain, if the tools are there. */
export async function findBuiltIn(request: string): Promise<Runner | undefined> {
  const { name, language, matrix, track, benchmarks, toolchain } = findImplementation(request)!;
  const command = request.slice(name.length + 1).trim();
  const recipe = await toolchain.find(command ? splitWords(command) : undefined);
  if (!recipe) return undefined;

  const { version, sources, build } = recipe;
  const env = Object.fromEntries(
    Object.entries(recipe.env ?? {}).filter(([name]) => !Deno.env.has(name)),
  );
  const fingerprint = digest(JSON.stringify([name, version, sources]));
  // A home folder can be shared by machines that cannot run each other's code.
  const machine = version.includes("native") ? cpus()[0]?.model : Deno.build.target;
  const key = digest(JSON.stringify([version, sources, build, machine]));
  let built: Promise<string | BuildError> | undefined;
  const buildFolder = (): Promise<string | BuildError> =>
    built ??= buildOnce(key, sources, { command: build, env }).catch((error: unknown) => {
      if (error instanceof BuildError) return error;
      throw error;
    });

  const programFor = async (job: Job): Promise<Program | Failure> => {
    const folder = await buildFolder();
    if (folder instanceof BuildError) return { status: "build-failed", cause: folder.message };
    const labelLimit = labelLimitFor(job.instance.n, job.labelMegabytes);
    return {
      command: [...recipe.command(folder), job.benchmark, job.instance.path, String(labelLimit)],
      env: { ...QUIET, ...env, ...canCountThreads() ? { BROUTE_COUNTS_THREADS: "1" } : {} },
      isBuiltIn: true,
    };
  };

  return {
    name: command ? plainField(`${name}@${command}`) : name,
    version: plainField(version),
    staysAlive: true,
    isPrecompiled: toolchain.isPrecompiled,
    leastWarmUp: toolchain.leastWarmUp,
    origin: { builtIn: request },
    ...{ language, matrix, track, benchmarks },
    prepare: () => buildFolder().then(() => fingerprint),
    serve: (job) => new (track === "tuned" ? TunedServer : LiveServer)(job, () => programFor(job)),
  };
}
