// Environment variables that change a runtime's speed. They count as part of its version.

const EVERY_PROGRAM = /^(LD_PRELOAD|GLIBC_TUNABLES|MALLOC_\w+)$/;
const BY_LANGUAGE: Readonly<Record<string, RegExp>> = {
  "TypeScript": /^(NODE_OPTIONS|DENO_V8_FLAGS|BUN_OPTIONS|BUN_JSC_\w+)$/,
  "Java": /^(JAVA_TOOL_OPTIONS|_JAVA_OPTIONS|JDK_JAVA_OPTIONS|JDK_JAVAC_OPTIONS)$/,
  "Go": /^GO(GC|MAXPROCS|MEMLIMIT|DEBUG|FLAGS|AMD64|ARM64|EXPERIMENT)$/,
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
  return Object.entries(Deno.env.toObject())
    .filter(([name, value]) => value !== "" && patterns.some((pattern) => pattern?.test(name)))
    .map(([name, value]) => `${name}=${value}`.replace(SECRET, "(hidden)"))
    .sort();
}
