// Writes a report's files. It replaces only what BROUTE wrote there for the same results, and has
// not been edited since. A hidden file in the folder keeps track of that.
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { contentDigest, fileDigest } from "../base/system/file_digest.ts";
import { isTaken, makeFolder, readText, removeQuietly, writeWhole } from "../base/system/files.ts";
import { InputError, quotePath } from "../base/text/errors.ts";
import { distinct } from "../base/text/lists.ts";
import { parseJson } from "../base/text/text.ts";
import { MANIFEST_FILE, readManifest } from "../experiment/manifest.ts";
import { LATEX_FILE, METHODS_FILES, PAGE_FILE } from "../render/page.ts";
import type { Arguments, Flags } from "./arguments.ts";
import { note } from "./terminal.ts";

const LEDGER_FILE = ".broute-report.json";
/** Stands for the results in the report's own folder, wherever that is moved. */
const OWN_RESULTS = ".";
const PAGE_FILES = [PAGE_FILE, LATEX_FILE, ...METHODS_FILES];
/** What a page links to, of the files that came with it. It links to the results too. */
const LINK = /<a href="((?:figures|tables)\/[\w-]+\.(?:svg|pdf|tex))">/g;

export const ALL_STORED = "Every run is stored. To measure afresh, choose another --out.";

export const REPORT_FLAGS: Flags = {
  "no-report": { help: "write the results and their CSV files, but no page, figures or tables" },
  force: { help: "let the report replace files that BROUTE did not write for these results" },
};

interface Ledger {
  /** Which results the report is of. */
  readonly results: string;
  /** By relative path: the digests that the file may have. A crash may leave either of two. */
  readonly files: Readonly<Record<string, readonly string[]>>;
}

export interface ReportTarget {
  readonly folder: string;
  /** The paths of the results. */
  readonly sources: readonly string[];
  readonly mayReplace: boolean;
  /** Whether it gets a page with its figures and tables, or only the `dataFiles`. */
  readonly hasPage: boolean;
  /** The files that a report of its kind has, besides those that come with any page. */
  readonly dataFiles: readonly string[];
}

/** The report in a result folder itself. */
export function ownReportTarget(
  folder: string,
  dataFiles: readonly string[],
  args: Arguments,
): ReportTarget {
  const mayReplace = args.has("force"), hasPage = !args.has("no-report");
  return { folder, sources: [folder], dataFiles, mayReplace, hasPage };
}

type Files = ReadonlyMap<string, string | Uint8Array>;

/** For a command that is about to measure, so that it is refused now and not when it has finished. */
export function reserveReport(target: ReportTarget): void {
  const ledger = readLedger(target);
  refuseStrangers(target, ledger, [...target.dataFiles, ...target.hasPage ? PAGE_FILES : []]);
  writeLedger(target, ledger);
}

/** Replaces a folder's report. Without a page among the files, the rest of the old one stays. */
export function saveReport(target: ReportTarget, files: Files): void {
  const { folder } = target, old = readLedger(target), page = join(folder, PAGE_FILE);
  const digests = new Map([...files].map(([name, content]) => [name, contentDigest([content])]));
  const changed = [...files.keys()].filter((name) =>
    fileDigest(join(folder, name)) !== digests.get(name)
  );
  refuseStrangers(target, old, changed);

  const results = identify(target),
    kept = Object.keys(old.files).filter((name) => isIntact(folder, old, name));
  // A figure or a table that the new page does not have would mislead.
  const stale = files.has(PAGE_FILE) ? kept.filter((name) => !files.has(name)) : [];
  for (const name of stale) removeQuietly(join(folder, name));
  const entries = new Map(kept.map((name) => [name, [fileDigest(join(folder, name))!]]));
  for (const name of stale) entries.delete(name);
  for (const [name, digest] of digests) {
    entries.set(name, distinct([...entries.get(name) ?? [], digest]));
  }
  writeLedger(target, { results, files: Object.fromEntries(entries) });
  for (const name of changed) {
    makeFolder(dirname(join(folder, name)));
    writeWhole(join(folder, name), files.get(name)!);
  }
  if (!files.has(PAGE_FILE) && existsSync(page)) {
    note(`${page} is from an earlier command, and was not brought up to date`);
  }
}

function refuseStrangers(target: ReportTarget, ledger: Ledger, names: readonly string[]): void {
  const { folder, mayReplace } = target, isSame = ledger.results === identify(target);
  const name = names.find((one) =>
    isTaken(join(folder, one)) && !(isSame && isIntact(folder, ledger, one))
  );
  if (name === undefined || mayReplace) return;
  const cause = isIntact(folder, ledger, name)
    ? "it is part of the report of other results"
    : Object.hasOwn(ledger.files, name)
    ? "it has been edited since BROUTE wrote it"
    : "it exists, and BROUTE has no record of writing it";
  throw new InputError(
    `Cannot write ${
      quotePath(join(folder, name))
    }: ${cause}. Move it away, choose another --out, ` +
      "or add --force to replace it.",
  );
}

function isIntact(folder: string, { files }: Ledger, name: string): boolean {
  return Object.hasOwn(files, name) && files[name].includes(fileDigest(join(folder, name))!);
}

/** A result folder is known by its first machine, so that one made afresh under its name is another. */
function identify({ folder, sources }: ReportTarget): string {
  return sources.map((source) => {
    if (resolve(source) === resolve(folder)) return OWN_RESULTS;
    const [first] = readManifest(source, () => ({}))?.machines ?? [];
    return first ? `${first.host} ${first.started}` : resolve(source);
  }).sort().join("\n");
}

function writeLedger({ folder }: ReportTarget, ledger: Ledger): void {
  makeFolder(folder);
  writeWhole(join(folder, LEDGER_FILE), `${JSON.stringify(ledger)}\n`);
}

function readLedger({ folder, dataFiles }: ReportTarget): Ledger {
  const path = join(folder, LEDGER_FILE);
  if (existsSync(path)) {
    const { results = "", files = {} } = parseJson(readText(path)) as Ledger | undefined ?? {};
    // Whoever made the folder must not get a file outside it removed.
    const sound = Object.entries(files)
      .filter(([name, digests]) => /^(\w+\/)?\w[\w.-]*$/.test(name) && Array.isArray(digests));
    return { results, files: Object.fromEntries(sound) };
  }
  // A result folder that was stored without the hidden file has a report of its own results.
  const page = join(folder, PAGE_FILE);
  const linked = existsSync(page) ? [...readText(page).matchAll(LINK)].map(([, name]) => name) : [];
  const names = existsSync(join(folder, MANIFEST_FILE))
    ? [...dataFiles, ...PAGE_FILES, ...linked]
    : [];
  const files = names.map((name) => [name, [fileDigest(join(folder, name))]]);
  return { results: OWN_RESULTS, files: Object.fromEntries(files) };
}
