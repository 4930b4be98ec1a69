import { basename, join } from "node:path";
import {
  inForce,
  locate,
  probe,
  type Recipe,
  splitAtFlags,
  type Toolchain,
  versionNumber,
  wordsFrom,
} from "../toolchain.ts";
import { SOURCES } from "./sources.generated.ts";

const FLAGS = ["-std=c++17", "-O3"];
const PLAIN_SOURCES = Object.fromEntries(
  Object.entries(SOURCES).filter(([name]) => !name.startsWith("tuned/")),
);

/** Tuned code may use this processor's vectors, as a JIT compiler does, unless flags choose another. */
async function nativeFlags(compiler: string[], flags: string[]): Promise<string[]> {
  if (flags.some((flag) => /^-m(arch|cpu)=/.test(flag))) return [];
  const answer = await probe([...compiler, "-march=native", "-fsyntax-only", "-xc++", "/dev/null"]);
  return answer === undefined ? [] : ["-march=native"];
}

/** The C++ port, with a preprocessor switch for the part that a variant changes, or its tuned kin. */
export function cppToolchain(
  variant?: "NESTED_MATRIX" | "STATIC_TOURS" | "SHARED_LABELS" | "tuned",
): Toolchain {
  return {
    install: "install g++ or clang++, or set CXX",
    isPrecompiled: true,
    async find(command: string[] | undefined = wordsFrom("CXX")): Promise<Recipe | undefined> {
      const candidates = command ? [command] : [["g++"], ["clang++"], ["c++"]];
      const words = candidates.map(locate).find((found) => found);
      if (!words) return undefined;
      // A launcher such as ccache may come before the compiler. Flags come after.
      const [compiler, ownFlags] = splitAtFlags(words);
      const flags = [...wordsFrom("CXXFLAGS") ?? [], ...ownFlags];
      const banner = await probe([...compiler, "--version"]);
      if (banner === undefined) return undefined;
      const family = /clang/.test(banner)
        ? "clang++"
        : /Free Software Foundation/.test(banner)
        ? "g++"
        : basename(compiler.at(-1)!);
      const isTuned = variant === "tuned";
      if (isTuned) flags.unshift(...await nativeFlags(compiler, flags));
      const switches = variant && !isTuned ? [`-D${variant}`] : [];
      return {
        version: [family, versionNumber(banner.replace(/\(.*?\)/, "")), ...flags].join(" "),
        identity: banner,
        flags: inForce(FLAGS, flags),
        sources: isTuned ? SOURCES : PLAIN_SOURCES,
        build: (folder) => [
          ...[...compiler, ...FLAGS, ...switches],
          ...[join(folder, isTuned ? "tuned/main.cpp" : "main.cpp"), "-o", join(folder, "port")],
          ...flags,
        ],
        command: (folder) => [join(folder, "port")],
      };
    },
  };
}
