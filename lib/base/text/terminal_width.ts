// The one module that knows the library for the width of text in a terminal.
import stringWidth from "string-width";

/** In columns. A Chinese character takes two, and a combining accent takes none. */
export function widthOf(text: string): number {
  return stringWidth(text);
}

/** As much of the start of a text as fits into some columns. */
export function cutToWidth(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  let kept = "";
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if ((width -= widthOf(segment)) < 0) break;
    kept += segment;
  }
  return kept;
}
