import { basename, join } from "node:path";
import { CAN_PAD, linkedCopies, PLACE_SCRIPT, programIn } from "../placement.ts";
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
const [OBJECT_FILE, PADDING_FILE] = ["port.o", "padding.cpp"];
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
      const main = isTuned ? "tuned/main.cpp" : "main.cpp";
      const recipe: Recipe = {
        version: [family, versionNumber(banner.replace(/\(.*?\)/, "")), ...flags].join(" "),
        identity: banner,
        flags: inForce(FLAGS, flags),
        sources: isTuned ? SOURCES : PLAIN_SOURCES,
        build: (folder) => [
          ...[...compiler, ...FLAGS, ...switches],
          ...[join(folder, main), "-o", programIn(folder), ...flags],
        ],
        command: (folder, copy) => [programIn(folder, copy)],
      };
      // A source file among the flags would not go into the one object file.
      const canPlace = CAN_PAD && ["g++", "clang++"].includes(family) &&
        !flags.some((flag) => /^[^-].*\.(c|cc|cpp|cxx)$/.test(flag));
      if (!canPlace) return recipe;

      // The user's flags go to both steps, and clang would object to those meant for the other.
      const driver = [...compiler, ...FLAGS, ...family === "clang++" ? ["-Qunused-arguments"] : []];
      return {
        ...recipe,
        build: (folder) => [
          ...[...driver, ...switches],
          ...["-c", join(folder, main), "-o", join(folder, OBJECT_FILE), ...flags],
        ],
        placing: {
          ...linkedCopies(PADDING_FILE),
          commands: (folder) => [[
            ...["/bin/sh", join(folder, PLACE_SCRIPT), ...driver],
            ...[join(folder, PADDING_FILE), join(folder, OBJECT_FILE)],
            ...["-o", programIn(folder), ...flags],
          ]],
        },
      };
    },
  };
}
