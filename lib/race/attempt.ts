// One run of a race: the solver is started, its routes are judged, and its row is made.
import { constants } from "node:os";
import { join } from "node:path";
import {
  type RaceInstance,
  type RaceRun,
  type RunKey,
  secondsOf,
  type Solver,
} from "../results/race.ts";
import { formatCost } from "../solutions/costs.ts";
import { longestSolution, PrintedSolutions } from "../solutions/printed.ts";
import { formatSolution } from "../solutions/solution_file.ts";
import { describeExit } from "../system/exit.ts";
import { makeFolder, removeQuietly } from "../system/files.ts";
import { scratchFolder } from "../system/scratch.ts";
import { InputError } from "../text/errors.ts";
import { fillIn, outletOf } from "./command.ts";
import type { RaceProblem } from "./instances.ts";
import { findLeftFile, readLeftFile } from "./left_files.ts";
import { type Ending, runScript } from "./process.ts";
import { templateOf } from "./solvers.ts";
import { Tally } from "./tally.ts";

/** All that a run leaves. */
export interface RaceEntry {
  readonly run: RaceRun;
  /** The command as it was run, and the end of what it printed. */
  readonly script: string;
  readonly output: string;
  readonly exitStatus: number;
  /** The routes that the status is about, as a solution file. */
  readonly solution?: string;
}

export interface Conditions {
  readonly solver: Solver;
  readonly instance: RaceInstance;
  readonly problem: RaceProblem;
  /** In seconds, if the user chose it. */
  readonly grace?: number;
  readonly pinning: readonly string[];
}

/** The seconds that a run may take beyond its limit, for starting and for writing its routes. */
export function graceOf(seconds: number, chosen?: number): number {
  return chosen ?? Math.round(100 * seconds + 2000) / 1000;
}

let attempts = 0;

export async function attempt(
  key: RunKey,
  { solver, instance, problem, pinning, ...chosen }: Conditions,
): Promise<RaceEntry & Pick<Ending, "wasSuspended">> {
  const scratch = join(scratchFolder(), `run-${++attempts}`);
  const paths = { solution: join(scratch, "routes.sol"), folder: join(scratch, "out") };
  makeFolder(paths.folder);
  using _scratch = { [Symbol.dispose]: () => removeQuietly(scratch) };

  const seconds = secondsOf(key.limit, instance), grace = graceOf(seconds, chosen.grace);
  const template = templateOf(solver, instance.options), outlet = outletOf(template);
  const values = { instance: instance.path, seconds: String(seconds), seed: String(key.seed) };
  const script = fillIn(template, { ...paths, ...values });
  const tally = new Tally(problem, seconds), longest = longestSolution(problem.n);
  const printed = new PrintedSolutions(longest), started = new Date().toISOString();
  const onOutput = (piece: string, arrival: number): void => {
    if (outlet !== "output") return;
    for (const text of printed.add(piece)) tally.add(text, arrival);
  };
  const ending = await runScript(script, { seconds: seconds + grace, pinning, scratch, onOutput });
  const { wallTime, cpuTime, peakMemoryKib, stdout, stderr, code, wasSuspended } = ending;
  // The last line may have no end.
  onOutput("\n", wallTime);

  let lack = 'it printed no "Route #1: ..." lines that end in a "Cost" line';
  if (outlet !== "output" && code === 0 && !ending.timedOut) {
    try {
      const path = outlet === "solution" ? paths.solution : findLeftFile(paths.folder);
      tally.add(readLeftFile(path, longest), wallTime);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      lack = error.message;
    }
  }
  const verdict = verdictOn(ending, tally, { lack, allowed: seconds + grace });
  const shown = verdict.status === "crashed" ? undefined : tally.counted ?? tally.firstInfeasible;
  return {
    run: {
      ...key,
      ...verdict,
      reading: shown?.solution.notes[0],
      improvements: outlet === "output" && verdict.status === "ok" ? tally.improvements : undefined,
      ...{ started, seconds, grace, wallTime, cpuTime, peakMemoryKib },
      isPinned: pinning.length > 0,
    },
    script,
    output: [stdout, stderr].map((text) => text.trimEnd()).filter(Boolean).join("\n"),
    exitStatus: code,
    solution: shown &&
      formatSolution(shown.solution.routes, formatCost(shown.judgement.cost, problem.metric)),
    wasSuspended,
  };
}

type Verdict = Pick<RaceRun, "status" | "cause" | "cost" | "routes" | "arrival" | "misstatement">;

function verdictOn(
  ending: Ending,
  { counted, firstInfeasible, unreadable }: Tally,
  { lack, allowed }: { lack: string; allowed: number },
): Verdict {
  if (ending.code !== 0 && !ending.timedOut) return { status: "crashed", cause: crashOf(ending) };
  if (counted) {
    const { arrival, judgement: { cost, routes, violations: [wrongCost] } } = counted;
    return { status: "ok", cost, routes, arrival, misstatement: wrongCost?.message };
  }
  if (firstInfeasible) {
    return { status: "infeasible", cause: firstInfeasible.judgement.violations[0].message };
  }
  return ending.timedOut
    ? { status: "overran", cause: `it was still running after ${Number(allowed.toFixed(3))} s` }
    : {
      status: "no-solution",
      cause: unreadable ? `its routes cannot be read: ${unreadable}` : lack,
    };
}

/** The shell reports a signal as its number plus 128. */
function crashOf(ending: Ending): string {
  const [signal] = Object.entries(constants.signals).find(([, one]) => one === ending.code - 128) ??
    [ending.signal];
  return describeExit({ ...ending, signal });
}
