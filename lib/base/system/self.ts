// How another process, perhaps on another node, starts this same program.
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** As in deno.json, which a packed tarball leaves out. */
export const VERSION = "0.1.0";
/** The hidden command that a task of a Slurm job runs. */
export const TASK_COMMAND = "slurm-task";

/** Keeps Deno from acting on the files of a project that happens to be in the working folder. */
export const DENO_RUN: readonly string[] = ["run", "--allow-all", "--no-config", "--no-lock"];

/** As `DENO_DIR`, this keeps Deno's SQLite caches in memory. On a shared home they can hang. */
export const NO_DENO_CACHES = "/dev/null";

const IS_BUNDLED = !/\/system\/self\.[jt]s$/.test(import.meta.url);

let ownDenoFolder: string | undefined;

/** Gives other programs the user's `DENO_DIR`, where this one was started with another. */
export function restoreDenoFolder(): void {
  const folder = Deno.env.get("BROUTE_USERS_DENO_DIR");
  if (folder === undefined) return;
  ownDenoFolder = Deno.env.get("DENO_DIR");
  Deno.env.delete("BROUTE_USERS_DENO_DIR");
  if (folder) Deno.env.set("DENO_DIR", folder);
  else Deno.env.delete("DENO_DIR");
}

/** The words before `selfCommand()` that give it this process's caches again, and not the user's. */
export function selfEnvironment(): string[] {
  return ownDenoFolder ? ["/usr/bin/env", `DENO_DIR=${ownDenoFolder}`] : [];
}

/** Where Deno keeps the modules that this program needs, unless it carries them itself. */
export function moduleFolder(): string | undefined {
  if (Deno.env.has("BROUTE_EXECUTABLE") || Deno.build.standalone) return undefined;
  const { stdout } = new Deno.Command(Deno.execPath(), { args: ["info", "--json", "--no-config"] })
    .outputSync();
  return JSON.parse(new TextDecoder().decode(stdout)).denoDir;
}

/** The command that starts this program, whether it runs from source, a package or an executable. */
export function selfCommand(): string[] {
  // The portable file unpacks into a cache that another node may not see, so it names itself.
  const portable = Deno.env.get("BROUTE_EXECUTABLE");
  if (portable) return [portable];
  if (Deno.build.standalone) return [Deno.execPath()];

  const toPath = (url: string): string => url.startsWith("file:") ? fileURLToPath(url) : url;
  const here = toPath(import.meta.url);
  if (IS_BUNDLED) return [Deno.execPath(), ...DENO_RUN, toPath(Deno.mainModule)];
  if (!import.meta.url.startsWith("file:")) {
    // With no version, the registry would give whichever is the latest by then.
    const [, name, version] = /\/(@[\w-]+\/[\w-]+)\/(\d[^/]*)\/lib\//.exec(here) ?? [];
    const entry = name ? `jsr:${name}@${version}` : new URL("../../../mod.ts", here).href;
    return [Deno.execPath(), ...DENO_RUN, entry];
  }
  // A checkout finds its dependencies through deno.json. A package has them in node_modules, where
  // Deno looks by itself only inside a project, and so not after `npm install -g`.
  const [config, entry] = ["deno.json", `mod${here.slice(-3)}`]
    .map((name) => fileURLToPath(new URL(`../../../${name}`, import.meta.url)));
  return here.endsWith(".ts") && existsSync(config)
    ? [Deno.execPath(), "run", "--allow-all", "--config", config, entry]
    : [Deno.execPath(), ...DENO_RUN, "--node-modules-dir=manual", entry];
}

/** Where this program's code is: a folder of modules, or one bundle. Neither, if it is not on disk. */
export function selfCode(): { folder?: string; file?: string } {
  if (Deno.build.standalone) return { file: Deno.execPath() };
  if (!import.meta.url.startsWith("file:")) return {};
  // A bundle's first file names the others by digests of their content, and so stands for all.
  return IS_BUNDLED
    ? { file: fileURLToPath(Deno.mainModule) }
    : { folder: fileURLToPath(new URL("../..", import.meta.url)) };
}
