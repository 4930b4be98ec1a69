// Text for pdfLaTeX: how it is escaped, how wide it is, and where it breaks into lines.
import { total } from "../../text/lists.ts";
import { shorten } from "../format.ts";

const WORDS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "†": "\\dag{}",
  '"': "{\\ttfamily\\char34}",
};
/** What pdfLaTeX cannot set without a package. */
const UNSAFE = /[^ -~†À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ]/gu;

/** In points, rounded up, in Computer Modern at 10 pt. Times and Latin Modern are no wider. */
const WIDTHS = new Map(
  Object.entries({
    "il.,:;!'`[]|": 2.8,
    " -fj": 3.4,
    "Irst()": 4,
    "cez?": 4.5,
    "0123456789ago/*$\\{}": 5.05,
    'bdhknpquvxyJS^~"': 5.65,
    "wBCEFLPTZ": 7.3,
    "ADGHKNOQRUVXY+=@&<>_": 7.9,
    "m#%": 8.4,
  }).flatMap(([letters, width]) => [...letters].map((letter) => [letter, width] as const)),
);
const WIDEST_LETTER = 10.3;

function spellOut(text: string): string {
  return text.replace(UNSAFE, (one) => `<U+${one.codePointAt(0)!.toString(16).toUpperCase()}>`);
}

export function escapeLatex(text: string): string {
  // Braces stop a ligature, and keep a line break from taking `[` or `*` for its own option.
  return spellOut(text).replace(
    /[\\^~<>|"†]|[&%$#_{}]|[[\]*`]|-(?=-)/g,
    (mark) => WORDS[mark] ?? (/[[\]*`-]/.test(mark) ? `{${mark}}` : `\\${mark}`),
  );
}

/** In points, and never less than LaTeX makes it. */
export function widthOf(text: string): number {
  return total([...spellOut(text)].map((letter) => WIDTHS.get(letter) ?? WIDEST_LETTER));
}

/** Lines of at most `width`. A word is cut only if it is wider, and a text only past `most` lines. */
export function breakLines(text: string, width: number, most: number): string[] {
  const lines = [""];
  for (const word of text.split(" ")) {
    const joined = lines.at(-1) ? `${lines.at(-1)} ${word}` : word;
    if (widthOf(joined) <= width) {
      lines[lines.length - 1] = joined;
      continue;
    }
    if (lines.at(-1)) lines.push("");
    for (const letter of word) {
      if (lines.at(-1) && widthOf(lines.at(-1) + letter) > width) lines.push("");
      lines[lines.length - 1] += letter;
    }
  }
  if (lines.length <= most) return lines;
  const letters = Math.floor([...text].length * most / lines.length);
  // `shorten` keeps both ends of a text, and needs room for them.
  return letters > 16
    ? breakLines(shorten(text, letters), width, most)
    : [...lines.slice(0, most - 2), "...", lines.at(-1)!];
}
