import { InputError } from "../../base/text/errors.ts";
import { loadResultSets } from "../../languages/comparison/folder/result_files.ts";
import { wrongChecksums } from "../../languages/report/sentences/problems.ts";
import { RACE_CSV_FILES } from "../../routing/race/report/csv_files.ts";
import { type Arguments, type Command, required } from "../arguments.ts";
import { EXIT } from "../exit_status.ts";
import { COMPARISON_FILES, conclude, DETAILS_FLAG } from "../languages/conclusion.ts";
import { summariseAll } from "../languages/problems.ts";
import { REPORT_FLAGS } from "../report_files.ts";
import { raceAmong, reportRace } from "../routing/race_folder.ts";
import { note } from "../terminal.ts";

export const report: Command = {
  name: "report",
  summary: "Print stored results, and make a page, figures and tables from them",
  operands: "RESULTS ...",
  operandCount: [1, Infinity],
  flags: {
    out: { value: "DIR", help: "where to write (required)" },
    baseline: {
      value: "IMPL",
      help:
        "the implementation that times are divided by (default cpp, ts or c++14), or in a race the solver that the others are compared with",
    },
    ...DETAILS_FLAG,
    force: REPORT_FLAGS.force,
  },
  example: "broute report laptop cluster --out both",

  async run(args: Arguments): Promise<number> {
    const folder = required("out", args.folder("out"));
    const source = raceAmong(args.operands), hasDetails = args.has("details");
    const target = {
      ...{ folder, sources: args.operands, mayReplace: args.has("force"), hasPage: true },
      dataFiles: source ? RACE_CSV_FILES : COMPARISON_FILES,
    };
    if (source) return await reportRace({ target, hasDetails }, args.text("baseline"));
    const sets = loadResultSets(args.operands, note);
    if (sets.every(({ stored }) => stored.rows.length === 0 && !stored.hasRowsLeftOut)) {
      throw new InputError("Found no rows to report on");
    }
    const summaries = summariseAll(sets, args.text("baseline"));
    const wrong = sets.flatMap(wrongChecksums);
    const noteProblems = (): void => wrong.forEach((line) => note(line, "red"));
    await conclude(target, { sets, summaries, hasDetails }, noteProblems);
    return wrong.length > 0 ? EXIT.wrongOrFailed : EXIT.fine;
  },
};
