// Finds the solutions in what a solver prints: blocks of `Route #1: ...` lines that end in a `Cost` line.

/** A route's line, with its number, or the line of a cost, with that. */
const TELLING_LINE =
  /^[ \t]*(?:route[ \t#]{0,9}(\d+)[ \t]{0,9}:.*|(?:total )?cost\b[ \t:=]{0,9}([-+]?\d+(?:\.\d+)?(?:e[-+]?\d{1,2})?)?)/gim;

/** In characters or bytes: far more than a solution for `n` places needs. */
export function longestSolution(n: number): number {
  return 100_000 + 200 * n;
}

/** It keeps at most one block and one line, however much is printed. */
export class PrintedSolutions {
  #unended = "";
  #block = "";
  #firstNumber = "";
  #lastNumber = "";

  constructor(readonly longest: number) {}

  /** The solutions that a further piece of output completes, each as the text of a solution file. */
  *add(piece: string): Generator<string> {
    const end = Math.max(piece.lastIndexOf("\n"), piece.lastIndexOf("\r")) + 1;
    const lines = end > 0 ? this.#unended + piece.slice(0, end) : "";
    if (end > 0) this.#unended = "";
    if (this.#unended.length < this.longest) this.#unended += piece.slice(end);
    for (const [line, number, cost] of lines.matchAll(TELLING_LINE)) {
      if (number !== undefined) {
        this.#addRoute(line, number);
      } else if (this.#block) {
        yield this.#block + (cost ? `Cost ${cost}\n` : "");
        this.#block = "";
      }
    }
  }

  #addRoute(line: string, number: string): void {
    // Routes that start again from their first number had no cost, and so were no solution.
    const isRestart = number === this.#firstNumber && number !== this.#lastNumber;
    if (isRestart || this.#block.length > this.longest) this.#block = "";
    if (!this.#block) this.#firstNumber = number;
    this.#lastNumber = number;
    this.#block += `${line}\n`;
  }
}
