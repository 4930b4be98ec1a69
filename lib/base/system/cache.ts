// Where ports are built, and downloads kept. A build appears by one rename, so a racing process sees all of it or none.
import { createHash } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { InputError } from "../text/errors.ts";
import { awakeMilliseconds } from "./awake.ts";
import { checkNotInterrupted, describeExit } from "./exit.ts";
import {
  accessing,
  createFiles,
  makeFolder,
  readText,
  removeQuietly,
  renameFile,
  writeWhole,
} from "./files.ts";
import { runProcess } from "./process.ts";
import { scratchFolder } from "./scratch.ts";

/** Lists the files of a build. */
const CONTENTS = ".contents";
const DURATION = ".seconds";

/** File contents by name. */
export type Sources = Readonly<Record<string, string>>;

/** A command of a build failed. */
export class BuildError extends Error {}

/** A short digest of some content. */
export function digest(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 16);
}

/** Whether nobody but this user, or root, can have put anything at a path. */
function isTrusted(path: string): boolean {
  const { uid, mode } = Deno.statSync(path);
  return (uid === 0 || uid === Deno.uid()) && (mode! & 0o002) === 0;
}

/** Whether programs can be written to a folder and run there, which `noexec` forbids. */
function canRunIn(folder: string): boolean {
  const probe = join(folder, `probe-${crypto.randomUUID()}`);
  try {
    Deno.mkdirSync(folder, { recursive: true });
    Deno.writeTextFileSync(probe, "#!/bin/sh\n", { mode: 0o700 });
    return new Deno.Command(probe).outputSync().success;
  } catch {
    return false;
  } finally {
    removeQuietly(probe);
  }
}

function chosenCache(): string | undefined {
  const [own, shared, home] = ["BROUTE_CACHE", "XDG_CACHE_HOME", "HOME"].map((v) =>
    Deno.env.get(v)
  );
  const folder = own || (shared ? join(shared, "broute") : home && join(home, ".cache", "broute"));
  return folder ? resolve(folder) : undefined;
}

let usableCache: { folder?: string } | undefined;

/** The cache or, where that will not do, this process's scratch folder. */
function buildsFolder(key: string, needsPlainPath: boolean): string {
  if (!usableCache) {
    const folder = chosenCache();
    usableCache = { folder: folder && canRunIn(folder) && isTrusted(folder) ? folder : undefined };
    if (!usableCache.folder && !canRunIn(scratchFolder())) {
      throw new InputError(
        "Cannot run programs from the cache or the temporary folder, as where they are mounted " +
          "noexec: set BROUTE_CACHE to a folder of your own that allows it",
      );
    }
  }
  const { folder } = usableCache;
  const isUnfit = !folder || (needsPlainPath && /[^ -~]|:/.test(folder)) ||
    (existsSync(join(folder, key)) && !isTrusted(join(folder, key)));
  return isUnfit ? scratchFolder() : folder;
}

function markOf(fact: string): string {
  const key = `fact-${createHash("sha256").update(fact).digest("hex")}`;
  return join(buildsFolder(key, false), key);
}

/** Keeps a fact where nobody but this user can have put it. */
export function remember(fact: string): void {
  writeWhole(markOf(fact), "");
}

export function isRemembered(fact: string): boolean {
  return existsSync(markOf(fact));
}

/** Whether a build still has all its files. Sites purge old ones, and leave the folders. */
export function isIntact(folder: string): boolean {
  try {
    return Deno.readTextFileSync(join(folder, CONTENTS)).split("\0").every((name) =>
      existsSync(join(folder, name))
    );
  } catch {
    return false;
  }
}

/** The seconds on the clock that a build in the cache took. */
export function buildSecondsOf(folder: string): number {
  return Number(readText(join(folder, DURATION)));
}

export function isBuilt(key: string, needsPlainPath: boolean = false): boolean {
  return isIntact(join(buildsFolder(key, needsPlainPath), key));
}

export interface Build {
  readonly commands: (folder: string) => string[][];
  /** Whether a command starts in that folder, rather than in the user's. */
  readonly startsInFolder?: boolean;
  readonly env?: Record<string, string>;
  /** Variables that a command must not inherit. */
  readonly hidden?: RegExp;
  /** Whether the folder's path must be ASCII, with no colon. */
  readonly needsPlainPath?: boolean;
  /** Gets the commands' standard error as that arrives. */
  onErrorText?(text: string): void;
}

/** The folder that holds `sources` and what the commands made of them. `key` must cover both. */
export async function buildOnce(key: string, sources: Sources, build: Build): Promise<string> {
  const { commands, startsInFolder, env, hidden, onErrorText, needsPlainPath = false } = build;
  const parent = buildsFolder(key, needsPlainPath), target = join(parent, key);
  if (isIntact(target)) return target;
  makeFolder(parent);
  const work = accessing(
    "write",
    parent,
    () => Deno.makeTempDirSync({ dir: parent, prefix: "building-" }),
  );
  try {
    createFiles(work, sources);
    const cwd = startsInFolder ? work : undefined;
    const start = awakeMilliseconds();
    for (const command of commands(work)) {
      const finished = await runProcess(command, { cwd, env, hidden, onErrorText });
      checkNotInterrupted(finished);
      if (finished.code !== 0) throw new BuildError(describeExit(finished));
    }
    writeWhole(join(work, DURATION), String(Math.round(awakeMilliseconds() - start) / 1000));
    writeWhole(join(work, CONTENTS), readdirSync(work, { recursive: true }).join("\0"));
    if (existsSync(target) && !isIntact(target)) removeQuietly(target);
    renameFile(work, target);
  } catch (error) {
    // Losing the race to another process is as good as winning it.
    if (!isIntact(target)) throw error;
  } finally {
    removeQuietly(work);
  }
  return target;
}
