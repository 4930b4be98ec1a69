// What each language's module provides, and the means to look for its tools.
import type { Sources } from "../../base/system/cache.ts";
import { findProgram, splitWords } from "../../base/system/programs.ts";
import type { Placing } from "./placement.ts";

/** How to make and start one variant of a port with the tools that were found. */
export interface Recipe {
  /** As result rows show it. */
  readonly version: string;
  readonly sources: Sources;
  /** What tells two builds of the tools apart where `version` may not, such as a commit. */
  readonly identity?: string;
  /** Our own options, beyond those in `version`. The commands are made from the same list. */
  readonly flags?: readonly string[];
  /**
   * Builds the sources in a folder. It starts in the user's folder, as the probe for `version` did,
   * because a version manager such as rustup chooses the tools by where they start.
   */
  build?(folder: string): string[];
  /** Commands that come before `build`, and start where it does. */
  prepare?(folder: string): string[][];
  /** For tools that choose by where the sources are: files to put there. The build then starts there. */
  readonly pins?: Sources;
  /** For a build that takes variables as settings: the only ones without an underscore that it sees. */
  readonly plainVariables?: readonly string[];
  /** For the build and for the program. What the user has set comes first. */
  readonly env?: Readonly<Record<string, string>>;
  /** Variables of its language that this runtime ignores, and that results must not record. */
  readonly unheededVariables?: readonly string[];
  /** Whether it breaks in a folder whose path is not ASCII, or has a colon. */
  readonly needsPlainPath?: boolean;
  /** For a precompiled port, where the place of its code in memory can be varied. */
  readonly placing?: Placing;
  /** For Python with compiled parts: the sources of the whole solver that are not plain Python. */
  readonly compiledSolver?: readonly string[];
  command(folder: string, copy?: number): string[];
}

export interface Toolchain {
  /** What to tell someone who lacks it. */
  readonly install: string;
  /** Whether its programs have no JIT compiler and no collector. */
  readonly isPrecompiled?: boolean;
  /** Whether its runtime compiles the program as it runs, and so places the code afresh each time. */
  readonly hasJit?: boolean;
  /** Whether it is Python around a compiled core, and can count its calls into that. */
  readonly hasCore?: boolean;
  /** The CPU seconds to warm up for at least, if the runtime needs more than is usual. */
  readonly leastWarmUp?: number;
  /** Replaces `leastWarmUp` on the whole solver, which has far more code to compile. */
  readonly leastSolverWarmUp?: number;
  /** If `sources` are a minified bundle: the readable sources, and the script that bundles them. */
  readable?(): Promise<{ sources: Sources; build: string }>;
  /** Looks for the tools, or for those that `command` names instead. */
  find(command?: string[]): Promise<Recipe | undefined>;
}

/** A flag that builds a program for this very processor, so that another may be unable to run it. */
export const NATIVE_FLAG = /native|-xHost|-fast\b/;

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

/** The words before the first flag, which choose the tool, and the rest. */
export function splitAtFlags(words: readonly string[]): [string[], string[]] {
  const start = words.findIndex((word) => /^[-@]/.test(word));
  return start < 0 ? [[...words], []] : [words.slice(0, start), words.slice(start)];
}

/** Our flags, without any that the user's overrule by coming later on the command line. */
export function inForce(ours: readonly string[], users: readonly string[]): string[] {
  const optionOf = (flag: string): string =>
    flag.replace(/^-C|(?<=^-XX:)[+-]|=.*/g, "").replace(/^-O.*/, "opt-level");
  // A word after -Xlinker and its kin is for another tool.
  const options = users.filter((_, i) => !/^-X[a-z]+$/.test(users[i - 1] ?? "")).map(optionOf);
  return ours.filter((flag) => !options.includes(optionOf(flag)));
}

/** A recipe's variables, without any that the user has set. */
export function unsetAmong(env: Recipe["env"] = {}): Record<string, string> {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !Deno.env.has(name)));
}

/** All the commands that build a recipe in a folder, in order. */
export function buildCommands({ prepare, build, placing }: Recipe, folder: string): string[][] {
  return build
    ? [...prepare?.(folder) ?? [], build(folder), ...placing?.commands?.(folder) ?? []]
    : [];
}

interface Answer {
  readonly success: boolean;
  readonly output: string;
}

const answers = new Map<string, Promise<Answer>>();

/** How a command ends, and all that it prints. Variants that ask the same share one process. */
export function ask([program, ...args]: readonly string[], env?: Recipe["env"]): Promise<Answer> {
  const run = async (): Promise<Answer> => {
    const options = { args, env: unsetAmong(env), signal: AbortSignal.timeout(60_000) };
    const { success, stdout, stderr } = await new Deno.Command(program, options).output();
    return { success, output: [stdout, stderr].map((b) => new TextDecoder().decode(b)).join("\n") };
  };
  const key = JSON.stringify([program, args, env]);
  if (!answers.has(key)) answers.set(key, run().catch(() => ({ success: false, output: "" })));
  return answers.get(key)!;
}

/** All that a command prints, if it succeeds. */
export async function probe(
  command: readonly string[],
  env?: Recipe["env"],
): Promise<string | undefined> {
  const { success, output } = await ask(command, env);
  return success ? output : undefined;
}

/** The first dotted number in some output. */
export function versionNumber(output: string): string {
  return /(?<![\w.])v?(\d+(\.\d+)+)/.exec(output)?.[1] ?? "unknown";
}

export function isOlder(version: string, other: string): boolean {
  return version.localeCompare(other, "en", { numeric: true }) < 0;
}
