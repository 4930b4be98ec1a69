// Says in one line how a program failed.
import { printable } from "../text/text.ts";
import type { Finished } from "./process.ts";

/** A JVM or a shell catches a signal, and exits with its number plus 128. */
const INTERRUPTS: Readonly<Record<number, string>> = {
  129: "SIGHUP",
  130: "SIGINT",
  143: "SIGTERM",
};

/** Work was stopped from outside, which says nothing about it and so is never stored. */
export class Interruption extends Error {
  constructor(message: string, readonly status: number) {
    super(message);
  }
}

export function mayBeInterrupt({ code }: Pick<Finished, "code">): boolean {
  return code in INTERRUPTS;
}

export function checkNotInterrupted({ code, timedOut }: Finished): void {
  if (timedOut || !mayBeInterrupt({ code })) return;
  throw new Interruption(
    `Interrupted: ${INTERRUPTS[code]} ended a program that was being run.`,
    code,
  );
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
    // Java names a flag that it refuses before it says "Error".
    lines.find((text) => /^Unrecognized (VM )?option/.test(text)) ??
    lines.find((text) => /error\b|exception\b|fatal/i.test(text)) ?? lines.at(-1);
  return line && printable(line).slice(0, 300);
}

/** How a program ended, and why. */
export function describeExit(finished: Finished): string {
  const ending = finished.signal ? `killed by ${finished.signal}` : `exit status ${finished.code}`;
  const line = tellingLine(finished);
  return line ? `${ending}: ${line}` : ending;
}
