/** A line that is neither blank nor a `#` comment. */
export interface Line {
  /** Trimmed. */
  readonly text: string;
  /** Counted from 1. */
  readonly number: number;
}

/** The lines that hold something, from one text or from blocks of whole lines. */
export function* contentLines(
  blocks: string | Iterable<string>,
  { hasComments }: { hasComments: boolean } = { hasComments: false },
): Generator<Line> {
  let number = 1;
  for (const text of typeof blocks === "string" ? [blocks] : blocks) {
    for (let offset = 0; offset < text.length; number++) {
      const newline = text.indexOf("\n", offset);
      const end = newline < 0 ? text.length : newline;
      const trimmed = end > offset ? text.slice(offset, end).trim() : "";
      if (trimmed !== "" && (hasComments || trimmed[0] !== "#")) yield { text: trimmed, number };
      offset = end + 1;
    }
  }
}

/** A copy that does not keep alive the block that it was cut from. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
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

/** The value that some JSON spells, or nothing if it is damaged. */
export function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** "1 run", "2 runs", "3 launches". */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : noun.endsWith("ch") ? "es" : "s"}`;
}
