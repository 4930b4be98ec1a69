import { InputError, quote } from "../../../base/text/errors.ts";
import type { Source } from "../../../base/text/source.ts";
import { detached, type Line } from "../../../base/text/text.ts";

/** The value of a key, or the body of a section. */
export interface Entry {
  readonly text: string;
  /** The line of its keyword. */
  readonly line: number;
  /** Where a section ends. */
  readonly lastLine?: number;
}

const KEYS = [
  "NAME",
  "TYPE",
  "COMMENT",
  "DIMENSION",
  "CAPACITY",
  "SCALE",
  "EDGE_WEIGHT_TYPE",
  "EDGE_WEIGHT_FORMAT",
];
/** It can be too large to keep, so its entry has only what follows the keyword on its line. */
const WEIGHTS = "EDGE_WEIGHT_SECTION";
const SECTION = /^(\w+_SECTION)\b[ \t]*:?/i;
const KEY_WITH_COLON = /^([a-z][\w ]{0,40}?)\s*:/i;
const KEY_WITHOUT_COLON = new RegExp(
  `^(${KEYS.join("|")}|VEHICLES|DISTANCE|SERVICE_TIME)\\s+(?=\\S)`,
  "i",
);

function matchKeyword(line: string): RegExpExecArray | null {
  if (line[0] >= "0" && line[0] <= "9") return null;
  return SECTION.exec(line) ?? KEY_WITH_COLON.exec(line) ?? KEY_WITHOUT_COLON.exec(line);
}

/** Whether the first lines of a file are those of TSPLIB and its relatives. */
export function looksLikeTsplib(head: readonly Line[]): boolean {
  const keywords = head.map((line) => matchKeyword(line.text)?.[1].toUpperCase() ?? "");
  const known = new Set(keywords.filter((word) => KEYS.includes(word) || SECTION.test(word)));
  const opensWithData = /^(NODE_COORD|EDGE_WEIGHT)_SECTION$/.test(keywords[0]);
  return known.size >= 2 || opensWithData;
}

/** The keys and sections of a TSPLIB file, in whatever order they come. */
export class Outline {
  readonly #entries = new Map<string, Entry[]>();

  constructor(readonly source: Source) {
    let section: { -readonly [Key in keyof Entry]: Entry[Key] } | undefined;
    let keyword = "";
    // A text that grew line by line would keep each line as a string of its own.
    const pieces: string[] = [];
    const endSection = (): void => {
      if (section) section.text += pieces.splice(0).join("");
    };
    for (const { text, number } of source.lines()) {
      if (/^EOF\b/i.test(text)) break;
      const match = matchKeyword(text);
      if (match) {
        endSection();
        keyword = match[1].toUpperCase();
        const entry = {
          text: detached(text.slice(match[0].length).trim()),
          line: number,
          lastLine: number,
        };
        this.#entries.set(keyword, [...this.#entries.get(keyword)?.slice(0, 9) ?? [], entry]);
        section = SECTION.test(keyword) ? entry : undefined;
      } else if (section) {
        if (keyword !== WEIGHTS) pieces.push("\n".repeat(number - section.lastLine!), text);
        section.lastLine = number;
      }
    }
    endSection();
  }

  /** The body of the section of weights, in blocks of whole lines. */
  *weights(): Generator<string> {
    const { text, line, lastLine } = this.require(WEIGHTS);
    const [, rival] = this.#entries.get(WEIGHTS)!;
    if (rival) throw new InputError(`lines ${line} and ${rival.line} both start ${WEIGHTS}`);
    let last = line;
    yield text;
    for (const { text, number } of this.source.lines()) {
      if (number > lastLine!) return;
      if (number <= line) continue;
      yield number === last + 1 ? "\n" : "\n".repeat(number - last);
      yield text;
      last = number;
    }
  }

  keywords(): string[] {
    return [...this.#entries.keys()];
  }

  /** The text of a keyword's first entry, or "". Unlike `find`, it never refuses the file. */
  peek(keyword: string): string {
    return this.#entries.get(keyword)?.[0].text ?? "";
  }

  has(keyword: string): boolean {
    return this.#entries.has(keyword);
  }

  /** The entry for a keyword, if there is one. Two that disagree are an error. */
  find(keyword: string): Entry | undefined {
    const [first, ...others] = this.#entries.get(keyword) ?? [];
    const rival = others.find((other) => other.text !== first.text);
    if (rival) {
      throw new InputError(`lines ${first.line} and ${rival.line} give ${keyword} differently`);
    }
    return first;
  }

  /** The entry for a keyword that must be there. */
  require(keyword: string): Entry {
    const entry = this.find(keyword);
    if (!entry) throw new InputError(`${keyword} is missing`);
    return entry;
  }
}

/** The first word of a key's value, in capitals. Some files put a remark after it. */
export function firstWord(entry: Entry): string {
  return entry.text.split(/\s/, 1)[0].toUpperCase();
}

/** The error for a key whose value is not among those `expected`. */
export function valueError(keyword: string, entry: Entry, expected: string): InputError {
  return new InputError(
    `line ${entry.line} has ${keyword} ${quote(entry.text)}, expected ${expected}`,
  );
}
