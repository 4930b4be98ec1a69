import { isFailedRun } from "../../analysis/rows.ts";
import { loadResultSets } from "../../campaign/result_files.ts";
import { count } from "../../report/format.ts";
import { checksumVerdict, failureSentences, wrongChecksums } from "../../report/problems.ts";
import { InputError } from "../../text/errors.ts";
import type { Arguments, Command } from "../arguments.ts";
import { note, print } from "../terminal.ts";
import { EXIT } from "../verdict.ts";

export const check: Command = {
  name: "check",
  summary: "Verify the checksums in result files or folders",
  operands: "RESULTS ...",
  operandCount: [1, Infinity],
  flags: {},
  example: "broute check results other-machine/lns-java-runs.csv",

  run({ operands }: Arguments): number {
    const sets = loadResultSets(operands, note);
    if (sets.every(({ stored }) => stored.rows.length === 0)) {
      throw new InputError("Found no rows to check");
    }
    let status: number = EXIT.fine;
    for (const set of sets) {
      const { results, failures, checks, stored } = set;
      const prefix = sets.length > 1 ? `${stored.label}: ` : "";
      const wrong = wrongChecksums(set);
      for (const line of wrong) print(prefix + line, "red");
      for (const line of failureSentences(failures)) note(prefix + line, "yellow");
      if (stored.unfinished) {
        note(`${prefix}Unfinished: ${count(stored.unfinished, "run")} to go.`, "yellow");
      }
      print(prefix + checksumVerdict(results, checks));
      if (wrong.length > 0 || failures.some(isFailedRun)) status = EXIT.wrongOrFailed;
    }
    return status;
  },
};
