/**
 * A fault in what the caller supplied: a file, an argument, or a matrix that a benchmark cannot
 * finish on. The message names the place and the cause.
 *
 * @example
 * ```ts
 * import { InputError, parseInstance } from "@broute/cli";
 * import assert from "node:assert/strict";
 *
 * assert.throws(() => parseInstance("2 1\n0 five"), InputError);
 * ```
 */
export class InputError extends Error {
  /** Tells this error from others where `instanceof` is not available. */
  override name: string = "InputError";
}

/** Content that is some other kind of file, as opposed to a damaged instance. */
export class NotAnInstanceError extends InputError {}

/** Quotes a user's text for a message, so that the message stays one short, printable line. */
export function quote(text: string, maxLength: number = 40): string {
  return JSON.stringify(text.length > maxLength ? `${text.slice(0, maxLength)}...` : text);
}

/** Quotes a path in full. */
export function quotePath(path: string): string {
  return quote(path, Infinity);
}

/** A caller's value for a message. Anything but a number shows its type, so that "50" is not 50. */
export function shown(value: unknown): string {
  if (typeof value === "number" || value === undefined || value === null) return String(value);
  if (typeof value === "string") return `the string ${quote(value)}`;
  if (typeof value === "bigint" || typeof value === "boolean") {
    return `the ${typeof value} ${value}`;
  }
  if (typeof value !== "object") return `a ${typeof value}`;
  return Array.isArray(value) || ArrayBuffer.isView(value) ? "an array" : "an object";
}

/** The same after a noun, such as "the demand". */
export function shownAs(noun: string, value: unknown): string {
  return typeof value === "number" ? `${noun} ${value}` : `${shown(value)} for ${noun}`;
}

/** Runs `action`, and puts `context` in front of the message of any input error it raises. */
export function inContext<T>(context: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) error.message = `${context}: ${error.message}`;
    throw error;
  }
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A value, or else the message of the input error that kept it from being read. */
export type Reading<T> = { value: T; fault?: undefined } | { value?: undefined; fault: string };

/** For where a fault in one part must not hide the others. */
export function tryReading<T>(read: () => T): Reading<T> {
  try {
    return { value: read() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { fault: error.message };
  }
}
