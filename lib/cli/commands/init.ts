import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { createFiles } from "../../base/system/files.ts";
import { shellWord } from "../../base/system/programs.ts";
import { builtInName } from "../../languages/runners/built_in.ts";
import { findExternals } from "../../languages/runners/external.ts";
import { templateOf } from "../../languages/runners/template.ts";
import { type Arguments, type Command, required } from "../arguments.ts";
import { EXIT } from "../exit_status.ts";
import { print } from "../terminal.ts";

const IGNORE_FILE = ".gitignore";
/** What the build scripts leave, in any language. */
const BUILT_FILES =
  "/port\n/port-[0-9]\n/port.*\n!/port.csproj\n/worker.mjs\n*.class\n/obj/\n/out/\n__pycache__/\n";

export const init: Command = {
  name: "init",
  summary: "Copy a built-in implementation into a folder, so that you can change it",
  details: "It then prints the commands that test your copy, and time it against the original.",
  operands: "FOLDER",
  operandCount: [1, 1],
  flags: {
    from: {
      value: "IMPL",
      help:
        "the implementation to copy (required): a name from `broute list`, or NAME@COMMAND for another compiler, as in cpp@clang++",
    },
  },
  example: "broute init my-cpp --from cpp",

  async run(args: Arguments): Promise<number> {
    const [folder] = args.operands, from = required("from", args.text("from"));
    const hasIgnoreFile = existsSync(join(folder, IGNORE_FILE));
    const files = {
      ...await templateOf(from),
      ...hasIgnoreFile ? {} : { [IGNORE_FILE]: BUILT_FILES },
    };
    createFiles(folder, files);
    const [{ name }] = findExternals([folder]);
    const [path, original, baseline] = [folder, from, builtInName(from)].map(shellWord);
    print(`Wrote ${Object.keys(files).length} files to ${folder}. Change something, and then:`);
    print(`  broute check --external ${path}`);
    print(`  broute compare --impl ${original} --external ${path} --baseline ${baseline}`);
    print(`If the change is meant to alter the answers, add --different-work ${shellWord(name)}.`);
    if (name !== basename(resolve(folder))) print(`In results, it is called ${name}.`);
    return EXIT.fine;
  },
};
