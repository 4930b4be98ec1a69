// Turns a row of the implementation table into something that runs.
import { cpus } from "node:os";
import { BuildError, buildOnce, digest } from "../system/cache.ts";
import { splitWords } from "../system/programs.ts";
import { plainField } from "../text/csv.ts";
import { findImplementation } from "./implementations.ts";
import { runPort } from "./protocol.ts";
import type { Job, Outcome, Runner } from "./runner.ts";

/** The runner for `NAME`, or for `NAME@COMMAND` with another toolchain, if the tools are there. */
export async function findBuiltIn(request: string): Promise<Runner | undefined> {
  const { name, language, matrix, track, benchmarks, toolchain } = findImplementation(request)!;
  const command = request.slice(name.length + 1).trim();
  const recipe = await toolchain.find(command ? splitWords(command) : undefined);
  if (!recipe) return undefined;

  const { version, sources, build } = recipe;
  const fingerprint = digest(JSON.stringify([name, version, sources]));
  // A home folder can be shared by machines that cannot run each other's code.
  const machine = version.includes("native") ? cpus()[0]?.model : Deno.build.target;
  const key = digest(JSON.stringify([version, sources, build, machine]));
  let built: Promise<string | BuildError> | undefined;
  const buildFolder = (): Promise<string | BuildError> =>
    built ??= buildOnce(key, sources, build).catch((error: unknown) => {
      if (error instanceof BuildError) return error;
      throw error;
    });

  return {
    name: command ? plainField(`${name}@${command}`) : name,
    version: plainField(version),
    origin: { builtIn: request },
    ...{ language, matrix, track, benchmarks },
    prepare: () => buildFolder().then(() => fingerprint),
    async run(job: Job): Promise<Outcome> {
      const folder = await buildFolder();
      if (folder instanceof BuildError) return { status: "build-failed", cause: folder.message };
      return await runPort(recipe.command(folder), job);
    },
  };
}
