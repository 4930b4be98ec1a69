// One run of a race: the solver is started, its routes are judged, and its row is made.
import { constants } from "node:os";
import { join } from "node:path";
import { describeExit } from "../../base/system/exit.ts";
import { makeFolder, removeQuietly } from "../../base/system/files.ts";
import { checkScratchHasRoom, scratchFolder } from "../../base/system/scratch.ts";
import { fillIn, outletOf, plainPathTo } from "./command.ts";
import { findLeftFile, type LeftFile, leftFileAt } from "./left_files.ts";
import { type Ending, runScript } from "./process.ts";
import type { Finding, KeptSolution, Referee, Verdict } from "./referees/referee.ts";
import { type RaceInstance, type RaceRun, type RunKey, secondsOf, type Solver } from "./results.ts";

/** What the command `timeout` exits with, once it has ended a program. */
const TIMEOUT_STATUS = 124;

/** All that a run leaves. */
export interface RaceEntry extends KeptSolution {
  readonly run: RaceRun;
  /** The command as it was run, and the end of what it printed. */
  readonly script: string;
  readonly output: string;
  readonly exitStatus: number;
}

export interface Conditions {
  readonly solver: Solver;
  readonly instance: RaceInstance;
  readonly referee: Referee;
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
  if (entry.run.status !== "ok") checkScratchHasRoom(conditions.referee.solutionBytes);
  return entry;
}

async function attemptIn(
  scratch: string,
  key: RunKey,
  { solver, instance, referee, pinning, ...chosen }: Conditions,
): Promise<Attempt> {
  const paths = { solution: join(scratch, "routes.sol"), folder: join(scratch, "out") };
  makeFolder(paths.folder);
  const seconds = secondsOf(key.limit, instance), grace = graceOf(seconds, chosen.grace);
  const template = referee.templateOf(solver), outlet = outletOf(template);
  const script = fillIn(template, {
    ...paths,
    instance: plainPathTo(instance.path, join(scratch, "in")),
    seconds: String(seconds),
    seed: String(key.seed),
  });

  const { onOutput, finish } = referee.watch({ key, outlet, seconds, pinning });
  const started = new Date().toISOString(), fileClock = Number(Deno.statSync(scratch).ctime);
  const ending = await runScript(script, { seconds: seconds + grace, pinning, scratch, onOutput });
  const { wallTime, cpuTime, waitTime, peakMemoryKib, stdout, stderr, code, wasSuspended } = ending;

  const leftFile = (mostBytes: number): LeftFile =>
    leftFileAt(outlet === "folder" ? findLeftFile(paths.folder) : paths.solution, {
      mostBytes,
      wallTime,
      started: fileClock,
    });
  const finding: Finding = code !== 0 && !wasStopped(ending)
    ? { verdict: { status: "crashed", cause: crashOf(ending) } }
    : await finish(wasStopped(ending), leftFile);
  const { verdict, ...kept } = "lack" in finding
    ? { verdict: withoutRoutes(ending, finding.lack, seconds + grace) }
    : finding;
  return {
    ...kept,
    run: {
      ...key,
      ...verdict,
      ...{ started, seconds, grace, wallTime, cpuTime, waitTime, peakMemoryKib },
      isPinned: pinning.length > 0,
    },
    script,
    output: [stdout, stderr].map((text) => text.trimEnd()).filter(Boolean).join("\n"),
    exitStatus: code,
    wasSuspended,
  };
}

const wasStopped = ({ timedOut, code }: Ending): boolean => timedOut || code === TIMEOUT_STATUS;

function withoutRoutes(ending: Ending, lack: string, allowed: number): Verdict {
  if (!wasStopped(ending)) return { status: "no-solution", cause: lack };
  const cause = ending.timedOut
    ? `it had given no routes when it was stopped, after ${Number(allowed.toFixed(3))} s`
    : "it had given no routes when timeout stopped it";
  return { status: "overran", cause };
}

/** The shell reports a signal as its number plus 128. */
function crashOf(ending: Ending): string {
  const [signal] = Object.entries(constants.signals).find(([, one]) => one === ending.code - 128) ??
    [ending.signal];
  return describeExit({ ...ending, signal });
}
