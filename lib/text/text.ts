/** Decodes UTF-8, UTF-16 or Latin-1, drops a byte-order mark, and ends every line with `\n`. */
export function decodeText(content: string | Uint8Array): string {
  let text = typeof content === "string" ? content : decodeBytes(content);
  if (text.startsWith("\uFEFF")) text = text.slice(1);
  // Old DOS editors end a file with Ctrl-Z.
  if (text.endsWith("\x1A")) text = text.slice(0, -1);
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

function decodeBytes(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a mark, UTF-16 shows in the zero half of its first character.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) {
    return new TextDecoder("utf-16le").decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) {
    return new TextDecoder("utf-16be").decode(bytes);
  }
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const hasMark = first === 0xef && second === 0xbb;
    return new TextDecoder("windows-1252").decode(hasMark ? bytes.subarray(3) : bytes);
  }
}

/** A line that is neither blank nor a `#` comment. */
export interface Line {
  /** Trimmed. */
  readonly text: string;
  /** Counted from 1. */
  readonly number: number;
  /** Where it starts in the whole text. */
  readonly offset: number;
}

/** The lines that hold something, one at a time, so that a large file is never split whole. */
export function* contentLines(text: string): Generator<Line> {
  for (let offset = 0, number = 1; offset < text.length; number++) {
    const newline = text.indexOf("\n", offset);
    const end = newline < 0 ? text.length : newline;
    const trimmed = text.slice(offset, end).trim();
    if (trimmed !== "" && trimmed[0] !== "#") yield { text: trimmed, number, offset };
    offset = end + 1;
  }
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The finite number that `text` spells in decimal, or NaN. Unlike `Number`, "" and "0x1" fail. */
export function parseDecimal(text: string): number {
  const value = DECIMAL.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** The text with a space for each control character, so that it stays on one line. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}
