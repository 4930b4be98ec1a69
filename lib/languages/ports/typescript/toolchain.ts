// The TypeScript kernels, as one bundle that Deno, Node and Bun all run.
import { join } from "node:path";
import type { Sources } from "../../../base/system/cache.ts";
import { shellWord } from "../../../base/system/programs.ts";
import { DENO_RUN } from "../../../base/system/self.ts";
import type { KernelVariant } from "../../benchmarks/benchmarks.ts";
import { MEASURE_COMMAND } from "../../worker/entry.ts";
import { locate, probe, type Recipe, type Toolchain, versionNumber } from "../toolchain.ts";
import { SOURCES } from "./sources.generated.ts";

const WORKER = "worker.mjs";
const OLDEST_NODE = 20;

function recipe(version: string, runtime: string[], variant: KernelVariant): Recipe {
  return {
    version,
    sources: SOURCES,
    command: (folder) => [...runtime, join(folder, WORKER), variant],
  };
}

async function readable(): Promise<{ sources: Sources; build: string }> {
  const { READABLE } = await import("./readable.generated.ts");
  const own = Deno.build.standalone ? "deno" : shellWord(Deno.execPath());
  const build = `deno=$(command -v deno || echo ${own})
# As in BROUTE itself. The bundler is fetched on first use, and Deno can do without it.
"$deno" bundle --quiet --minify --no-config languages/worker/main.ts --output ${WORKER} ||
  echo 'import "./languages/worker/main.ts";' >${WORKER}`;
  return { sources: READABLE, build };
}

/** The kernels on the Deno that runs this process, or on another that is named. */
export function denoToolchain(variant: KernelVariant): Toolchain {
  return {
    install: "install Deno",
    hasJit: true,
    readable: variant === "tuned" ? undefined : readable,
    async find(command?: string[]): Promise<Recipe | undefined> {
      if (!command) {
        const own = recipe(`deno ${Deno.version.deno}`, [Deno.execPath(), ...DENO_RUN], variant);
        if (!Deno.build.standalone) return own;
        const command = (): string[] => [Deno.execPath(), MEASURE_COMMAND, variant];
        return { ...own, command, unheededVariables: ["DENO_V8_FLAGS"] };
      }
      const [deno, ...flags] = locate(command) ?? [];
      const banner = deno && await probe([deno, "--version"]);
      if (!banner) return undefined;
      const version = ["deno", versionNumber(banner), ...flags].join(" ");
      return recipe(version, [deno, ...DENO_RUN, ...flags], variant);
    },
  };
}

/** The kernels of `ts` on another runtime. */
export function runtimeToolchain(name: "node" | "bun"): Toolchain {
  return {
    install: name === "node" ? `install Node ${OLDEST_NODE} or later` : "install Bun: npm i -g bun",
    hasJit: true,
    readable,
    async find(command: string[] = [name]): Promise<Recipe | undefined> {
      const runtime = locate(command);
      const banner = runtime && await probe([runtime[0], "--version"]);
      if (!runtime || !banner) return undefined;
      const number = versionNumber(banner);
      if (name === "node" && parseInt(number) < OLDEST_NODE) return undefined;
      return recipe([name, number, ...runtime.slice(1)].join(" "), runtime, "flat");
    },
  };
}
