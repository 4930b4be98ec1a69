// How the commands on implementations name failures and wrong checksums.
import { shellWord } from "../../base/system/programs.ts";
import { unknownName } from "../../base/text/suggest.ts";
import type { ResultSet } from "../../languages/analysis/result_set.ts";
import { summarise, type Summary } from "../../languages/analysis/summary.ts";
import {
  failureSentences,
  wrongChecksums,
  wrongExternals,
} from "../../languages/report/sentences/problems.ts";
import { isFailedRun, isRealFailure } from "../../languages/results/rows.ts";
import { EXIT } from "../exit_status.ts";
import { note } from "../terminal.ts";

export function differentWorkAdvice(name: string): string {
  return `If ${name} is meant to give other answers, compare times it with --different-work ${
    shellWord(name)
  }`;
}

/** Names every failure and wrong checksum, and gives the exit status that they call for. */
export function reportProblems(set: ResultSet): number {
  const { failures } = set;
  const wrong = wrongChecksums(set);
  const real = failures.filter(isRealFailure);
  for (const line of failureSentences(failures.filter((row) => !isRealFailure(row)))) {
    note(line, "yellow");
  }
  for (const line of [...failureSentences(real), ...wrong]) note(line, "red");
  for (const name of wrongExternals(set)) note(differentWorkAdvice(name));
  if (wrong.length > 0 || real.some(isFailedRun)) return EXIT.wrongOrFailed;
  return real.length > 0 ? EXIT.badInput : EXIT.fine;
}

/** A set that lacks the wanted baseline keeps its own, as long as some set has it. */
export function summariseAll(sets: readonly ResultSet[], baseline?: string): Summary[] {
  const has = (set: ResultSet): boolean =>
    set.stored.rows.some((row) => row.implementation === baseline);
  if (baseline !== undefined && !sets.some(has)) {
    throw unknownName("baseline", baseline, [
      ...new Set(sets.flatMap((set) => [...set.implementations.keys()])),
    ]);
  }
  return sets.flatMap((set) => summarise(set, has(set) ? baseline : undefined) ?? []);
}
