// Externals that are meant to give other answers: their times, and their checksums beside the baseline's.
import { distinct } from "../../../base/text/lists.ts";
import { formatInterval, formatNumber, listOf } from "../../../render/format.ts";
import { columns, type Table } from "../../../render/table.ts";
import type { Line } from "../../analysis/comparison.ts";
import type { Summary } from "../../analysis/summary.ts";
import { instanceKey, isDifferentWork, type ResultRow } from "../../results/rows.ts";

/** A steady line where there is one, and otherwise a cold one. */
function linesOf({ leading, cold }: Summary): Line[] {
  const first = leading.lines.filter(isDifferentWork);
  const isCovered = (line: Line): boolean =>
    first.some((one) =>
      one.implementation === line.implementation && one.benchmark === line.benchmark
    );
  return [...first, ...cold.lines.filter((line) => isDifferentWork(line) && !isCovered(line))];
}

/** Its row and the baseline's, on an instance where they differ if there is one. */
function rowsFor({ set, baseline }: Summary, line: Line): [own: ResultRow, usual?: ResultRow] {
  const usual = new Map(
    set.cold.rowsOf(baseline, line.benchmark).map((row) => [instanceKey(row), row]),
  );
  const pairs = set.cold.rowsOf(line.implementation, line.benchmark)
    .filter(({ n }) => n === (line.n ?? n))
    .map((row): [ResultRow, ResultRow?] => [row, usual.get(instanceKey(row))]);
  return pairs.find(([own, other]) => other && other.checksum !== own.checksum) ?? pairs[0];
}

/** It has no rows where nothing is marked as different work. */
export function differentWorkTable(summary: Summary): Table {
  const rows = linesOf(summary).map((line) => {
    const [own, usual] = rowsFor(summary, line), { ratio } = line;
    const isColdAmongSteady = line.n === undefined && summary.leading !== summary.cold;
    return [
      ...[line.implementation, line.benchmark],
      ...ratio ? [formatNumber(ratio.ratio), formatInterval(ratio)] : ["", ""],
      ...[String(own.checksum), String(usual?.checksum ?? "")],
      own.instance + (isColdAmongSteady ? "; a cold ratio" : ""),
    ];
  });
  const titles = ["different work", "benchmark", "#ratio", "#95% interval", "#checksum"];
  return { columns: columns(...titles, `#${summary.baseline}'s checksum`, "checksums on"), rows };
}

export function differentWorkSentences(summary: Summary): string[] {
  const lines = linesOf(summary),
    names = distinct(lines.map(({ implementation }) => implementation));
  if (names.length === 0) return [];
  const pairs = lines.map((line) => rowsFor(summary, line)).filter(([, usual]) => usual);
  const remark = pairs.some(([own, usual]) => own.checksum !== usual!.checksum)
    ? " With other answers, a shorter time need not be better."
    : pairs.length > 0
    ? ` So far, the checksums are the same as those of ${summary.baseline}.`
    : "";
  return [
    `Different work, which is timed but neither checked nor ranked: ${listOf(names)}.${remark}`,
  ];
}
