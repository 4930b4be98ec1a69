// What `race` is given: its solvers, its judge and its time limits.
import { InputError, quote } from "../../base/text/errors.ts";
import { parseDecimal, printable } from "../../base/text/text.ts";
import { hasPlaceholder, misspellings } from "../../routing/race/command.ts";
import { type Judge, type Solver, sortLimits, type TimeLimit } from "../../routing/race/results.ts";
import { findJudge, findSolver, OWN_SOLVER } from "../../routing/race/solvers.ts";
import { note } from "../terminal.ts";

const LIMIT_RANGE = [0.001, 1_000_000];

export async function readSolvers(typed: readonly string[]): Promise<Solver[]> {
  const solvers: Solver[] = [];
  for (const text of typed) {
    const [, name, command] = /^\s*([^=/{]*?)\s*=\s*(.*?)\s*$/s.exec(
      text === OWN_SOLVER ? `${text}=${text}` : text,
    ) ?? [];
    if (!name || !command || name !== printable(name)) {
      throw new InputError(
        `--solver has ${quote(text, 200)}, expected ${OWN_SOLVER} or NAME=COMMAND, such as ` +
          "'hgs=./hgs {instance} {solution} -t {seconds} -seed {seed}'",
      );
    }
    if (solvers.some((one) => one.name === name)) {
      throw new InputError(`--solver has the name ${quote(name)} twice: give each solver its own`);
    }
    solvers.push(await findSolver(name, command));
  }
  solvers.forEach(warnOfSlips);
  return solvers;
}

function warnOfSlips({ name, command }: Solver): void {
  const warn = (text: string): void => note(`Warning: the command of ${name} ${text}`, "yellow");
  const slips = misspellings(command);
  for (const { typed, meant } of slips) {
    warn(`has ${typed}, which is left to the shell. Did you mean {${meant}}?`);
  }
  if (command !== OWN_SOLVER && slips.length === 0 && !hasPlaceholder(command, "instance")) {
    warn("has no {instance}, so it is not told which file to solve.");
  }
}

export function readLimits(typed: readonly string[]): TimeLimit[] {
  const [least, most] = LIMIT_RANGE;
  return sortLimits(typed.map((text) => {
    const unit = text.endsWith("n") ? "n" : "", amount = parseDecimal(text.replace(/n$/, ""));
    if (amount >= least && amount <= most) return amount + unit;
    throw new InputError(
      `--time has ${quote(text)}, expected seconds from ${least} to ${most}, such as 10, ` +
        "or 2.4n for 2.4 seconds for each customer",
    );
  }));
}

export function readJudge(command: string): Promise<Judge> {
  const [slip] = misspellings(command);
  const stray = (["folder", "seconds", "seed"] as const).find((name) =>
    hasPlaceholder(command, name)
  );
  if (hasPlaceholder(command, "solution") && !stray) return findJudge(command);
  const cause = stray ? `has {${stray}}` : `has ${slip ? `${slip.typed}, but ` : ""}no {solution}`;
  throw new InputError(
    `--judge ${cause}, expected a command such as 'python3 check.py {instance} {solution}'`,
  );
}
