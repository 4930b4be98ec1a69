// The command line: finds the command, runs it, and turns a user's mistake into one line.
import { Interruption } from "../base/system/exit.ts";
import { checkPlatform } from "../base/system/machine.ts";
import { restoreDenoFolder, TASK_COMMAND, VERSION } from "../base/system/self.ts";
import { InputError } from "../base/text/errors.ts";
import { unknownName } from "../base/text/suggest.ts";
import { listOf } from "../render/format.ts";
import { Arguments, type Command } from "./arguments.ts";
import { COMMANDS } from "./command_table.ts";
import { EXIT } from "./exit_status.ts";
import { note, output, showStatus } from "./terminal.ts";
import { unbuiltFiles } from "./unbuilt.ts";

/** Runs a command line, and gives the exit status. */
export async function main([name, ...args]: string[]): Promise<number> {
  try {
    restoreDenoFolder();
    return await dispatch(name, args);
  } catch (error) {
    if (!(error instanceof InputError || error instanceof Interruption)) throw error;
    showStatus([]);
    const advice = error instanceof Interruption && ["compare", "race"].includes(name)
      ? " The same command resumes from here."
      : "";
    note(error.message + advice, "red");
    return error instanceof Interruption ? error.status : EXIT.badInput;
  }
}

async function dispatch(name: string | undefined, args: string[]): Promise<number> {
  if (name === TASK_COMMAND && args.length === 2) {
    await (await import("./slurm_task.ts")).runSlurmTask(args[0], Number(args[1]));
    return EXIT.fine;
  }
  if (name === "--version" || name === "-V") return show(`broute ${VERSION}\n`);
  const isHelp = (word?: string): boolean => word === "--help" || word === "-h";
  if (name === undefined || isHelp(name) || name === "help") return await showHelp(args[0]);
  if (args.some(isHelp)) return await showHelp(name);
  const command = await findCommand(name);
  if (["run", "compare", "race", "init", "list"].includes(name)) checkPlatform();
  const parsed = new Arguments(command, args);
  if (["run", "compare", "solve", "race", "check", "init"].includes(name)) {
    await warnOfUnbuiltFiles();
  }
  return await command.run(parsed);
}

async function showHelp(name?: string): Promise<number> {
  const { commandHelp, generalHelp } = await import("./help.ts");
  return show(name === undefined ? await generalHelp() : commandHelp(await findCommand(name)));
}

async function warnOfUnbuiltFiles(): Promise<void> {
  const files = await unbuiltFiles();
  if (files.length === 0) return;
  note(
    `Warning: your changes to ${listOf(files)} are not built yet, so the old code will run. ` +
      "Run `deno task build`.",
    "yellow",
  );
}

function findCommand(name: string): Promise<Command> {
  const load = COMMANDS.get(name);
  if (load) return load();
  if (name.startsWith("-")) throw unknownName("flag", name, ["--help", "--version"]);
  throw unknownName("command", name, [...COMMANDS.keys()]);
}

function show(text: string): number {
  output(text);
  return EXIT.fine;
}
