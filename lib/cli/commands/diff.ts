import { type Change, findChanges } from "../../analysis/changes.ts";
import { fixedAmong } from "../../analysis/placement.ts";
import type { ResultSet } from "../../analysis/result_set.ts";
import { readResults, verifyTogether } from "../../campaign/folder/result_files.ts";
import { placementSentence } from "../../report/cautions.ts";
import { formatInterval, formatNumber } from "../../report/format.ts";
import { PLACEMENT_NOTE } from "../../report/labels.ts";
import { failureSentences, wrongChecksums } from "../../report/problems.ts";
import { columns, type Table } from "../../report/table.ts";
import { isFailedRun } from "../../results/rows.ts";
import { byCpuModel } from "../../results/stored.ts";
import { withAnyInterval } from "../../statistics/ratio.ts";
import { InputError, quotePath } from "../../text/errors.ts";
import { distinct } from "../../text/lists.ts";
import type { Arguments, Command } from "../arguments.ts";
import { note, print, printTable } from "../terminal.ts";
import { EXIT } from "../verdict.ts";

export const diff: Command = {
  name: "diff",
  summary: "Show what became faster or slower between two sets of results",
  operands: "OLD NEW",
  operandCount: [2, 2],
  flags: {
    threshold: { value: "PERCENT", help: "exit 1 if something is surely slower by more than this" },
    baseline: { value: "IMPL", help: "divide each set's times by this one's, to cancel drift" },
  },
  example: "broute diff before after --threshold 10",

  run(args: Arguments): number {
    const threshold = args.number(
      "threshold",
      (percent) => percent >= 0,
      "a percentage, such as 10",
    );
    const baseline = args.text("baseline");
    const [older, newer] = loadPair(args.operands);
    if (baseline !== undefined) [older, newer].forEach((set) => set.chooseBaseline(baseline));
    const changes = findChanges(older, newer, baseline);
    const wrong = [older, newer].flatMap(wrongChecksums);
    const failures = failureSentences(newer.failures.filter(isFailedRun));
    if (wrong.length + failures.length === 0 && !changes.some(({ ratio }) => ratio)) {
      throw new InputError(
        "Cannot compare the results: they share no implementation, benchmark and instance",
      );
    }

    printTable(toTable(changes));
    print("Each interval is 95%, so about one unchanged row in 20 looks changed.");
    const reference = changes.find(({ steady }) => steady)?.steady?.reference;
    if (reference !== undefined) {
      print(
        `A steady row compares the two ratios to ${reference}, which cancels a machine's drift.`,
      );
      print(
        changes.some(({ steady }) => steady?.isDrawn)
          ? "Its interval is for instances like these, since each launch took a new one."
          : "Its interval is for the change on these instances, and no others.",
      );
    }
    const doubted = changes.filter(({ ratio }) => ratio?.mayBePlacement)
      .flatMap((
        { implementation, steady },
      ) => [implementation, steady?.reference ?? baseline ?? implementation]);
    if (doubted.length > 0) {
      print(placementSentence(distinct([older, newer].flatMap((set) => fixedAmong(set, doubted)))));
    }
    if (baseline === undefined && changes.some(({ steady }) => !steady)) {
      print(
        "In cold times, a machine's drift between the two counts as change. --baseline cancels it.",
      );
    }
    for (const line of [...wrong, ...failures]) note(line, "red");
    const isSlower = ({ ratio }: Change): boolean =>
      ((ratio && withAnyInterval(ratio).interval?.[0]) ?? 0) > 1 + (threshold ?? Infinity) / 100;
    for (const { implementation, benchmark } of changes.filter(isSlower)) {
      note(`${implementation} is slower on ${benchmark} by more than ${threshold}%`, "red");
    }
    return wrong.length + failures.length > 0 || changes.some(isSlower)
      ? EXIT.wrongOrFailed
      : EXIT.fine;
  },
};

/** Loaded one by one, since two files in one folder would otherwise make one set. */
function loadPair(paths: readonly string[]): ResultSet[] {
  const sets = paths.map((path) => {
    const [set, ...others] = readResults([path], note);
    if (others.length > 0) {
      throw new InputError(`Cannot compare ${quotePath(path)}: it mixes different warm-ups`);
    }
    const [{ cpuModels }] = byCpuModel(set);
    if (cpuModels) {
      throw new InputError(
        `Cannot compare ${quotePath(path)}: it mixes the CPU models ${cpuModels.join(" and ")}`,
      );
    }
    return set;
  });
  const [before, after] = sets.map(({ rows }) => rows[0]?.untimedPasses);
  if (before !== undefined && after !== undefined && before !== after) {
    throw new InputError(`Cannot compare runs with --warmup ${before} and --warmup ${after}`);
  }
  return verifyTogether(sets);
}

function toTable(changes: readonly Change[]): Table {
  const hasSteady = changes.some(({ steady }) => steady);
  return {
    columns: columns(
      "benchmark",
      "implementation",
      "track",
      "#new / old",
      "#95% interval",
      "#instances",
      "verdict",
      ...hasSteady ? ["figure"] : [],
    ),
    rows: changes.map(({ benchmark, implementation, track, ratio, verdict, isPartial, steady }) => [
      ...[benchmark, implementation, track],
      ...ratio
        ? [formatNumber(ratio.ratio), formatInterval(ratio), String(ratio.instances)]
        : ["", "", ""],
      [
        verdict,
        ratio?.mayBePlacement && PLACEMENT_NOTE,
        isPartial && "on the instances that both have",
      ]
        .filter(Boolean).join(", "),
      ...hasSteady ? [steady ? `steady, n = ${steady.n}` : "cold"] : [],
    ]),
  };
}
