// How another process, perhaps on another node, starts this same program.
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** Keeps Deno from acting on the files of a project that happens to be in the working folder. */
export const DENO_RUN: readonly string[] = ["run", "--allow-all", "--no-config", "--no-lock"];

/** The command that starts this program, whether it runs from source, a package or an executable. */
export function selfCommand(): string[] {
  // The portable file unpacks into a cache that another node may not see, so it names itself.
  const portable = Deno.env.get("BROUTE_EXECUTABLE");
  if (portable) return [portable];
  if (Deno.build.standalone) return [Deno.execPath()];

  const toPath = (url: string): string => url.startsWith("file:") ? fileURLToPath(url) : url;
  const here = toPath(import.meta.url);
  if (!import.meta.url.startsWith("file:") || toPath(Deno.mainModule) === here) {
    return [Deno.execPath(), ...DENO_RUN, toPath(Deno.mainModule)];
  }
  // A checkout finds its dependencies through deno.json, and a package through its package.json.
  const [config, entry] = ["deno.json", `mod${here.slice(-3)}`]
    .map((name) => fileURLToPath(new URL(`../../${name}`, import.meta.url)));
  const isCheckout = here.endsWith(".ts") && existsSync(config);
  return [Deno.execPath(), "run", "--allow-all", ...isCheckout ? ["--config", config] : [], entry];
}
