// How an experiment fell short of its method. A methods paragraph that hid this would mislead.
import { LEAST_SAMPLES } from "../../../base/statistics/student.ts";
import { distinct } from "../../../base/text/lists.ts";
import { count } from "../../../base/text/text.ts";
import { listOf } from "../../../render/format.ts";
import type { Summary } from "../../analysis/summary.ts";
import { isBad } from "../../results/checksums.ts";
import { isRealFailure } from "../../results/rows.ts";
import { busiestOf, mostJobsOf, where } from "./cautions.ts";

export function shortcomings({ set, leading, cold, baseline }: Summary): string[] {
  const { unfinished, terms, machines } = set.stored, cuts = terms?.cuts ?? [];
  const busiest = busiestOf(machines), jobs = mostJobsOf(machines);
  const all = (items: string[]): string => listOf(distinct(items), Infinity);
  const leftOut = all(
    cuts.flatMap(({ leftOut, isWhollyLeftOut, benchmark, instance }) =>
      leftOut.length === 0
        ? []
        : [`${benchmark} on ${instance}${isWhollyLeftOut ? "" : ` in ${all([...leftOut])}`}`]
    ),
  );
  const brief = all(
    cuts.filter((cut) => cut.isBrief && !cut.isWhollyLeftOut).map((cut) => cut.benchmark),
  );
  const wrong = set.results.filter((row) => isBad(set.checks.get(row)!)).length;
  const failed = set.failures.filter(isRealFailure).length;
  const unsettled = where(leading, (line) => line.isSettled === false);
  const lacksInterval = leading.lines.some(({ implementation, ratio }) =>
    implementation !== baseline && ratio && !ratio.interval
  );
  return [
    lacksInterval &&
    `A ratio from fewer than ${LEAST_SAMPLES} ${
      leading === cold ? "instances or repeats" : "launches"
    } has no interval.`,
    unfinished &&
    `The experiment was unfinished, with ${count(unfinished, "run")} still to be made.`,
    busiest &&
    `The machine was busy at the start, with a load average of ${busiest.load} on ${
      count(busiest.cores, "core")
    }.`,
    jobs > 1 && `Up to ${jobs} launches shared the machine.`,
    wrong > 0 && `${count(wrong, "run")} had a wrong or disputed checksum.`,
    failed > 0 && `${count(failed, "run")} failed, timed out or could not be made.`,
    leftOut && `These were left out as too slow: ${leftOut}.`,
    brief && `To save time, the warm-up was cut short on ${brief}.`,
    unsettled && `These were timed before their speed had levelled off: ${unsettled}.`,
  ].filter((sentence): sentence is string => typeof sentence === "string" && sentence !== "");
}
