import { basename } from "node:path";
import { isFolder } from "../../base/system/files.ts";
import { InputError, quotePath } from "../../base/text/errors.ts";
import { solutionBeside } from "../../problem/files/solution_files.ts";
import {
  loadCheckable,
  verifyFolder,
  type VerifyPlan,
  verifySolutions,
} from "../../routing/verify/check_files.ts";
import { type Drawing, drawingOf } from "../../routing/verify/route_map.ts";
import {
  folderLines,
  isSound,
  isVerdict,
  type Outcome,
  type Verdict,
  verdictLines,
} from "../../routing/verify/verdict_lines.ts";
import { verdictsAsCsv, verdictsAsJson } from "../../routing/verify/verdict_records.ts";
import type { Arguments, Command } from "../arguments.ts";
import { EXIT } from "../exit_status.ts";
import { placesOf, type Plot, writePlot } from "../routing/plot.ts";
import { PROBLEM_FLAGS, readObjective, readProblemOptions } from "../routing/problem_flags.ts";
import { checkTargets } from "../routing/targets.ts";
import { note, output, print } from "../terminal.ts";

export const verify: Command = {
  name: "verify",
  summary: "Check any solver's routes: whether they are feasible, and what they cost",
  details: "With no SOLUTION, it checks the one beside the instance, such as a.sol for a.vrp.\n" +
    "Given folders, it does that for every instance in them.\n" +
    "Exit status: 0 feasible, 1 a violation or a wrong stated cost, 2 a file could not be checked.",
  operands: "INSTANCE [SOLUTION ...] | FOLDER ...",
  operandCount: [1, Infinity],
  flags: {
    format: { value: "text|json|csv", help: "how to print the result (default text)" },
    plot: { value: "FILE", help: "draw the routes and mark what is wrong, as .svg or .pdf" },
    force: { help: "let --plot replace a file that exists" },
    ...PROBLEM_FLAGS,
  },
  example: "broute verify X-n101-k25.vrp mine.sol other.sol --plot routes.svg",

  async run(args: Arguments): Promise<number> {
    const format = args.choice("format", ["text", "json", "csv"]) ?? "text";
    // Each solution of a file would otherwise repeat the notes on that file.
    const said = new Set<string>();
    const onNote = (text: string): void => {
      if (!said.has(text)) note(text);
      said.add(text);
    };
    const plan = { options: readProblemOptions(args), objective: readObjective(args), onNote };
    const hasFolders = isFolder(args.operands[0]);
    const { outcomes, plot } = hasFolders ? inFolders(args, plan) : onInstance(args, plan);

    for (const outcome of outcomes) if (!isVerdict(outcome)) note(outcome.error, "red");
    const verdicts = outcomes.filter(isVerdict);
    // If either the picture or standard output cannot be written, the other still is.
    try {
      if (plot && verdicts.length > 0) await writePlot(plot, verdicts.map(drawingOfVerdict));
    } finally {
      if (format !== "text") output((format === "csv" ? verdictsAsCsv : verdictsAsJson)(outcomes));
      else (hasFolders ? folderLines(outcomes) : linesOf(verdicts)).forEach((line) => print(line));
    }
    if (verdicts.length < outcomes.length) return EXIT.badInput;
    return verdicts.every(isSound) ? EXIT.fine : EXIT.wrongOrFailed;
  },
};

function drawingOfVerdict({ solution, written, judgement, problem }: Verdict): Drawing {
  return drawingOf(basename(solution), written.routes, { judgement, problem });
}

function linesOf(verdicts: readonly Verdict[]): string[] {
  return verdicts.flatMap((verdict, i) => [...i > 0 ? [""] : [], ...verdictLines(verdict)]);
}

interface Checked {
  readonly outcomes: readonly Outcome[];
  readonly plot?: Plot;
}

function inFolders(args: Arguments, plan: VerifyPlan): Checked {
  if (args.has("plot")) throw new InputError("Cannot use --plot on a folder: name one instance");
  const file = args.operands.find((path) => !isFolder(path));
  if (file !== undefined) {
    throw new InputError(`Cannot verify ${quotePath(file)} after a folder: expected only folders`);
  }
  return { outcomes: args.operands.flatMap((folder) => verifyFolder(folder, plan)) };
}

function onInstance(args: Arguments, plan: VerifyPlan): Checked {
  const [instance, ...named] = args.operands, path = args.text("plot");
  const file = loadCheckable(instance, plan.options), beside = solutionBeside(instance);
  if (named.length === 0 && beside === undefined) {
    throw new InputError(
      `Cannot verify ${quotePath(instance)}: no solution of the same name, ending in .sol, lies ` +
        "beside it. Name the solution after the instance",
    );
  }
  const solutions = named.length > 0 ? named : [beside!], mayReplace = args.has("force");
  if (path !== undefined) checkTargets([path], [instance, ...solutions], mayReplace);
  const plot = path === undefined ? undefined : { path, places: placesOf(file), mayReplace };
  return { outcomes: verifySolutions(file, solutions, plan), plot };
}
