// One run of a race: the solver is started, its routes are judged, and its row is made.
import { constants } from "node:os";
import { basename, dirname, join } from "node:path";
import { describeExit } from "../../base/system/exit.ts";
import { accessing, makeFolder, removeQuietly } from "../../base/system/files.ts";
import { shellWord } from "../../base/system/programs.ts";
import { checkScratchHasRoom, scratchFolder } from "../../base/system/scratch.ts";
import { InputError } from "../../base/text/errors.ts";
import { formatCost } from "../../problem/solutions/costs.ts";
import {
  longestSolution,
  type Printed,
  PrintedSolutions,
} from "../../problem/solutions/printed.ts";
import { formatSolution } from "../../problem/solutions/solution_file.ts";
import { fillIn, outletOf } from "./command.ts";
import { Incumbent } from "./incumbent.ts";
import type { RaceProblem } from "./instances.ts";
import { findLeftFile, readLeftFile } from "./left_files.ts";
import { type Ending, runScript } from "./process.ts";
import { type RaceInstance, type RaceRun, type RunKey, secondsOf, type Solver } from "./results.ts";
import { templateOf } from "./solvers.ts";

/** What the command `timeout` exits with, once it has ended a program. */
const TIMEOUT_STATUS = 124;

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

type Attempt = RaceEntry & Pick<Ending, "wasSuspended">;

let attempts = 0;

export async function attempt(key: RunKey, conditions: Conditions): Promise<Attempt> {
  const scratch = join(scratchFolder(), `run-${++attempts}`);
  const entry = await attemptIn(scratch, key, conditions).finally(() => removeQuietly(scratch));
  // A solver that had nowhere to write has not failed.
  if (entry.run.status !== "ok") checkScratchHasRoom(longestSolution(conditions.problem.n));
  return entry;
}

async function attemptIn(
  scratch: string,
  key: RunKey,
  { solver, instance, problem, pinning, ...chosen }: Conditions,
): Promise<Attempt> {
  const paths = { solution: join(scratch, "routes.sol"), folder: join(scratch, "out") };
  makeFolder(paths.folder);
  const seconds = secondsOf(key.limit, instance), grace = graceOf(seconds, chosen.grace);
  const template = templateOf(solver, instance.options, problem.metric),
    outlet = outletOf(template);
  const script = fillIn(template, {
    ...paths,
    instance: plainPathTo(instance.path, scratch),
    seconds: String(seconds),
    seed: String(key.seed),
  });

  let incumbent = new Incumbent(problem, seconds);
  const onSolution = (found: Printed): void => {
    // Solutions in a surer form show that the earlier ones were lines of a log.
    if (found.form !== incumbent.form) incumbent = new Incumbent(problem, seconds, found.form);
    incumbent.add(found);
  };
  const printed = outlet === "output" ? new PrintedSolutions(problem.n) : undefined;
  const onOutput = (piece: string, arrival: number): void =>
    printed?.add(piece, arrival).forEach(onSolution);
  const started = new Date().toISOString(), fileClock = Number(Deno.statSync(scratch).ctime);
  const ending = await runScript(script, { seconds: seconds + grace, pinning, scratch, onOutput });
  const { wallTime, cpuTime, waitTime, peakMemoryKib, stdout, stderr, code, wasSuspended } = ending;

  let lack = 'it printed no routes, such as "Route #1: 3 1 2"';
  try {
    if (printed) printed.end().forEach(onSolution);
    else {
      const path = outlet === "solution" ? paths.solution : findLeftFile(paths.folder);
      readLeftFile(path, { n: problem.n, started: fileClock, wallTime, onSolution });
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    lack = error.message;
  }
  if (wasStopped(ending)) incumbent.dropCutOffAnswer();
  const verdict = verdictOn(ending, incumbent, { lack, allowed: seconds + grace });
  const isOk = verdict.status === "ok";
  const shown = isOk
    ? incumbent.best
    : verdict.status === "crashed"
    ? undefined
    : incumbent.last?.judged;
  return {
    run: {
      ...key,
      ...verdict,
      reading: shown?.solution.notes[0],
      improvements: printed && isOk ? incumbent.improvements : undefined,
      ...{ started, seconds, grace, wallTime, cpuTime, waitTime, peakMemoryKib },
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

/**
 * The path itself, or else one through a link, so that no shell can take a part of it for code. Where
 * only the folder is awkward, the link is to that, and the file keeps its name and its neighbours.
 */
function plainPathTo(path: string, scratch: string): string {
  if (shellWord(path) === path) return path;
  const name = basename(path), folder = join(scratch, "in");
  const plainName = name.replace(/[^\w.+-]/g, "_");
  accessing("write", folder, () => {
    if (shellWord(name) === name) return Deno.symlinkSync(dirname(path), folder);
    Deno.mkdirSync(folder);
    Deno.symlinkSync(path, join(folder, plainName));
  });
  return join(folder, shellWord(name) === name ? name : plainName);
}

const wasStopped = ({ timedOut, code }: Ending): boolean => timedOut || code === TIMEOUT_STATUS;

type Verdict = Pick<
  RaceRun,
  "status" | "cause" | "cost" | "routes" | "arrival" | "misstatement" | "wrongAnswers"
>;

function verdictOn(
  ending: Ending,
  { best, last, wrongCount, firstFault }: Incumbent,
  { lack, allowed }: { lack: string; allowed: number },
): Verdict {
  if (ending.code !== 0 && !wasStopped(ending)) {
    return { status: "crashed", cause: crashOf(ending) };
  }
  if (!last && !wasStopped(ending)) return { status: "no-solution", cause: lack };
  if (!last) {
    const cause = ending.timedOut
      ? `it had given no routes when it was stopped, after ${Number(allowed.toFixed(3))} s`
      : "it had given no routes when timeout stopped it";
    return { status: "overran", cause };
  }
  if (last.fault !== undefined) {
    const cause = best
      ? `its last solution is wrong, unlike an earlier one: ${last.fault}`
      : last.fault;
    return { status: last.judged || best ? "infeasible" : "no-solution", cause };
  }
  const { arrival, judgement: { cost, routes, violations: [wrongCost] } } = best!;
  const wrongAnswers = wrongCount > 0 ? { count: wrongCount, firstFault: firstFault! } : undefined;
  return { status: "ok", cost, routes, arrival, misstatement: wrongCost?.message, wrongAnswers };
}

/** The shell reports a signal as its number plus 128. */
function crashOf(ending: Ending): string {
  const [signal] = Object.entries(constants.signals).find(([, one]) => one === ending.code - 128) ??
    [ending.signal];
  return describeExit({ ...ending, signal });
}
