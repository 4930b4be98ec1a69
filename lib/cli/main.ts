// The command line: finds the command, runs it, and turns a user's mistake into one line.
import { COMPARISON } from "../campaign/cluster.ts";
import { isOfRace, VERSION } from "../campaign/loop/manifest.ts";
import { readOrder } from "../campaign/slurm/submission.ts";
import { runTask, TASK_COMMAND } from "../campaign/slurm/task.ts";
import { RACE } from "../race/cluster.ts";
import { Interruption } from "../system/exit.ts";
import { checkPlatform } from "../system/machine.ts";
import { restoreDenoFolder } from "../system/self.ts";
import { InputError } from "../text/errors.ts";
import { unknownName } from "../text/suggest.ts";
import { unbuiltFiles } from "../ports/unbuilt.ts";
import { listOf } from "../report/format.ts";
import { Arguments, type Command } from "./arguments.ts";
import { check } from "./commands/check.ts";
import { compare } from "./commands/compare.ts";
import { diff } from "./commands/diff.ts";
import { generate } from "./commands/generate.ts";
import { importFile } from "./commands/import.ts";
import { init } from "./commands/init.ts";
import { list } from "./commands/list.ts";
import { race } from "./commands/race.ts";
import { report } from "./commands/report.ts";
import { run } from "./commands/run.ts";
import { solve } from "./commands/solve.ts";
import { verify } from "./commands/verify.ts";
import { commandHelp, generalHelp } from "./help.ts";
import { exitOnSignals } from "./signals.ts";
import { note, output, showStatus } from "./terminal.ts";
import { EXIT } from "./verdict.ts";

export const COMMANDS: readonly Command[] = [
  run,
  compare,
  solve,
  verify,
  race,
  check,
  report,
  diff,
  generate,
  importFile,
  init,
  list,
];

/** Runs a command line, and gives the exit status. */
export async function main([name, ...args]: string[]): Promise<number> {
  try {
    restoreDenoFolder();
    return await dispatch(name, args);
  } catch (error) {
    if (!(error instanceof InputError || error instanceof Interruption)) throw error;
    showStatus([]);
    const advice = error instanceof Interruption && [compare.name, race.name].includes(name)
      ? " The same command resumes from here."
      : "";
    note(error.message + advice, "red");
    return error instanceof Interruption ? error.status : EXIT.badInput;
  }
}

async function dispatch(name: string | undefined, args: string[]): Promise<number> {
  if (name === TASK_COMMAND && args.length === 2) {
    exitOnSignals();
    const place = { submission: args[0], task: Number(args[1]) };
    if (isOfRace(readOrder(place.submission))) await runTask(RACE, place, note);
    else await runTask(COMPARISON, place, note);
    return EXIT.fine;
  }
  if (name === "--version" || name === "-V") return show(`broute ${VERSION}\n`);
  const isHelp = (word?: string): boolean => word === "--help" || word === "-h";
  if (name === undefined || isHelp(name) || name === "help") {
    return show(args.length > 0 ? commandHelp(findCommand(args[0])) : generalHelp(COMMANDS));
  }
  const command = findCommand(name);
  if (args.some(isHelp)) return show(commandHelp(command));
  if ([run, compare, race, init, list].includes(command)) checkPlatform();
  const parsed = new Arguments(command, args);
  if ([run, compare, solve, race, check, init].includes(command)) await warnOfUnbuiltFiles();
  return await command.run(parsed);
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

function findCommand(name: string): Command {
  const command = COMMANDS.find((one) => one.name === name);
  if (command) return command;
  if (name.startsWith("-")) throw unknownName("flag", name, ["--help", "--version"]);
  throw unknownName("command", name, COMMANDS.map((one) => one.name));
}

function show(text: string): number {
  output(text);
  return EXIT.fine;
}
