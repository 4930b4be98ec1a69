// What runs is the copy of each port that `deno task build` embeds, so in a checkout an edit can lag.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { digest } from "../base/system/cache.ts";
import { readText } from "../base/system/files.ts";

const PORT_SOURCE = /\.([ch]pp|rs|java|cs|csproj|go|jl|pyx?)$/;
/** What `dotnet build`, or an editor, leaves beside the C# sources. */
const BUILD_OUTPUT = /^(obj|bin)\//;

type Texts = Readonly<Record<string, string>>;

/** The sources in one language's folder, by their paths within it. */
export function readPort(folder: string): Texts {
  return readAll(folder, (name) => PORT_SOURCE.test(name) && !BUILD_OUTPUT.test(name));
}

/** The digest of each AssemblyScript file, which stands in for a copy. */
export function digestAssembly(lib: string): Texts {
  const sources = readAll(lib, (name) => /\/assembly\/.*\.ts$/.test(name));
  return Object.fromEntries(Object.entries(sources).map(([name, text]) => [name, digest(text)]));
}

function readAll(folder: string, isWanted: (name: string) => boolean): Texts {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => isWanted(name) && !/(^|\/)\./.test(name));
  return Object.fromEntries(names.sort().map((name) => [name, readText(join(folder, name))]));
}

/** A package or a bundle has no build script, and nothing in it to edit. */
function checkoutFolder(): string | undefined {
  if (Deno.build.standalone || !/^file:.*\/unbuilt\.ts$/.test(import.meta.url)) return undefined;
  const root = fileURLToPath(new URL("../..", import.meta.url));
  return existsSync(join(root, "scripts/build.ts")) ? root : undefined;
}

/** The files of a checkout that were edited, added or removed since the last `deno task build`. */
export async function unbuiltFiles(): Promise<string[]> {
  const root = checkoutFolder();
  if (!root) return [];
  const lib = join(root, "lib"), ports = join(lib, "languages/ports");
  const { READABLE } = await import("../languages/ports/typescript/readable.generated.ts");
  const { ASSEMBLY_DIGESTS } = await import("./assembly.generated.ts");
  const worker = Object.keys(READABLE).filter((name) => existsSync(join(lib, name)))
    .map((name) => [name, readText(join(lib, name))]);
  const files = [
    ...differences("lib", READABLE, Object.fromEntries(worker)),
    ...differences("lib", ASSEMBLY_DIGESTS, digestAssembly(lib)),
  ];
  for (const { name, isDirectory } of Deno.readDirSync(ports)) {
    if (!isDirectory || name === "typescript") continue;
    const built = embeddedSources(join(ports, name, "sources.generated.ts"));
    files.push(
      ...differences(join("lib/languages/ports", name), built, readPort(join(ports, name))),
    );
  }
  return files.sort();
}

/** Read as JSON, since JSR and the bundler cannot follow an import of a computed name. */
function embeddedSources(path: string): Texts {
  const literal = existsSync(path) ? / = (\{.*\});\s*$/s.exec(readText(path))?.[1] : undefined;
  return JSON.parse(literal ?? "{}");
}

function differences(folder: string, built: Texts, now: Texts): string[] {
  return Object.keys({ ...built, ...now }).filter((name) => built[name] !== now[name])
    .map((name) => join(folder, name));
}
