// What the readers of each form of solution file have in common.
import { InputError, quote, type Reading } from "../../base/text/errors.ts";
import { parseDecimal } from "../../base/text/text.ts";
import { MAX_POINTS } from "../limits.ts";

/** Far more than any solution has, even one that is badly wrong. */
const MOST_NUMBERS = 10 * MAX_POINTS;

/** A number, or else a word that may be an id. */
export type Stop = number | string;

/** Routes with the stops that their file has. numbering.ts finds out what those stand for. */
export interface WrittenSolution {
  readonly routes: readonly (readonly Stop[])[];
  /** The first line of each stop that is a word. */
  readonly lineOfWord: ReadonlyMap<string, number>;
  /** Where each route has a number: that number, counted from 0. */
  readonly labels?: readonly number[];
  /** Where each route names its vehicle: the vehicle's id. */
  readonly vehicles?: readonly string[];
  /** Whether it is TSPLIB's kind of tour: one cycle through all the nodes, which may start anywhere. */
  readonly isCycle?: boolean;
  readonly statedCost?: string;
  /** Why the cost that it states cannot be read. */
  readonly costFault?: string;
  /** How it was read, where that was open to doubt. */
  readonly notes: readonly string[];
}

/** Collects routes, and refuses a file that has too many of them or of their stops. */
export class RouteList {
  readonly routes: Stop[][] = [];
  readonly #lineOfWord = new Map<string, number>();
  #count = 0;

  get content(): Pick<WrittenSolution, "routes" | "lineOfWord"> {
    return { routes: this.routes, lineOfWord: this.#lineOfWord };
  }

  start(line: number): void {
    this.#countOne(line);
    this.routes.push([]);
  }

  /** Adds a stop to the last route. */
  add(word: string, line: number): void {
    const stop = parseDecimal(word), isNumber = Number.isSafeInteger(stop);
    if (!isNumber && !this.#lineOfWord.has(word)) this.#lineOfWord.set(word, line);
    this.#countOne(line);
    this.routes.at(-1)!.push(isNumber ? stop + 0 : word);
  }

  #countOne(line: number): void {
    if (++this.#count <= MOST_NUMBERS) return;
    throw new InputError(`line ${line} takes the file over ${MOST_NUMBERS} routes and stops`);
  }
}

export function costFault(word: string, line: number): string {
  return `line ${line} has ${quote(word)} for the cost, expected a number such as 1234.5`;
}

export function checkCost(word: string, line: number): string {
  if (!Number.isNaN(parseDecimal(word))) return word;
  throw new InputError(costFault(word, line));
}

/** One of the solutions in a file or in a solver's output, or why it cannot be read. */
export type Found = Reading<WrittenSolution> & {
  /** The lower it is, the surer the sign that these lines are routes, and no log. */
  readonly form: number;
  /** The number of its last line. */
  readonly line: number;
  /** Whether its end was marked, as by the line of its cost. Otherwise it may have been cut off. */
  readonly isEnded: boolean;
};
