// Finds the solutions in what a solver prints, as it prints them. They have the forms of a file's.
import { Source } from "../../base/text/source.ts";
import { JSON_FORM, RouteLines } from "./route_lines.ts";
import { wholeSolutionIn } from "./solution_file.ts";
import type { Found } from "./written.ts";

/** In characters or bytes: far more than a solution for `n` places needs. */
export function longestSolution(n: number): number {
  return 100_000 + 200 * n;
}

/** `arrival` is when its last line came. */
export type Printed = Found & { readonly arrival: number };

/** It keeps a bounded part of the output, however much is printed. */
export class PrintedSolutions {
  readonly #lines: RouteLines;
  readonly #longest: number;
  #start = "";
  #unended = "";
  #lineCount = 0;
  /** When the latest piece came, and when the latest line of a route did. */
  #arrival = 0;
  #routeArrival = 0;

  constructor(n: number, depotCount: number = 1) {
    this.#lines = new RouteLines(n - depotCount);
    this.#longest = longestSolution(n);
  }

  /** The solutions that a further piece of output completes. */
  *add(piece: string, arrival: number): Generator<Printed> {
    this.#arrival = arrival;
    if (this.#start.length < this.#longest) this.#start += piece;
    const parts = piece.split(/\r\n?|\n/);
    parts[0] = this.#unended.length < this.#longest ? this.#unended + parts[0] : this.#unended;
    this.#unended = parts.pop()!;
    for (const part of parts) {
      const line = { text: part.trim(), number: ++this.#lineCount }, found = this.#lines.add(line);
      // A solution with no line for its cost is known to be complete only when the next one starts.
      if (found) yield { ...found, arrival: found.isEnded ? arrival : this.#routeArrival };
      if (this.#lines.lastRouteLine === line.number) this.#routeArrival = arrival;
    }
  }

  /** Those that the end of the output completes. */
  *end(): Generator<Printed> {
    yield* this.add("\n", this.#arrival);
    const open = this.#lines.end();
    const whole = this.#lines.form > JSON_FORM && wholeSolutionIn(new Source(this.#start));
    if (whole) yield { ...whole, arrival: this.#arrival };
    else if (open) yield { ...open, arrival: this.#routeArrival };
  }
}
