// Environment variables that change a runtime's speed. They count as part of its version.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../../base/system/files.ts";

const EVERY_PROGRAM = /^(LD_PRELOAD|GLIBC_TUNABLES|MALLOC_\w+)$/;
const BY_LANGUAGE: Readonly<Record<string, RegExp>> = {
  "TypeScript": /^(NODE_OPTIONS|DENO_V8_FLAGS|BUN_OPTIONS|BUN_JSC_\w+)$/,
  "Java": /^(JAVA_TOOL_OPTIONS|_JAVA_OPTIONS|JDK_JAVA_OPTIONS|JDK_JAVAC_OPTIONS)$/,
  "Go": /^GO(GC|MAXPROCS|MEMLIMIT|DEBUG|FLAGS|ARCH|AMD64|386|ARM|ARM64|EXPERIMENT)$/,
  "C++": /^CCC_OVERRIDE_OPTIONS$/,
  // The rest concern the SDK's tools, and where it is installed.
  "C#":
    /^(DOTNET|COMPlus)_(?!ROOT|CLI_|NOLOGO|SKIP_|GENERATE_|RUNNING_IN|USE_POLLING|ADD_GLOBAL|MULTILEVEL|HOST_PATH|INSTALL_|(SDK_)?VERSION|BUNDLE_|NUGET_|MSBUILD)\w+$/,
  "Julia": /^JULIA_(NUM_(GC_)?THREADS|CPU_TARGET|LLVM_ARGS|HEAP_SIZE_HINT|EXCLUSIVE)$/,
  "Python":
    /^(PYTHON(OPTIMIZE|MALLOC|DEVMODE|TRACEMALLOC|_JIT|_GIL)|PYPY_GC_\w+|NUMBA_(OPT|DISABLE_JIT|BOUNDSCHECK|CPU_\w+|\w*VECTORIZE))$/,
};
/** An option such as `-Dhttp.proxyPassword=...` must not reach a result file. */
const SECRET =
  /(?<=(?:pass|secret|token|key|auth|credential)[^\s=]*=)(?:"[^"]*"|'[^']*'|\S)+|(?<=:\/\/)[^\s/@]+(?=@)/gi;

/** Those that are set, as `NAME=value`: for one language or, where that is unknown, for any. */
export function runtimeSettings(language?: string): string[] {
  const patterns = [
    EVERY_PROGRAM,
    ...language ? [BY_LANGUAGE[language]] : Object.values(BY_LANGUAGE),
  ];
  return describe(Object.entries(Deno.env.toObject()), patterns)
    .concat(language === "Go" ? savedGoSettings() : []).sort();
}

/** Those that `go env -w` has saved, unless the environment overrules them. */
export function savedGoSettings(): string[] {
  const path = goSettingsFile();
  if (!path || !existsSync(path)) return [];
  const saved = [...readText(path).matchAll(/^(\w+)=(.*)$/gm)]
    .map(([, name, value]) => [name, value] as const);
  return describe([...new Map(saved)].filter(([name]) => !Deno.env.get(name)), [BY_LANGUAGE.Go]);
}

function goSettingsFile(): string | undefined {
  const [chosen, shared, home] = ["GOENV", "XDG_CONFIG_HOME", "HOME"].map((v) => Deno.env.get(v));
  if (chosen) return chosen === "off" ? undefined : chosen;
  const folder = Deno.build.os === "darwin"
    ? home && join(home, "Library/Application Support")
    : shared || (home && join(home, ".config"));
  return folder && join(folder, "go/env");
}

function describe(variables: readonly [string, string][], patterns: readonly RegExp[]): string[] {
  return variables
    .filter(([name, value]) => value !== "" && patterns.some((pattern) => pattern?.test(name)))
    .map(([name, value]) => `${name}=${value}`.replace(SECRET, "(hidden)"));
}
