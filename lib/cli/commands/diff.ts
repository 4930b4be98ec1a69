import { InputError, quotePath } from "../../base/text/errors.ts";
import { distinct } from "../../base/text/lists.ts";
import { findChanges } from "../../languages/analysis/changes.ts";
import { fixedAmong } from "../../languages/analysis/placement.ts";
import type { ResultSet } from "../../languages/analysis/result_set.ts";
import { readResults, verifyTogether } from "../../languages/comparison/folder/result_files.ts";
import { placementSentence } from "../../languages/report/sentences/cautions.ts";
import {
  changeAnswer,
  changeLegend,
  changeTable,
  isSlowerBy,
} from "../../languages/report/sentences/changes.ts";
import { failureSentences, wrongChecksums } from "../../languages/report/sentences/problems.ts";
import { isFailedRun } from "../../languages/results/rows.ts";
import { byCpuModel } from "../../languages/results/stored_results.ts";
import { wrap } from "../../render/format.ts";
import { WIDTH } from "../../render/screen.ts";
import type { Arguments, Command } from "../arguments.ts";
import { EXIT } from "../exit_status.ts";
import { note, print, printTable } from "../terminal.ts";

export const diff: Command = {
  name: "diff",
  summary: "Tell whether a change made anything slower, from the results before and after it",
  operands: "OLD NEW",
  operandCount: [2, 2],
  flags: {
    threshold: {
      value: "PERCENT",
      help: "exit with status 1 if anything is surely slower by more than this",
    },
    baseline: {
      value: "IMPL",
      help: "an implementation that you did not change, to correct for a busier machine",
    },
  },
  example: [
    "broute compare --out before    # then make your change",
    "broute compare --out after",
    "broute diff before after --threshold 10",
  ].join("\n  "),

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
        "Cannot compare the results: they share no implementation, benchmark and instance. " +
          "Make both with the same broute compare command",
      );
    }

    printTable(changeTable(changes));
    print();
    printSentences(changeLegend(changes, baseline));
    const doubted = changes.filter(({ ratio }) => ratio?.mayBePlacement)
      .flatMap((
        { implementation, steady },
      ) => [implementation, steady?.reference ?? baseline ?? implementation]);
    if (doubted.length > 0) {
      const fixed = distinct([older, newer].flatMap((set) => fixedAmong(set, doubted)));
      printSentences([placementSentence(fixed)]);
    }
    for (const line of [...wrong, ...failures]) note(line, "red");
    const tooSlow = changes.filter((change) => isSlowerBy(change, threshold ?? Infinity));
    for (const { implementation, benchmark } of tooSlow) {
      note(`${implementation} is slower on ${benchmark} by more than ${threshold}%`, "red");
    }
    const hasFaults = wrong.length + failures.length > 0;
    print();
    printSentences(changeAnswer(changes, { threshold, hasFaults }));
    return hasFaults || tooSlow.length > 0 ? EXIT.wrongOrFailed : EXIT.fine;
  },
};

function printSentences(sentences: readonly string[]): void {
  for (const line of sentences.flatMap((sentence) => wrap(sentence, WIDTH))) print(line);
}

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
