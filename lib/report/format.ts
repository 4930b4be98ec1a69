// How numbers read in tables, charts and sentences.
import type { Ratio } from "../analysis/ratio.ts";

/** Three significant digits, and never an exponent. */
export function formatNumber(value: number): string {
  if (value >= 99.95) return value.toFixed(0);
  return value === 0
    ? "0"
    : value.toFixed(Math.min(20, 2 - Math.floor(Math.log10(Number(value.toPrecision(3))))));
}

export function formatInterval({ interval }: Ratio): string {
  return interval ? interval.map(formatNumber).join(" to ") : "";
}

export function formatMegabytes(kib: number | undefined): string {
  return kib === undefined ? "" : (kib / 1024).toFixed(1);
}

/** "1 run", "2 runs". */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** "a, b and c", cut short where it would be long. */
export function listOf(items: readonly string[], most: number = 6): string {
  const shown = items.length > most
    ? [...items.slice(0, most - 1), `${items.length - most + 1} more`]
    : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
