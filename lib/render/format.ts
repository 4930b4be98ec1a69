// How numbers read in tables, charts and sentences.
import type { Ratio } from "../base/statistics/ratio.ts";
import { greatest } from "../base/text/lists.ts";
import { widthOf } from "../base/text/terminal_width.ts";
import { count } from "../base/text/text.ts";

/** Three significant digits, and never an exponent. */
export function formatNumber(value: number): string {
  if (value >= 99.95) return value.toFixed(0);
  return value === 0
    ? "0"
    : value.toFixed(Math.min(20, 2 - Math.floor(Math.log10(Number(value.toPrecision(3))))));
}

/** Follows a ratio that is shown as a speed. */
export const AS_FAST = "times as fast";

/** Below this, two decimals say too little. */
export const LEAST_PLAIN_RATIO = 0.1;

const looksLikeOne = (value: number): boolean => value.toFixed(2) === "1.00";

/** In little room: two decimals at most, unless they would hide which side of 1 it is on. */
export function formatRatio(value: number): string {
  if (looksLikeOne(value)) return value.toFixed(3);
  return value < 1 && value >= LEAST_PLAIN_RATIO ? value.toFixed(2) : formatNumber(value);
}

export function formatInterval({ interval }: Ratio): string {
  if (!interval) return "";
  // Three digits would show 1.004 to 1.013 as if it touched 1.
  const isNearOne = interval[0] > 0.9 && interval[1] < 1.095;
  return interval.map((end) => isNearOne || looksLikeOne(end) ? end.toFixed(3) : formatNumber(end))
    .join(" to ");
}

export function formatMegabytes(kib: number | undefined): string {
  return kib === undefined ? "" : (kib / 1024).toFixed(1);
}

/** "3", "3 or 4", or with more values than two, "10 to 200". */
export function rangeOfValues(values: readonly number[]): string {
  const sorted = [...new Set(values)].sort((a, b) => a - b);
  return sorted.length > 2 ? `${sorted[0]} to ${sorted.at(-1)}` : sorted.join(" or ");
}

/** "1 launch", "3 or 4 launches", or "10 to 200 seeds". */
export function countRange(amounts: readonly number[], noun: string): string {
  return count(greatest(amounts), noun).replace(/^\S+/, rangeOfValues(amounts));
}

/** "a, b and c", cut short where it would be long. */
export function listOf(items: readonly string[], most: number = 6): string {
  const shown = items.length > most
    ? [...items.slice(0, most - 1), `${items.length - most + 1} more`]
    : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

/** How far an interval reaches either way, in percent. */
export function marginOf({ ratio, interval }: Ratio): number | undefined {
  return interval && 100 * (interval[1] / ratio - 1);
}

/** "±4%", or `wide` for an interval so wide that it is far from the same either way. */
export function formatMargin(
  ratio: Ratio,
  decimals: number,
  wide: string = formatInterval(ratio),
): string {
  const percent = marginOf(ratio);
  if (percent === undefined) return "";
  return percent > 50 ? wide : `±${Math.max(percent, 10 ** -decimals).toFixed(decimals)}%`;
}

export function formatDuration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** Breaks a text at spaces, into lines of at most `width` where its words allow. "2 s" and "n = 5" stay whole. */
export function wrap(text: string, width: number): string[] {
  const [first, ...words] = text.trim().split(/(?<! =) (?!s\b|= )/), lines = [first];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (widthOf(longer) <= width) lines[lines.length - 1] = longer;
    else if (word !== "") lines.push(word);
  }
  return lines;
}

export function shorten(text: string, most: number = 34): string {
  const letters = [...text];
  if (letters.length <= most) return text;
  // The end of a name is often what tells it from its neighbours.
  return `${letters.slice(0, most - 13).join("")}...${letters.slice(-10).join("")}`;
}

/** For a program to read. */
export function formatField(value?: number): string {
  return value?.toPrecision(6) ?? "";
}

/** A gap, or a difference of gaps. Two decimals, or as many as it takes not to look like 0. */
export function formatPoints(value: number): string {
  const size = Math.abs(value);
  if (size < 5e-7) return "0.00";
  return value.toFixed(size < 0.005 ? Math.ceil(-Math.log10(size)) : 2);
}

/** A p value. One just below 0.05 is not rounded up to it. */
export function formatP(p: number): string {
  if (p < 0.001) return "< 0.001";
  return p < 0.05 ? Math.min(p, 0.049).toFixed(3) : p.toFixed(p < 0.1 ? 3 : 2);
}
