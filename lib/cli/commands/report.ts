import { loadResultSets } from "../../campaign/folder/result_files.ts";
import { wrongChecksums } from "../../report/problems.ts";
import { makeFolder } from "../../system/files.ts";
import { InputError } from "../../text/errors.ts";
import { type Arguments, type Command, required } from "../arguments.ts";
import { note, print } from "../terminal.ts";
import { EXIT, summariseAll, writeReport } from "../verdict.ts";

export const report: Command = {
  name: "report",
  summary: "Make a page, figures and tables from result files or folders",
  operands: "RESULTS ...",
  operandCount: [1, Infinity],
  flags: {
    out: { value: "DIR", help: "where to write (required)" },
    baseline: { value: "IMPL", help: "what ratios are relative to (default cpp, ts or c++14)" },
  },
  example: "broute report laptop cluster --out both",

  async run(args: Arguments): Promise<number> {
    const folder = required("out", args.text("out"));
    const sets = loadResultSets(args.operands, note);
    if (sets.every(({ stored }) => stored.rows.length === 0 && !stored.hasRowsLeftOut)) {
      throw new InputError("Found no rows to report on");
    }
    const summaries = summariseAll(sets, args.text("baseline"));
    makeFolder(folder);
    print(`Report: ${await writeReport(folder, sets, summaries)}`);
    const wrong = sets.flatMap(wrongChecksums);
    for (const line of wrong) note(line, "red");
    return wrong.length > 0 ? EXIT.wrongOrFailed : EXIT.fine;
  },
};
