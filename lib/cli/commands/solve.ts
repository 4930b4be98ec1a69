import { basename } from "node:path";
import { setImmediate } from "node:timers/promises";
import { loadBestKnown } from "../../campaign/solution_files.ts";
import { listConstraints } from "../../formats/constraints.ts";
import { scaledExactly } from "../../formats/stated.ts";
import type { Loads } from "../../instance/instance.ts";
import { checkVertexCount } from "../../instance/limits.ts";
import { count, formatDuration } from "../../report/format.ts";
import { drawingOf } from "../../report/route_map.ts";
import { gapInWords } from "../../report/verdicts.ts";
import { formatCost } from "../../solutions/costs.ts";
import { judge } from "../../solutions/judge.ts";
import { formatSolution } from "../../solutions/solution_file.ts";
import {
  Annealing,
  isSeconds,
  type Limit,
  MAX_ITERATIONS,
  SECONDS_RANGE,
} from "../../solvers/annealing.ts";
import { inContext, InputError, quotePath } from "../../text/errors.ts";
import type { Arguments, Command } from "../arguments.ts";
import { READING_FLAGS, readSeed } from "../reading.ts";
import { placesOf, writePlot } from "../routes/plot.ts";
import {
  type LoadedProblem,
  loadProblem,
  PROBLEM_FLAGS,
  readProblemOptions,
  settleRule,
} from "../routes/problem.ts";
import { Relay } from "../routes/relay.ts";
import { checkTargets, writeTarget } from "../routes/targets.ts";
import { catchSignals } from "../signals.ts";
import { isInteractive, note, output, print, showStatus } from "../terminal.ts";
import { EXIT } from "../verdict.ts";

const DEFAULT_SECONDS = 10;

export const solve: Command = {
  name: "solve",
  summary: "Find short routes for a file with demands and a vehicle capacity (a CVRP)",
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
    out: { value: "FILE", help: "write the routes, in CVRPLIB's solution format" },
    plot: { value: "FILE", help: "draw the routes, as .svg or .pdf" },
    stream: {
      help: "print each better solution as it is found, and nothing else. --time then counts " +
        "from the start of the process, as in a race",
    },
    force: { help: "let --out and --plot replace a file that exists" },
    ...PROBLEM_FLAGS,
  },
  example: "broute solve X-n101-k25.vrp --time 10 --out mine.sol --plot routes.svg",

  async run(args: Arguments): Promise<number> {
    const [path] = args.operands, limit = readLimit(args), seed = readSeed(args) ?? 1;
    const out = args.text("out"), plot = args.text("plot"), mayReplace = args.has("force");
    checkTargets([out, plot].filter((target) => target !== undefined), [path], mayReplace);
    const file = loadProblem(path, readProblemOptions(args));
    const cannotSolve = `Cannot solve ${quotePath(path)}`;
    const loads = inContext(cannotSolve, () => wholeLoadsOf(file));
    const places = plot === undefined ? undefined : placesOf(file);
    const known = loadBestKnown(path, file, note);
    const { problem, reason, reference } = settleRule(file, { known, onNote: note });
    const { metric } = problem, { scale, ...matrix } = inContext(cannotSolve, metric.toMatrix);
    note(`${quotePath(path)}: ${metric.name} distances, ${reason}: ${metric.words}`);
    if (file.asked.length > 0) {
      note(`Warning: the routes take no account of ${listConstraints(file.asked)}.`, "yellow");
    }

    using signals = catchSignals();
    const isStream = args.has("stream");
    const seconds = isStream ? () => performance.now() / 1000 + 0.05 : undefined;
    const search = new Annealing({ ...matrix, loads }, limit, { seed, seconds });
    const relay = new Relay(() => {
      const routes = search.bestRoutes().map((stops) => stops.slice(1, -1));
      output(formatSolution(routes, formatCost(judge(problem, { routes }).cost, metric)));
    });
    while (!search.isDone && signals.status === undefined) {
      search.step();
      if (isStream) relay.offer(search.leastCost);
      if (isInteractive(Deno.stderr)) {
        showStatus([progressLine(search, formatCost(search.leastCost / scale, metric))]);
      }
      // A signal's handler runs only while this waits.
      await setImmediate();
    }
    showStatus([]);
    if (!search.isDone) note("Interrupted. These are the best routes so far.", "yellow");

    if (isStream) {
      relay.flush(search.leastCost);
      return search.isDone ? EXIT.fine : signals.status!;
    }
    const routes = search.bestRoutes().map((stops) => stops.slice(1, -1));
    const judgement = judge({ ...problem, vehicles: file.vehicles }, { routes });
    // A missing road has no length, so the cost then counts the search's stand-in for it.
    const cost = formatCost(
      judgement.cost < Infinity ? judgement.cost : search.leastCost / scale,
      metric,
    );
    print(`Cost        ${cost}`, "bold");
    print(`Routes      ${routes.length}`);
    if (reference && judgement.feasible) {
      print(`Gap         ${gapInWords(judgement.cost, reference, metric)}`);
    }
    print(`Iterations  ${search.iterations} in ${search.seconds().toFixed(1)} s`);
    for (const { kind, message } of judgement.violations) {
      const fleet = `the file has ${
        count(file.vehicles!, "vehicle")
      }, but these routes need ${routes.length}`;
      note(`Warning: ${kind === "vehicles" ? fleet : message}.`, "yellow");
    }
    if (out !== undefined) {
      saveRoutes(out, formatSolution(routes, cost), mayReplace);
      if (file.depotRank > 0) {
        note(
          `${quotePath(out)} counts the customers from 1, in the file's order, without the depot.`,
        );
      }
    }
    if (places) {
      const drawing = drawingOf(basename(path), routes, { judgement, metric });
      await writePlot({ path: plot!, places, mayReplace }, [drawing]);
    }
    return search.isDone ? EXIT.fine : signals.status!;
  },
};

/** Refuses a file that asks for another problem than the search solves. */
function wholeLoadsOf(
  { n, constraints: { loads }, loadScale, asked, options }: LoadedProblem,
): Loads {
  checkVertexCount(n);
  if (!loads) {
    throw new InputError(
      'it has no demands, and none are invented. Give it a DEMAND_SECTION, or a column "demand"',
    );
  }
  if (asked.length > 0 && !options.ignoresConstraints) {
    throw new InputError(
      `it has ${listConstraints(asked)}. The solver knows only one depot and one capacity. ` +
        "To solve that simpler problem, add --ignore-constraints",
    );
  }
  return {
    capacity: scaledExactly(loads.capacity, loadScale),
    demands: Float64Array.from(loads.demands, (demand) => scaledExactly(demand, loadScale)),
  };
}

function readLimit(args: Arguments): Limit {
  const seconds = args.number("time", isSeconds, SECONDS_RANGE);
  const iterations = args.integer("iterations", 1, MAX_ITERATIONS);
  if (iterations === undefined) return { seconds: seconds ?? DEFAULT_SECONDS };
  if (seconds === undefined) return { iterations };
  throw new InputError("Cannot use both --time and --iterations: choose one");
}

function progressLine(search: Annealing, leastCost: string): string {
  const { share } = search;
  const left = share > 0
    ? `, about ${formatDuration(search.seconds() * (1 / share - 1))} left`
    : "";
  return `${Math.floor(100 * share)}% done, best cost ${leastCost}${left}`;
}

/** If the file cannot be written after all, the routes go to standard output. */
function saveRoutes(path: string, text: string, mayReplace: boolean): void {
  try {
    writeTarget(path, text, mayReplace);
  } catch (error) {
    output(text);
    throw error;
  }
}
