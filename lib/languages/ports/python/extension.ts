// An extension is compiled code that CPython imports as a module. Cython and pybind11 both make one.
import { join } from "node:path";
import type { Sources } from "../../../base/system/cache.ts";
import { type Compiler, CPP_FLAGS, findCompiler } from "../cpp/compiler.ts";
import { inForce, type Recipe, wordsFrom } from "../toolchain.ts";
import { findPython, type Python, versionOf, WITH_PACKAGES } from "./interpreter.ts";

/** As setuptools builds one. Without NDEBUG, each call would run the checks meant for debugging. */
const FLAGS = [...CPP_FLAGS, "-DNDEBUG", "-fPIC", "-fvisibility=hidden"];
/** The interpreter supplies its own functions when it loads the module. */
const LINKING = ["-shared", ...Deno.build.os === "darwin" ? ["-undefined", "dynamic_lookup"] : []];

export interface ExtensionTools {
  readonly python: Python;
  readonly cpp: Compiler;
}

export async function findExtensionTools(
  command: string[] | undefined = wordsFrom("PYTHON"),
  isEnough: (parts: Python["parts"]) => unknown,
): Promise<ExtensionTools | undefined> {
  const [python, cpp] = await Promise.all([
    findPython(command ? [command] : WITH_PACKAGES, (parts) => parts.headers && isEnough(parts)),
    findCompiler(),
  ]);
  return python && cpp && { python, cpp };
}

interface Extension {
  readonly library: "cython" | "pybind11";
  readonly sources: Sources;
  /** It is compiled from the file of this name that ends in .cpp. */
  readonly module: string;
  /** The Python file that imports it. */
  readonly main: string;
  readonly headers?: string;
}

export function extensionRecipe(
  { python, cpp }: ExtensionTools,
  { library, sources, module, main, headers }: Extension,
): Recipe {
  // The compiler knows /usr/include, and naming it would upset the order of its own headers.
  const includes = [python.parts.headers, headers].filter((one) => one && one !== "/usr/include");
  return {
    version: [versionOf(python, library), "with", cpp.release, ...cpp.flags].join(" "),
    identity: cpp.banner,
    flags: inForce(FLAGS, cpp.flags),
    sources,
    build: (folder) => [
      ...[...cpp.compiler, ...FLAGS, ...LINKING, ...includes.map((one) => `-I${one}`)],
      ...[join(folder, `${module}.cpp`), "-o", join(folder, `${module}.so`), ...cpp.flags],
    ],
    command: (folder) => [...python.command, "-B", join(folder, main)],
  };
}

/** Some of another port's files. */
export function filesOf(sources: Sources, names: readonly string[]): Sources {
  return Object.fromEntries(names.map((name) => [name, sources[name]]));
}
