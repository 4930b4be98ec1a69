// Starts other programs, and says in one line how they failed.
import { messageOf } from "../text/errors.ts";
import { printable } from "../text/text.ts";
import { guardGroup, killTree } from "./scratch.ts";

/** Output past this is dropped, so that a chatty child cannot fill the memory. */
const MAX_OUTPUT_CHARACTERS = 4_000_000;
/** A process that escaped its group could hold the pipes open for ever. */
const DRAIN_MILLISECONDS = 2000;

export interface Finished {
  readonly code: number;
  readonly signal?: string;
  readonly timedOut: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

export interface ProcessOptions {
  cwd?: string;
  env?: Record<string, string>;
  /** In seconds. */
  timeout?: number;
}

/** Runs a program in a process group of its own, none of which is left when this returns. */
export async function runProcess(
  [program, ...args]: readonly string[],
  { cwd, env, timeout }: ProcessOptions = {},
): Promise<Finished> {
  let child: Deno.ChildProcess;
  try {
    const pipes = { stdin: "null", stdout: "piped", stderr: "piped" } as const;
    child = new Deno.Command(program, { args, cwd, env, detached: true, ...pipes }).spawn();
  } catch (error) {
    return { code: 127, timedOut: false, stdout: "", stderr: messageOf(error) };
  }
  const release = guardGroup(child.pid);
  const readers = [child.stdout.getReader(), child.stderr.getReader()];
  const output = Promise.all(readers.map(readText));
  let timedOut = false;
  const limit = timeout === undefined ? undefined : setTimeout(() => {
    timedOut = true;
    killTree(child.pid);
  }, Math.min(timeout * 1000, 2 ** 31 - 1));

  const { code, signal } = await child.status;
  clearTimeout(limit);
  killTree(child.pid);
  release();
  const drain = setTimeout(() => readers.forEach((reader) => reader.cancel()), DRAIN_MILLISECONDS);
  const [stdout, stderr] = await output;
  clearTimeout(drain);
  return { code, signal: signal ?? undefined, timedOut, stdout, stderr };
}

async function readText(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<string> {
  const decoder = new TextDecoder();
  let text = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if (text.length < MAX_OUTPUT_CHARACTERS) text += decoder.decode(chunk.value, { stream: true });
  }
  return text;
}

/** The lines of some output that are not blank, trimmed. */
export function linesOf(output: string): string[] {
  return output.split("\n").map((line) => line.trim()).filter((line) => line !== "");
}

/** The line of a program's output that best says what went wrong. */
export function tellingLine({ stdout, stderr }: Finished): string | undefined {
  const lines = linesOf(stderr.trim() ? stderr : stdout);
  // Rust gives the place of a panic on one line, and the reason on the next.
  const line = lines.find((_, i) => /panicked at .*:$/.test(lines[i - 1] ?? "")) ??
    lines.find((text) => /error\b|exception\b|fatal/i.test(text)) ?? lines.at(-1);
  return line && printable(line).slice(0, 300);
}

/** How a program ended, and why. */
export function describeExit(finished: Finished): string {
  const ending = finished.signal ? `killed by ${finished.signal}` : `exit status ${finished.code}`;
  const line = tellingLine(finished);
  return line ? `${ending}: ${line}` : ending;
}
