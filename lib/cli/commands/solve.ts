import { basename } from "node:path";
import { inContext, InputError, quotePath } from "../../base/text/errors.ts";
import { count } from "../../base/text/text.ts";
import { listConstraints } from "../../problem/constraints.ts";
import { loadProblem } from "../../problem/files/problem_files.ts";
import { loadBestKnown } from "../../problem/files/solution_files.ts";
import { mostRoutesIn } from "../../problem/fleet.ts";
import { type Convention, settleConvention } from "../../problem/solutions/convention.ts";
import { formatCost } from "../../problem/solutions/costs.ts";
import {
  isSeconds,
  type Limit,
  MAX_ITERATIONS,
  SECONDS_RANGE,
} from "../../routing/search/annealing.ts";
import { refuseImpossible } from "../../routing/search/obstacles.ts";
import { drawingOf } from "../../routing/verify/route_map.ts";
import {
  choiceRows,
  gapRows,
  recognitionRows,
  titledLines,
} from "../../routing/verify/verdict_lines.ts";
import type { Arguments, Command } from "../arguments.ts";
import { EXIT } from "../exit_status.ts";
import { READING_FLAGS, readSeed } from "../reading.ts";
import { placesOf, writePlot } from "../routing/plot.ts";
import { PROBLEM_FLAGS, readObjective, readProblemOptions } from "../routing/problem_flags.ts";
import { Relay } from "../routing/relay.ts";
import { type Outcome, runSearch } from "../routing/searching.ts";
import { checkSolvable } from "../routing/solvable.ts";
import { checkTargets } from "../routing/targets.ts";
import { note, print, STANDARD_OUTPUT } from "../terminal.ts";

const DEFAULT_SECONDS = 10;
const MOST_LISTED = 5;

export const solve: Command = {
  name: "solve",
  summary: "Find short routes for any problem that verify can check",
  operands: "FILE",
  operandCount: [1, 1],
  flags: {
    time: { value: "SECONDS", help: `how long to search (default ${DEFAULT_SECONDS})` },
    iterations: {
      value: "N",
      help:
        "stop after N iterations instead of a time, which gives the same routes on every machine",
    },
    seed: READING_FLAGS.seed,
    out: {
      value: "FILE",
      help: "write the routes as they improve, in CVRPLIB's solution format. - is standard output",
    },
    plot: { value: "FILE", help: "draw the routes, as .svg or .pdf" },
    stream: {
      help: "print better solutions as they are found, and nothing else. --time then counts " +
        "from the start of the process, as in a race",
    },
    force: { help: "let --out and --plot replace a file that exists" },
    ...PROBLEM_FLAGS,
  },
  example: "broute solve X-n101-k25.vrp --time 10 --out mine.sol --plot routes.svg",

  async run(args: Arguments): Promise<number> {
    const [path] = args.operands, limit = readLimit(args), seed = readSeed(args) ?? 1;
    const out = args.text("out"), plot = args.text("plot"), mayReplace = args.has("force");
    const isStream = args.has("stream"), targets = [out, plot].filter((one) => one !== undefined);
    checkTargets([...targets, ...isStream ? [STANDARD_OUTPUT] : []], [path], mayReplace);
    const file = loadProblem(path, readProblemOptions(args));
    const cannotSolve = `Cannot solve ${quotePath(path)}`;
    const convention = settleConvention(
      file,
      { known: loadBestKnown(path, file, note) },
      readObjective(args),
    );
    const { problem, objective, reason, notes } = convention, { metric } = problem;
    inContext(cannotSolve, () => checkSolvable({ ...file, terms: problem }));
    const places = plot === undefined ? undefined : placesOf(file);
    for (const text of notes) note(`${quotePath(path)}: ${text}`);
    inContext(cannotSolve, () => refuseImpossible(problem));
    note(`${quotePath(path)}: ${metric.name} distances, ${reason}: ${metric.words}`);

    const relay = new Relay(problem, { out, mayReplace, isStream });
    const outcome = await runSearch(problem, { limit, seed, objective, relay });
    const { routes, judgement } = outcome;
    // If either the picture or standard output cannot be written, the other still is.
    try {
      if (places) {
        const drawing = drawingOf(basename(path), routes, { judgement, problem });
        await writePlot({ path: plot!, places, mayReplace }, [drawing]);
      }
    } finally {
      const say = isStream || targets.includes(STANDARD_OUTPUT) ? note : print;
      printOutcome(outcome, convention, { ignored: file.ignored, say });
    }
    if (out !== undefined && file.nodes[0] !== 0 && problem.depotCount === 1) {
      note(
        `${quotePath(out)} counts the customers from 1, in the file's order, without the depot.`,
      );
    }
    return outcome.interruptStatus ?? (judgement.feasible ? EXIT.fine : EXIT.wrongOrFailed);
  },
};

function readLimit(args: Arguments): Limit {
  const seconds = args.number("time", isSeconds, SECONDS_RANGE);
  const iterations = args.integer("iterations", 1, MAX_ITERATIONS);
  if (iterations === undefined) return { seconds: seconds ?? DEFAULT_SECONDS };
  if (seconds === undefined) return { iterations };
  throw new InputError("Cannot use both --time and --iterations: choose one");
}

function printOutcome(
  { routes, judgement, iterations, seconds }: Outcome,
  { problem, objective, reference, recognition }: Convention,
  { ignored, say }: { ignored: readonly string[]; say: typeof note },
): void {
  const { feasible, cost, violations } = judgement, { metric } = problem;
  if (!feasible) {
    const unserved = violations.filter(({ kind }) => kind === "missing").length;
    const vehicles = mostRoutesIn(problem);
    const fleet = vehicles < Infinity ? ` with ${count(vehicles, "vehicle")}` : "";
    say("Found no feasible routes. A longer search may. The best attempt is NOT FEASIBLE:", "red");
    if (unserved > 0) say(`  It leaves ${count(unserved, "customer")} unserved${fleet}.`);
    for (const { message } of violations.slice(0, MOST_LISTED)) say(`  ${message}.`);
    if (violations.length > MOST_LISTED) say(`  And ${violations.length - MOST_LISTED} more.`);
  }
  if (cost < Infinity) say(`Cost        ${formatCost(cost, metric)}`, "bold");
  const rows = [
    ["Routes", String(judgement.routes)],
    ...choiceRows(problem, routes),
    ...recognitionRows(recognition),
    ...reference && feasible ? gapRows(judgement, reference, { metric, objective }) : [],
    ...ignored.length > 0 ? [["Ignored", listConstraints(ignored)]] : [],
    ["Iterations", `${iterations} in ${seconds.toFixed(1)} s`],
  ];
  for (const line of titledLines(rows)) say(line);
}
