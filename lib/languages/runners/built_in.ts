// Turns a row of the implementation table into something that runs.
import { BuildError, buildOnce, digest, isBuilt, isIntact } from "../../base/system/cache.ts";
import { instructionSet } from "../../base/system/machine.ts";
import { findProgram, splitWords } from "../../base/system/programs.ts";
import { NO_DENO_CACHES } from "../../base/system/self.ts";
import { plainField } from "../../base/text/csv.ts";
import { labelLimitFor } from "../kernels/pricing.ts";
import { runtimeSettings } from "../ports/settings.ts";
import { buildCommands, NATIVE_FLAG, type Recipe, unsetAmong } from "../ports/toolchain.ts";
import type { BuildFacts } from "../results/launch.ts";
import { describeBuildIn } from "./build_facts.ts";
import { findImplementation } from "./implementations.ts";
import { CoreServer, LiveServer, type Program, TunedServer } from "./protocol.ts";
import type { Build, Failure, Job, Runner } from "./runner.ts";

const ENVIRONMENT = { NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DENO_DIR: NO_DENO_CACHES };

const commandIn = (request: string): string => request.replace(/^[^@]*@?/, "").trim();

/** What results call `NAME` or `NAME@COMMAND`. */
export function builtInName(request: string): string {
  const { name } = findImplementation(request)!, command = commandIn(request);
  return command ? plainField(`${name}@${command}`) : name;
}

export function findRecipe(request: string): Promise<Recipe | undefined> {
  const command = commandIn(request);
  return findImplementation(request)!.toolchain.find(command ? splitWords(command) : undefined);
}

/** The runner for `NAME`, or for `NAME@COMMAND` with another toolchain, if the tools are there. */
export async function findBuiltIn(request: string): Promise<Runner | undefined> {
  const { name, language, matrix, track, benchmarks, toolchain } = findImplementation(request)!;
  const recipe = await findRecipe(request);
  if (!recipe) return undefined;

  const { identity, pins, plainVariables, needsPlainPath, placing } = recipe;
  const sources = { ...recipe.sources, ...placing?.files };
  const commands = (folder: string): string[][] => buildCommands(recipe, folder);
  const settings = runtimeSettings(language)
    .filter((setting) => !recipe.unheededVariables?.includes(setting.split("=", 1)[0]));
  const version = [recipe.version, ...settings].join(" ");
  const env = unsetAmong(recipe.env);
  const fingerprint = digest(JSON.stringify([name, version, sources]));
  // A home folder can be shared by machines that cannot run each other's code.
  const machine = NATIVE_FLAG.test(version) ? instructionSet() : Deno.build.target;
  const key = digest(JSON.stringify([version, identity, sources, commands("."), machine]));
  const hidden = plainVariables && new RegExp(`^(?!(${plainVariables.join("|")})$)[^_]+$`);
  const how = { commands, startsInFolder: pins !== undefined, env, hidden, needsPlainPath };
  let built: Promise<string | BuildError> | undefined;
  const buildAnew = (): Promise<string | BuildError> =>
    buildOnce(key, { ...sources, ...pins }, how).catch((error: unknown) => {
      if (error instanceof BuildError) return error;
      throw error;
    });
  // A cache can be purged in mid-run.
  const buildFolder = (): Promise<string | BuildError> =>
    built = built?.then((folder) =>
      folder instanceof BuildError || isIntact(folder) ? folder : buildAnew()
    ) ?? buildAnew();

  const programFor = async (job: Job): Promise<Program | Failure> => {
    const folder = await buildFolder();
    if (folder instanceof BuildError) return { status: "build-failed", cause: folder.message };
    const [program, ...args] = recipe.command(
      folder,
      placing && ((job.launchNumber ?? 1) - 1) % placing.copies,
    );
    const labelLimit = labelLimitFor(job.instance.n, job.labelMegabytes);
    return {
      command: [program, ...args, job.benchmark, job.instance.path, String(labelLimit)],
      input: job.instance.path,
      env: { ...ENVIRONMENT, ...env },
      isBuiltIn: true,
      isInPlace: () => isIntact(folder) && findProgram(program) !== undefined,
    };
  };

  const Server = track === "tuned" ? TunedServer : toolchain.hasCore ? CoreServer : LiveServer;
  return {
    name: builtInName(request),
    version: plainField(version),
    flags: recipe.flags?.join(" "),
    staysAlive: true,
    isPrecompiled: toolchain.isPrecompiled,
    variesPlacement: placing !== undefined || toolchain.hasJit === true,
    leastWarmUp: toolchain.leastWarmUp,
    leastSolverWarmUp: toolchain.leastSolverWarmUp,
    origin: { builtIn: request },
    fingerprint,
    language,
    matrix,
    track,
    benchmarks,
    needsBuild: () => !built && commands(".").length > 0 && !isBuilt(key, needsPlainPath),
    async build(): Promise<Build> {
      const folder = await buildFolder();
      return { fingerprint, failure: folder instanceof BuildError ? folder.message : undefined };
    },
    async describeBuild(): Promise<BuildFacts | undefined> {
      const folder = await buildFolder();
      return folder instanceof BuildError ? undefined : describeBuildIn(folder, recipe);
    },
    serve: (job) => new Server(job, () => programFor(job)),
  };
}
