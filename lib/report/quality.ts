// What time buys, in words and as a column of a table.
import type { Scope } from "../analysis/comparison.ts";
import { type Descent, type Quality, qualityIn } from "../analysis/quality.ts";
import type { Summary } from "../analysis/summary.ts";
import { distinct } from "../text/lists.ts";
import { count, listOf } from "./format.ts";
import { columns, type Table } from "./table.ts";

export const formatGap = (gap: number): string => `${gap.toFixed(2)}%`;

export function gapCell(descent?: Descent, atMost: string = "at most "): string {
  if (descent?.gap === undefined) return descent ? "none yet" : "";
  return (descent.isPastLast ? atMost : "") + formatGap(descent.gap);
}

/** A table of the solver's figures, with each implementation's gap before the notes. */
export function withGaps(table: Table, scope: Scope, { qualities }: Summary): Table {
  const quality = qualityIn(scope, qualities);
  if (!quality) return table;
  const nameAt = table.columns.findIndex(({ title }) => title === "implementation");
  const cell = (name: string): string =>
    gapCell(quality.descents.find((one) => one.implementation === name));
  return {
    columns: table.columns.toSpliced(-1, 0, ...columns(`#gap at ${quality.timeLimit} s`)),
    rows: table.rows.map((row) => row.toSpliced(-1, 0, cell(row[nameAt]))),
  };
}

/** What the gaps are measured from. */
export function referenceName(qualities: readonly Quality[]): string {
  const known = qualities.flatMap(({ results }) => results.map(({ isBestKnown }) => isBestKnown));
  if (!known.includes(true)) return "the best found";
  return known.includes(false) ? "the best known, or else the best found" : "the best known";
}

/** What a gap is, and how it was arrived at. */
export function gapMethod(qualities: readonly Quality[]): string[] {
  if (qualities.length === 0) return [];
  const most = Math.max(
    ...qualities.map(({ descents: [{ points }] }) => points.at(-1)!.iterations),
  );
  const [{ stepper }] = qualities, seeds = Math.min(...qualities.map((one) => one.seeds));
  const instances =
    distinct(qualities.flatMap(({ results }) => results.map(({ instance }) => instance))).length;
  const isEarly = qualities.some(({ descents }) => descents.some(({ gap }) => gap === undefined));
  return [
    `The gap is how much longer the solver's routes are than ${
      referenceName(qualities)
    }, given that ` +
    `much CPU time. It comes from ${count(seeds, "run")} of ${stepper} on ${
      instances === 1 ? "one instance" : `each of ${instances} instances`
    }, at up to ` +
    `${most.toLocaleString("en")} iterations, and from each one's steady ratio and warm-up.` +
    (isEarly ? ' In the table, "none yet" means that not even the shortest run has ended.' : ""),
  ];
}

/** The answer in route length: the baseline's gap, and that of the slowest that has one. */
export function gapHeadline({ timeLimit, descents }: Quality, baseline: string): string[] {
  const reached = descents.filter(({ gap }) => gap !== undefined);
  const [first, ...others] = distinct([
    reached.find((one) => one.implementation === baseline) ?? reached[0],
    reached[0],
    reached.at(-1)!,
  ]);
  const rest = others.map((one) => `that of ${one.implementation} ${gapCell(one)}`);
  return [
    `Given ${timeLimit} s, ${
      listOf([`the gap of ${first.implementation} is ${gapCell(first)}`, ...rest])
    }.`,
  ];
}

/** A longer run can end worse by chance, and a slower language would then look better. */
export function gapCaution({ n, descents: [{ points }] }: Quality): string | false {
  return points.some((point, i) => i > 0 && point.gap > points[i - 1].gap + 0.005) &&
    `At n = ${n}, a longer run of the solver ended worse than a shorter one, so small differences in the gap are chance.`;
}
