import { existsSync } from "node:fs";
import { join } from "node:path";
import { MAX_RANDOM_SEED } from "../../base/statistics/random.ts";
import { isFolder } from "../../base/system/files.ts";
import { InputError } from "../../base/text/errors.ts";
import { generatedName } from "../../languages/benchmarks/suites.ts";
import { DEFAULT_SEED_COUNT, generateInstance } from "../../problem/generate.ts";
import { MAX_SEEDS, MAX_VERTICES } from "../../problem/limits.ts";
import { type Arguments, type Command, required } from "../arguments.ts";
import { EXIT } from "../exit_status.ts";
import { writeInstance } from "../languages/instance_output.ts";
import { READING_FLAGS } from "../reading.ts";
import { note } from "../terminal.ts";

/** From here on, repairing the triangle inequality takes long enough to mention. */
const SLOW_VERTICES = 1500;

export const generate: Command = {
  name: "generate",
  summary: "Make random instances",
  details: "The places are random points in a square, as in the paper.",
  operands: "",
  operandCount: [0, 0],
  flags: {
    n: {
      value: "N",
      help: `how many places, the depot included: from 2 to ${MAX_VERTICES} (required)`,
    },
    seeds: {
      value: "P",
      help: `how many seed tours each instance has (default ${DEFAULT_SEED_COUNT})`,
    },
    seed: READING_FLAGS.seed,
    count: {
      value: "K",
      help: "make K instances in the folder --out, as with --seed S, S+1 and so on",
    },
    out: { value: "PATH", help: "the file or folder to write (default standard output)" },
    force: { help: "let --out replace a file that holds something else" },
  },
  example: "broute generate --n 100 --seeds 200 --count 5 --out n100",

  run(args: Arguments): number {
    const n = required("n", args.integer("n", 2, MAX_VERTICES));
    const seeds = args.integer("seeds", 1, MAX_SEEDS);
    const first = args.integer("seed", 0, MAX_RANDOM_SEED) ?? 1;
    const count = args.integer("count", 1, Math.min(100_000, MAX_RANDOM_SEED - first + 1)) ?? 1;
    const out = args.file("out");
    if (count > 1 && out === undefined) {
      throw new InputError("--count needs --out, a folder for the files");
    }
    const isOutFolder = out !== undefined &&
      (count > 1 || out.endsWith("/") || (existsSync(out) && isFolder(out)));
    if (n >= SLOW_VERTICES) {
      note(`Generating takes time in proportion to n cubed: up to minutes at n = ${n}`);
    }
    for (let seed = first; seed < first + count; seed++) {
      writeInstance(
        generateInstance({ n, seeds, seed }),
        isOutFolder ? join(out, generatedName(n, seed)) : out,
        args.has("force"),
      );
    }
    return EXIT.fine;
  },
};
