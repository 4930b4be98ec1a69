// JSON as a stream of events. `JSON.parse` would hold a large matrix several times over.
import { Digits, POINT } from "./digits.ts";
import { InputError, quote } from "./errors.ts";

export interface JsonListener {
  /** An object or array starts. `key` is its name, within an object. */
  open(isArray: boolean, key: string | undefined, line: number): void;
  close(): void;
  /** `token` is given where the value is no plain number, and then `number` is NaN. */
  value(number: number, token: string, line: number, key?: string): void;
}

const LONGEST_TOKEN = 2 ** 24;
const MAX_DEPTH = 200;
const QUOTE = 34, BACKSLASH = 92, COLON = 58, NEWLINE = 10;
const ENDS_TOKEN = new Uint8Array(256).map((_, code) =>
  Number(code <= 32 || '[]{},:"'.includes(String.fromCharCode(code)))
);

/** Checks the brackets, but lets commas be missing, as in a printed array. */
export function scanJson(pieces: Iterable<string>, listener: JsonListener): void {
  const closers: string[] = [], digits = new Digits();
  let rest = "", line = 1, key: string | undefined;
  /** Only what follows a string shows whether it is a key or a value. */
  let held: { token: string; line: number } | undefined;
  for (const piece of pieces) {
    digits.load(rest + piece);
    const { text, codes } = digits, { length } = text;
    let at = 0;
    while (at < length) {
      const code = codes[at];
      let end = at + 1;
      if (held && code > 32 && code !== COLON) {
        listener.value(NaN, held.token, held.line, key);
        held = key = undefined;
      }
      if (code === QUOTE) {
        while (end < length && codes[end] !== QUOTE) end += codes[end] === BACKSLASH ? 2 : 1;
        if (end++ >= length) break;
        held = { token: text.slice(at + 1, end - 1), line };
      } else if (!ENDS_TOKEN[code]) {
        const number = digits.read(at, POINT);
        for (end = digits.end; !ENDS_TOKEN[codes[end]];) end++;
        if (end === length) break;
        if (number >= 0 && end === digits.end) listener.value(number, "", line, key);
        else listener.value(NaN, text.slice(at, end), line, key);
        key = undefined;
      } else if (code === NEWLINE) {
        line++;
      } else if (code === COLON) {
        key = held?.token;
        held = undefined;
      } else if (code > COLON) {
        const mark = text[at];
        if (mark === "[" || mark === "{") {
          listener.open(mark === "[", closers.at(-1) === "}" ? key : undefined, line);
          if (closers.push(mark === "[" ? "]" : "}") > MAX_DEPTH) {
            throw new InputError(`line ${line} is nested too deeply`);
          }
        } else if (closers.pop() === mark) {
          listener.close();
        } else {
          throw new InputError(`line ${line} has a stray ${quote(mark)}`);
        }
        key = undefined;
      }
      at = end;
    }
    rest = text.slice(at);
    if (rest.length > LONGEST_TOKEN) {
      throw new InputError(`line ${line} has a value that never ends`);
    }
  }
  if (closers.length > 0) {
    throw new InputError(`the file ends at line ${line}, before its ${quote(closers.at(-1)!)}`);
  }
}
