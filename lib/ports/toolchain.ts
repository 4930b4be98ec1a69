// What each language's module provides, and the means to look for its tools.
import type { Sources } from "../system/cache.ts";
import { findProgram, splitWords } from "../system/programs.ts";

/** How to make and start one variant of a port with the tools that were found. */
export interface Recipe {
  /** As result rows show it. */
  readonly version: string;
  readonly sources: Sources;
  /** The options that decide its speed, beyond those in `version`. */
  readonly flags?: string;
  /** Runs in a folder that holds the sources. */
  readonly build?: string[];
  /** For the build and for the program. What the user has set comes first. */
  readonly env?: Readonly<Record<string, string>>;
  /** Whether it breaks in a folder whose path is not ASCII, or has a colon. */
  readonly needsPlainPath?: boolean;
  command(folder: string): string[];
}

export interface Toolchain {
  /** What to tell someone who lacks it. */
  readonly install: string;
  /** Whether its programs have no JIT compiler and no collector. */
  readonly isPrecompiled?: boolean;
  /** Where its runtime needs more than the usual CPU seconds before a level speed can be trusted. */
  readonly leastWarmUp?: number;
  /** Where `sources` are not for reading: those that are, and the script that builds them. */
  readable?(): Promise<{ sources: Sources; build: string }>;
  /** Looks for the tools, or for those that `command` names instead. */
  find(command?: string[]): Promise<Recipe | undefined>;
}

/** The words of an environment variable, if it has any. */
export function wordsFrom(variable: string): string[] | undefined {
  const words = splitWords(Deno.env.get(variable) ?? "");
  return words.length > 0 ? words : undefined;
}

/** The command with its program's full path, if that exists. */
export function locate([program, ...args]: readonly string[]): string[] | undefined {
  const path = findProgram(program);
  return path === undefined ? undefined : [path, ...args];
}

const probes = new Map<string, Promise<string | undefined>>();

/** All that a command prints, if it succeeds. Variants that ask the same share one process. */
export function probe(command: readonly string[]): Promise<string | undefined> {
  const ask = async (): Promise<string | undefined> => {
    const options = { args: command.slice(1), signal: AbortSignal.timeout(60_000) };
    const { success, stdout, stderr } = await new Deno.Command(command[0], options).output();
    return success
      ? [stdout, stderr].map((b) => new TextDecoder().decode(b)).join("\n")
      : undefined;
  };
  const key = command.join("\0");
  if (!probes.has(key)) probes.set(key, ask().catch(() => undefined));
  return probes.get(key)!;
}

/** The first dotted number in some output. */
export function versionNumber(output: string): string {
  return /(?<![\w.])v?(\d+(\.\d+)+)/.exec(output)?.[1] ?? "unknown";
}

export function isOlder(version: string, other: string): boolean {
  return version.localeCompare(other, "en", { numeric: true }) < 0;
}
