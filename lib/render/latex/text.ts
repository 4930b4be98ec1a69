// Text for pdfLaTeX: how it is escaped, how long it is, and where LaTeX may break it.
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

/** A text up to this length is never broken. */
export const SHORT = 16;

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

/** In digits, roughly. It only decides how a table is cut into parts. */
export function lengthOf(text: string): number {
  const letters = spellOut(text);
  const count = (kind: RegExp): number => letters.match(kind)?.length ?? 0;
  return letters.length + 0.6 * count(/[A-Zmw%#+<>@&=_]/g) + 0.4 * count(/[MW]/g) -
    0.3 * count(/[ .,()fijlrt-]/g);
}

/** The text as it is printed, with its middle left out if it has more than `most` letters. */
export function shortened(text: string, most: number): string {
  return shorten(spellOut(text), most);
}

/** Escaped, and with places to break in any word that could be wider than its column. */
export function breakable(text: string): string {
  const pieces = (word: string): string[] =>
    word.split(/(?<=\w-)(?=\w)/).flatMap((part) =>
      lengthOf(part) > SHORT ? part.match(/.{1,6}/g)! : [part]
    );
  return spellOut(text).split(" ").map((word) =>
    // LaTeX breaks a line after a hyphen by itself.
    pieces(word).map(escapeLatex).reduce((left, right) =>
      left + (left.endsWith("-") ? "" : "\\allowbreak{}") + right
    )
  ).join(" ");
}
