// A runtime that is asked for a log, as by Java's -Xlog:gc or V8's --trace-gc, writes it to standard
// output, among the answers.

/** Java's and V8's lines open with a time or a process id, in brackets. */
const KNOWN_LOG_LINE = /^\[(\d[\w.,:+-]*|trace|debug|info|warning|error) *\]/;
/** It begins as an answer does, or an answer has landed in the middle of it. */
const HOLDS_ANSWER = /^-?\d+( |$)|( [\d.eE+-]+){3}$/;

/**
 * Whether a line is the runtime's, and not the program's. Our own programs print only answers, but a
 * stray line of someone else's is more likely a mistake.
 */
export function isRuntimeLog(line: string, isBuiltIn: boolean = false): boolean {
  if (line === "ready" || line === "unsupported") return false;
  return KNOWN_LOG_LINE.test(line) || (isBuiltIn && !HOLDS_ANSWER.test(line));
}
