// Finds a C++ compiler, for the C++ port and for Python's compiled extensions.
import { basename } from "node:path";
import { locate, probe, splitAtFlags, versionNumber, wordsFrom } from "../toolchain.ts";

export const CPP_FLAGS: readonly string[] = ["-std=c++17", "-O3"];

export type Family = "g++" | "clang++";

export interface Compiler {
  readonly compiler: string[];
  readonly family?: Family;
  /** The user's. */
  readonly flags: string[];
  /** Its name and number, such as "g++ 12.2.0". */
  readonly release: string;
  readonly banner: string;
}

function familyOf(banner: string): Family | undefined {
  if (/clang/.test(banner)) return "clang++";
  return /Free Software Foundation/.test(banner) ? "g++" : undefined;
}

export async function findCompiler(
  command: string[] | undefined = wordsFrom("CXX"),
): Promise<Compiler | undefined> {
  const candidates = command ? [command] : [["g++"], ["clang++"], ["c++"]];
  const words = candidates.map(locate).find((found) => found);
  if (!words) return undefined;
  // A launcher such as ccache may come before the compiler. Flags come after.
  const [compiler, ownFlags] = splitAtFlags(words);
  const banner = await probe([...compiler, "--version"]);
  if (banner === undefined) return undefined;
  const family = familyOf(banner), flags = [...wordsFrom("CXXFLAGS") ?? [], ...ownFlags];
  const number = versionNumber(banner.replace(/\(.*?\)/, ""));
  return {
    compiler,
    family,
    flags,
    banner,
    release: `${family ?? basename(compiler.at(-1)!)} ${number}`,
  };
}
