// A new report removes the figures and tables of the one that it replaces, so that none misleads.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readText, removeQuietly } from "../system/files.ts";

/** How a page links to a figure, a table or the list of gaps. Its other files are in every report. */
const LINK = /<a href="((?:figures|tables)\/[\w-]+\.(?:svg|pdf|tex)|quality\.csv)">/g;
const QUALITY_HEADER = "instance,n,iterations,";

/**
 * Call it before the new page replaces the old one. Only what the old page links to is removed, so
 * a user's own files in figures/ and tables/ stay.
 */
export function removeStaleFiles(folder: string, page: string, kept: Iterable<string>): void {
  if (!existsSync(join(folder, page))) return;
  const current = new Set(kept);
  for (const [, name] of readText(join(folder, page)).matchAll(LINK)) {
    const path = join(folder, name);
    if (current.has(name) || !existsSync(path)) continue;
    // The page also links to the results, and a user may have called those quality.csv.
    if (!name.endsWith(".csv") || readText(path).startsWith(QUALITY_HEADER)) removeQuietly(path);
  }
}
