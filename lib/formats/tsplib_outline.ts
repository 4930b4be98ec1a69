import { InputError, quote } from "../text/errors.ts";
import { contentLines, type Line } from "../text/text.ts";

/** The value of a key, or the body of a section. */
export interface Entry {
  readonly text: string;
  /** The line of its keyword. */
  readonly line: number;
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
const SECTION = /^(\w+_SECTION)\b[ \t]*:?/i;
const KEY_WITH_COLON = /^([a-z][\w ]{0,40}?)\s*:/i;
const KEY_WITHOUT_COLON = new RegExp(`^(${KEYS.join("|")})\\s+(?=\\S)`, "i");

function matchKeyword(line: string): RegExpExecArray | null {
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

  constructor(text: string) {
    let section: { keyword: string; line: number; start: number } | undefined;
    const closeSection = (end: number): void => {
      if (section) this.#add(section.keyword, text.slice(section.start, end), section.line);
      section = undefined;
    };
    for (const line of contentLines(text)) {
      if (/^EOF\b/i.test(line.text)) {
        closeSection(line.offset);
        return;
      }
      const match = matchKeyword(line.text);
      if (!match) continue;
      closeSection(line.offset);
      const keyword = match[1].toUpperCase();
      if (SECTION.test(keyword)) {
        const start = text.indexOf(match[0], line.offset) + match[0].length;
        section = { keyword, line: line.number, start };
      } else {
        this.#add(keyword, line.text.slice(match[0].length).trim(), line.number);
      }
    }
    closeSection(text.length);
  }

  #add(keyword: string, text: string, line: number): void {
    if (!this.#entries.has(keyword)) this.#entries.set(keyword, []);
    this.#entries.get(keyword)!.push({ text, line });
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
