// A square matrix with a row to a line, as some fixed formats have it.
import { InputError } from "../../base/text/errors.ts";
import { NumberScanner } from "../../base/text/number_scanner.ts";
import type { Line } from "../../base/text/text.ts";
import { checkNotNegative, readNoRoad, type Weights } from "./weights.ts";

/** Takes the next `n` lines. */
export function readMatrixLines(lines: Iterator<Line>, n: number): Weights {
  const rows: Float64Array[] = [], lineOf: number[] = [];
  for (let i = 0; i < n; i++) {
    const { done, value: line } = lines.next();
    if (done) throw new InputError(`the file ends after ${i} of the matrix's ${n} rows`);
    const row = new Float64Array(n), scanner = new NumberScanner(line.text, line.number);
    let count = 0;
    for (; scanner.hasNext(); count++) {
      const weight = scanner.next("a distance", readNoRoad);
      if (count === i || count >= n) continue;
      checkNotNegative(weight, line.number);
      row[count] = weight;
    }
    if (count !== n) {
      throw new InputError(`line ${line.number} has ${count} distances, expected ${n}`);
    }
    rows.push(row);
    lineOf.push(line.number);
  }
  return { rows, placeOf: (row) => `line ${lineOf[row]}` };
}
