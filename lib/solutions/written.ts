// What the readers of each form of solution file have in common.
import { MAX_POINTS } from "../instance/limits.ts";
import { InputError, quote } from "../text/errors.ts";
import { parseDecimal } from "../text/text.ts";

/** Far more than any solution has, even one that is badly wrong. */
const MOST_NUMBERS = 10 * MAX_POINTS;

/** Routes with the numbers that their file has. numbering.ts finds out what those stand for. */
export interface WrittenSolution {
  readonly routes: readonly (readonly number[])[];
  /** Whether it is TSPLIB's kind of tour: one cycle through all the nodes, which may start anywhere. */
  readonly isCycle?: boolean;
  readonly statedCost?: string;
  /** How it was read, where that was open to doubt. */
  readonly notes: readonly string[];
}

/** Collects routes, and refuses a file that has too many of them or of their stops. */
export class RouteList {
  readonly routes: number[][] = [];
  #count = 0;

  start(line: number): void {
    this.#countOne(line);
    this.routes.push([]);
  }

  /** Adds a stop to the last route. */
  add(word: string, line: number): void {
    const stop = parseDecimal(word);
    if (!Number.isSafeInteger(stop)) {
      throw new InputError(`line ${line} has ${quote(word)}, expected a customer's number`);
    }
    this.#countOne(line);
    this.routes.at(-1)!.push(stop + 0);
  }

  #countOne(line: number): void {
    if (++this.#count <= MOST_NUMBERS) return;
    throw new InputError(`line ${line} takes the file over ${MOST_NUMBERS} routes and stops`);
  }
}

export function checkCost(word: string, line: number): string {
  if (!Number.isNaN(parseDecimal(word))) return word;
  throw new InputError(
    `line ${line} has ${quote(word)} for the cost, expected a number such as 1234.5`,
  );
}
