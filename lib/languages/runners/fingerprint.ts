// Tells whether the sources of an external implementation have changed. Stored results hold these
// digests, so a folder in which the same files count must keep the same one.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { digest } from "../../base/system/cache.ts";
import { isFolder, readBytes, readText } from "../../base/system/files.ts";

const anyOf = (patterns: string): string => `(${patterns.trim().split(/\s+/).join("|")})`;

const CODE_ENDINGS = anyOf(`
  sh bash [ch](pp|c|xx)? hh [it]pp inl inc cuh? s asm rs java kts? scala clj groovy py pyx pxd jl go
  [cm]?[jt]s wat zig cs fs vb rb f f90 f95 f03 f08 r hs mli? swift nim lua dart php pl exs? erl pas`);
const PROJECT_ENDINGS = anyOf(
  "(cs|fs|vb)proj props targets rsp toml gradle sbt cabal cmake mk zon [ch](pp)?.in",
);
const PROJECT_NAMES = anyOf(`
  (GNU)?Makefile CMakeLists.txt meson.build justfile dune Cargo.lock rust-toolchain go.(mod|work)
  pom.xml build.xml gradle.properties requirements.txt setup.cfg .python-version .tool-versions
  (package|deno|tsconfig|global|CMakePresets|runtimeconfig.template).jsonc?`);
/** Code, and the files that say how to build it. */
const SOURCE_FILE = new RegExp(
  `^Makefile|^${PROJECT_NAMES}$|\\.(${CODE_ENDINGS}|${PROJECT_ENDINGS})$`,
  "i",
);

const OUTPUT_FOLDER = /^(\.(?!cargo$).*|target|build|node_modules|__pycache__|venv|CMakeFiles)$/;
/** By these, .NET, CMake, Cargo, Python and BROUTE mark a folder that they made, whatever its name. */
const OUTPUT_MARKS = [
  "project.assets.json",
  "CMakeCache.txt",
  "CACHEDIR.TAG",
  "pyvenv.cfg",
  "launches.jsonl",
  "failures.csv",
];
/** A line such as `git describe >version.h`, which writes anew at each commit or each build. */
const STAMPING_LINE = /^[^#\n]*?(?<![\w./-])(?:git|date)[ )`].*>\s*["']?([\w./-]+)["']?\s*$/gm;

export function digestSources(folder: string, buildScript: string): string {
  const script = join(folder, buildScript);
  const stamps = existsSync(script) ? [...readText(script).matchAll(STAMPING_LINE)] : [];
  return digestFolder(folder, new Set(stamps.map(([, name]) => join(folder, name))));
}

function digestFolder(folder: string, stamps: ReadonlySet<string>): string {
  const entries = [...Deno.readDirSync(folder)].sort((a, b) => a.name < b.name ? -1 : 1);
  const parts = entries.flatMap(({ name, isDirectory }) => {
    const path = join(folder, name);
    if (!isDirectory) {
      const counts = SOURCE_FILE.test(name) && !stamps.has(path) && existsSync(path) &&
        !isFolder(path);
      return counts ? [name, digest(readBytes(path))] : [];
    }
    const isOutput = OUTPUT_FOLDER.test(name) ||
      OUTPUT_MARKS.some((mark) => existsSync(join(path, mark)));
    return isOutput ? [] : [digestFolder(path, stamps)].filter((part) => part);
  });
  return parts.length > 0 ? digest(parts.join("\0")) : "";
}
