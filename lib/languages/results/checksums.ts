// Decides which rows did the right work.
import { distinct } from "../../base/text/lists.ts";
import { answerName } from "../benchmarks/benchmarks.ts";
import { knownChecksum } from "./known_checksums.ts";
import { isDifferentWork, type ResultRow } from "./rows.ts";

/**
 * `verified` matches a known value, `agreed` another implementation, and `unchecked` had nothing
 * to be compared with. `wrapped` is right in its low 32 bits, which is all the paper's C++ keeps.
 * `disputed` is one side of a disagreement that nothing settles. `different-work` is meant to
 * differ, and has no say in the others' verdicts.
 */
export type Verdict =
  | "verified"
  | "agreed"
  | "wrapped"
  | "unchecked"
  | "wrong"
  | "disputed"
  | "different-work";

export interface Check {
  readonly verdict: Verdict;
  readonly expected?: bigint;
  readonly isKnown?: boolean;
}

export type Checks = ReadonlyMap<ResultRow, Check>;

export function isBad({ verdict }: Check): boolean {
  return verdict === "wrong" || verdict === "disputed";
}

/** A verdict on every row. */
export function verify(rows: readonly ResultRow[]): Checks {
  const checks = new Map<ResultRow, Check>();
  const cellOf = (row: ResultRow): string =>
    `${answerName(row.benchmark)}\0${
      row.instanceHash || `${row.instance}\0${row.n}\0${row.seeds}`
    }`;
  for (const all of Map.groupBy(rows, cellOf).values()) {
    const cell = all.filter((row) => !isDifferentWork(row));
    const known = knownChecksum(all[0]);
    const expected = known ?? settle(cell);
    const witnesses = distinct(cell.filter((row) => supports(row, expected)).map(voterOf)).length;
    const right = known !== undefined ? "verified" : witnesses > 1 ? "agreed" : "unchecked";
    for (const row of all) {
      let verdict: Verdict = expected === undefined ? "disputed" : "wrong";
      if (supports(row, expected)) verdict = row.checksum === expected ? right : "wrapped";
      if (isDifferentWork(row)) verdict = "different-work";
      checks.set(row, { verdict, expected, isKnown: known !== undefined });
    }
  }
  return checks;
}

const voterOf = (row: ResultRow): string => row.implementation;
const isBuiltIn = (row: ResultRow): boolean => row.instanceHash !== "" && row.track !== "external";

function supports(row: ResultRow, checksum: bigint | undefined): boolean {
  if (checksum === undefined) return false;
  return row.checksum === checksum ||
    (!isBuiltIn(row) && row.checksum === BigInt.asIntN(32, checksum));
}

/** The checksum of most implementations. A tie goes to ours, and then against a bare 0. */
function settle(cell: readonly ResultRow[]): bigint | undefined {
  const candidates = distinct(cell.map((row) => row.checksum));
  if (candidates.length <= 1) return candidates[0];
  const ranked = candidates.map((checksum) => {
    const backers = cell.filter((row) => supports(row, checksum));
    const votes = distinct(backers.map(voterOf)).length;
    return {
      checksum,
      score: 4 * votes + 2 * Number(backers.some(isBuiltIn)) + Number(checksum !== 0n),
    };
  }).sort((a, b) => b.score - a.score);
  return ranked[0].score > ranked[1].score ? ranked[0].checksum : undefined;
}
