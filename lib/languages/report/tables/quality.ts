// What time buys, in words and as a column of a table.
import { distinct } from "../../../base/text/lists.ts";
import { count } from "../../../base/text/text.ts";
import type { Table } from "../../../render/table.ts";
import type { Scope } from "../../analysis/comparison.ts";
import { type Gap, type Quality, qualityIn } from "../../analysis/quality.ts";
import type { Summary } from "../../analysis/summary.ts";
import { withColumns } from "./ratio_tables.ts";

/** For a table with little room. */
export const AT_MOST_SIGN = "≤";

export function formatGap({ percent, isPastLast }: Gap, atMost: string = "at most "): string {
  return `${isPastLast ? atMost : ""}${percent.toFixed(2)}%`;
}

/** A column for each time limit: its title, and an implementation's cell. */
export function gapColumns(
  { timeLimits, descents }: Quality,
  atMost?: string,
): [title: string, cellOf: (implementation: string) => string][] {
  return timeLimits.map((limit, i) => [`#${i === 0 ? "gap " : ""}at ${limit} s`, (name) => {
    const gaps = descents.find((one) => one.implementation === name)?.gaps;
    return !gaps ? "" : gaps[i] ? formatGap(gaps[i], atMost) : "none yet";
  }]);
}

/** A table of the solver's figures, with each implementation's gaps before the notes. */
export function withGaps(
  table: Table,
  scope: Scope,
  { qualities }: Summary,
): Table {
  const quality = qualityIn(scope, qualities);
  return quality ? withColumns(table, gapColumns(quality, AT_MOST_SIGN)) : table;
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
  const noise = Math.max(
    ...qualities.flatMap(({ descents }) =>
      descents.find((one) => one.implementation === stepper)?.gaps[0]?.noise ?? []
    ),
  );
  return [
    `The gap is how much longer the solver's routes are than ${
      referenceName(qualities)
    }, for the ` +
    `best run that fits in that much CPU time. It comes from ${
      count(seeds, "run")
    } of ${stepper} on ${
      instances === 1 ? "one instance" : `each of ${instances} instances`
    }, at up to ` +
    `${
      most.toLocaleString("en")
    } iterations, and from each implementation's steady ratio and warm-up.`,
    Number.isFinite(noise)
      ? `Runs differ by chance, so the gap of ${stepper} is uncertain by ±${
        noise.toFixed(2)
      } points, ` +
        "and gaps that are closer than that cannot be told apart."
      : "A single run says nothing of chance, so no two gaps can be told apart.",
    ...qualities.some(({ timeLimits }) => timeLimits.length > 1)
      ? ['In the table, "none yet" means that not even the shortest run has ended.']
      : [],
  ];
}
