import { basename } from "node:path";
import { setImmediate } from "node:timers/promises";
import { formatSolution } from "../../formats/solution.ts";
import { count, formatDuration, shorten } from "../../report/format.ts";
import { routeMap } from "../../report/route_map.ts";
import {
  Annealing,
  isSeconds,
  type Limit,
  MAX_ITERATIONS,
  SECONDS_RANGE,
} from "../../solvers/annealing.ts";
import { InputError, quotePath } from "../../text/errors.ts";
import type { Arguments, Command } from "../arguments.ts";
import { READING_FLAGS, readReading } from "../reading.ts";
import { catchSignals } from "../signals.ts";
import {
  findKnownSolution,
  type KnownSolution,
  type ProblemFile,
  readProblem,
} from "../solve/problem.ts";
import { checkTargets, writeTarget } from "../solve/targets.ts";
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
    plot: { value: "FILE", help: "draw the routes, as SVG" },
    force: { help: "let --out and --plot replace a file that exists" },
    "ignore-constraints": {
      help: "solve a file that has time windows, several depots or the like, as if it had none",
    },
    distance: {
      ...READING_FLAGS.distance,
      help: `${READING_FLAGS.distance.help}. The default is native`,
    },
    capacity: READING_FLAGS.capacity,
    "read-as": READING_FLAGS["read-as"],
  },
  example: "broute solve X-n101-k25.vrp --time 10 --out mine.sol --plot routes.svg",

  async run(args: Arguments): Promise<number> {
    const [path] = args.operands, limit = readLimit(args), reading = readReading(args);
    const out = args.text("out"), plot = args.text("plot"), mayReplace = args.has("force");
    checkTargets([out, plot].filter((target) => target !== undefined), path, mayReplace);
    const file = readProblem(path, reading, {
      mayIgnore: args.has("ignore-constraints"),
      isPlotted: plot !== undefined,
    });
    const known = findKnownSolution(file);

    using signals = catchSignals();
    const problem = { ...file.instance, loads: file.loads };
    const search = new Annealing(problem, limit, { seed: reading.seed ?? 1 });
    while (!search.isDone && signals.status === undefined) {
      search.step();
      if (isInteractive(Deno.stderr)) showStatus([progressLine(search, file)]);
      // A signal's handler runs only while this waits.
      await setImmediate();
    }
    showStatus([]);
    if (!search.isDone) note("Interrupted. These are the best routes so far.", "yellow");

    const routes = search.bestRoutes(), cost = search.leastCost / file.scale;
    print(`Cost        ${cost}`, "bold");
    print(`Routes      ${routes.length}`);
    if (known) print(`Gap         ${describeGap(search.leastCost, known, file)}`);
    print(`Iterations  ${search.iterations} in ${search.seconds().toFixed(1)} s`);
    if (file.vehicles !== undefined && routes.length > file.vehicles) {
      const fleet = count(file.vehicles, "vehicle");
      note(`Warning: the file has ${fleet}, but these routes need ${routes.length}.`, "yellow");
    }
    if (out !== undefined) {
      saveRoutes(out, formatSolution(routes, cost), mayReplace);
      if (file.depotRank > 0) {
        note(
          `${quotePath(out)} counts the customers from 1, in the file's order, without the depot.`,
        );
      }
    }
    if (file.places) {
      const title = `${shorten(basename(path), 50)}: ${
        count(routes.length, "route")
      }, cost ${cost}`;
      writeTarget(plot!, routeMap(routes, file.places, title), mayReplace);
    }
    return search.isDone ? EXIT.fine : signals.status!;
  },
};

function readLimit(args: Arguments): Limit {
  const seconds = args.number("time", isSeconds, SECONDS_RANGE);
  const iterations = args.integer("iterations", 1, MAX_ITERATIONS);
  if (iterations === undefined) return { seconds: seconds ?? DEFAULT_SECONDS };
  if (seconds === undefined) return { iterations };
  throw new InputError("Cannot use both --time and --iterations: choose one");
}

function progressLine(search: Annealing, { scale }: ProblemFile): string {
  const { share, leastCost } = search;
  const left = share > 0
    ? `, about ${formatDuration(search.seconds() * (1 / share - 1))} left`
    : "";
  return `${Math.floor(100 * share)}% done, best cost ${leastCost / scale}${left}`;
}

function describeGap(cost: number, known: KnownSolution, { scale }: ProblemFile): string {
  const source = `${known.cost / scale} in ${quotePath(known.path)}`;
  if (known.cost === 0) return `none can be given to the ${source}`;
  const percent = (100 * Math.abs(cost / known.cost - 1)).toFixed(2);
  return `${percent}% ${cost < known.cost ? "below" : "above"} the ${source}`;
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
