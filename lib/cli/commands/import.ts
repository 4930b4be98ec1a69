import { existsSync } from "node:fs";
import { InputError, quotePath } from "../../base/text/errors.ts";
import { loadInstance } from "../../languages/comparison/instance_files.ts";
import type { Arguments, Command } from "../arguments.ts";
import { EXIT } from "../exit_status.ts";
import { writeInstance } from "../languages/instance_output.ts";
import { READING_FLAGS, readReading } from "../reading.ts";
import { note } from "../terminal.ts";

export const importFile: Command = {
  name: "import",
  summary: "Convert a TSPLIB, VRPLIB, CSV, JSON or other instance to BROUTE's own format",
  details: "The other commands read all these formats directly, and need no conversion.",
  operands: "FILE",
  operandCount: [1, 1],
  flags: {
    ...READING_FLAGS,
    out: { value: "FILE", help: "where to write (default standard output)" },
    force: { help: "let --out replace a file that holds something else" },
  },
  example: "broute import berlin52.tsp --seeds 100 --distance native --out berlin52.txt",

  run(args: Arguments): number {
    const [path] = args.operands;
    const out = args.file("out");
    const instance = loadInstance(path, { ...readReading(args), onNote: note });
    if (
      out !== undefined && existsSync(out) && Deno.realPathSync(out) === Deno.realPathSync(path)
    ) {
      throw new InputError(`Cannot write ${quotePath(out)}: it is the file being imported`);
    }
    for (const fault of Object.values(instance.faults ?? {})) {
      note(
        `${quotePath(path)}: ${fault}. The benchmarks that need this will refuse the new file too`,
        "yellow",
      );
    }
    writeInstance(instance, out, args.has("force"));
    return EXIT.fine;
  },
};
