import assert from "node:assert/strict";
import { depotFirst } from "../../lib/problem/formats/depot.ts";
import { fromPlain } from "../../lib/problem/plain_problem.ts";
import { InputError, parseInstance, type ParseOptions } from "../../mod.ts";
import { rowsOf } from "./data.ts";

/** The distances of some content, and what was said about it. */
export function reading(content: string | Uint8Array, options: ParseOptions = {}) {
  const notes: string[] = [];
  const instance = parseInstance(content, {
    seeds: 1,
    onNote: (note) => notes.push(note),
    ...options,
  });
  return { instance, rows: rowsOf(instance), notes: notes.join("\n") };
}

export const read = (content: string | Uint8Array, ...readAs: string[]) =>
  reading(content, { readAs }).rows;

export const MATRIX = [
  [0, 12, 31, 24, 17],
  [12, 0, 22, 35, 28],
  [31, 22, 0, 14, 39],
  [24, 35, 14, 0, 26],
  [17, 28, 39, 26, 0],
];
export const POINTS = [[40, 50], [45, 68], [22, 75], [15, 30], [62, 41]];

export function distancesOf(points: number[][], factor = 100) {
  return points.map(([x, y]) =>
    points.map(([u, v]) => Math.floor(factor * Math.sqrt((x - u) ** 2 + (y - v) ** 2)))
  );
}

export function table(rows: unknown[][], separator = ",") {
  return rows.map((row) => `${row.join(separator)}\n`).join("");
}

/** What a file gives besides its matrix, with each list as a text and times in the file's own unit. */
export function customersOf(content: string | Uint8Array, options: ParseOptions = {}) {
  const { instance, rows, notes } = reading(content, { distance: "native", ...options });
  const { loads, windows, faults } = instance;
  const spaced = (list: ArrayLike<number>) => Array.from(list).join(" ");
  return {
    rows,
    notes,
    faults,
    fromDepot: spaced(rows[0]),
    loads: loads && `${loads.capacity}: ${spaced(loads.demands)}`,
    windows: windows && [windows.open, windows.close, windows.service].map(spaced).join(" / "),
  };
}

/** The message with which a text is refused. */
export function refusalOf(text: string, ...readAs: string[]) {
  try {
    read(text, ...readAs);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  assert.fail(`${text} is not refused`);
}

/** The words for --read-as that the refusal of a text offers. */
export function offersFor(text: string) {
  return [...refusalOf(text).matchAll(/--read-as "?([\w,=-]+)/g)].map(([, word]) => word);
}

/** The numbers and the quoted texts of a message, in order. They stay when it is reworded. */
export function factsIn(message = "") {
  return [...message.matchAll(/"([^"]*)"|-?\d+(\.\d+)?/g)].map(([fact, text]) => text ?? +fact);
}

/** For reading solutions to a problem with one depot, which has this place in its file. */
export function plainNumbering(n: number, depotRank = 0) {
  const nodes = [...Array(n).keys()].map(depotFirst(depotRank));
  return { terms: fromPlain({ n, metric: { between: () => 1 } }), nodes };
}
