// Tells whether the sources of an external implementation have changed.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { digest } from "../system/cache.ts";

/** Files that are code, as opposed to what a build or a run leaves behind. */
const SOURCE_FILE =
  /(^Makefile|\.(sh|[ch](pp|c|xx)?|rs|java|kt|scala|py|jl|go|m?[jt]s|zig|cs|rb|f90|r))$/i;

export function digestSources(folder: string, depth: number = 0): string {
  const entries = [...Deno.readDirSync(folder)].sort((a, b) => a.name < b.name ? -1 : 1);
  const parts = entries.flatMap(({ name, isDirectory }) => {
    const path = join(folder, name);
    if (!isDirectory) {
      return SOURCE_FILE.test(name) && existsSync(path)
        ? [name, digest(Deno.readFileSync(path))]
        : [];
    }
    const isOutput = /^(\..*|target|build|node_modules|__pycache__|venv)$/.test(name);
    return isOutput || depth > 4 ? [] : [digestSources(path, depth + 1)].filter((part) => part);
  });
  return parts.length > 0 ? digest(parts.join("\0")) : "";
}
