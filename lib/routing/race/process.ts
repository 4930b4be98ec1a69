// Runs a solver's script to its end, whatever it does, and records what it used.
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { awakeMilliseconds } from "../../base/system/awake.ts";
import { mayBeInterrupt } from "../../base/system/exit.ts";
import { descendantsOf, groupOf, isRunning, readKernelFile } from "../../base/system/proc.ts";
import { Child, type Finished, startChild } from "../../base/system/process.ts";
import { killMarked, signalAll } from "../../base/system/scratch.ts";
import { Usage } from "../../base/system/usage.ts";
import { distinct, total } from "../../base/text/lists.ts";

/**
 * Deno cannot ask what a child used, but a shell can. The script gets a shell of its own, so it may
 * `exec`. Without the trap, the SIGTERM of `askToEnd` could overtake its SIGSTOP, and end the wrapper.
 */
const WRAPPER = 'trap : TERM; /bin/sh -c "$1"; status=$?; times >"$2"; exit $status';
const RUN_MARK = "BROUTE_RUN";
const KEPT_CHARACTERS = 4000;
/** From SIGTERM to SIGKILL. */
const LAST_WORDS_MILLISECONDS = 1000;
const POLL_MILLISECONDS = 10;
/** A signal that is meant for all, as when Slurm cancels a job, reaches this process within this time. */
const SIGNAL_MILLISECONDS = 500;

/** Of each stream, only the end is kept. */
export interface Ending extends Finished {
  readonly wallTime: number;
  readonly cpuTime?: number;
  /** How long other programs kept it from the processor. */
  readonly waitTime?: number;
  readonly peakMemoryKib?: number;
  /** Whether this process was suspended meanwhile, so that it could not keep the time. */
  readonly wasSuspended: boolean;
}

export interface ScriptOptions {
  /** After this long it gets SIGTERM, with all that it has started, and a second later SIGKILL. */
  readonly seconds: number;
  /** The words that keep it on one core. */
  readonly pinning: readonly string[];
  /** A folder of this run's own. */
  readonly scratch: string;
  /** Gets each piece of standard output, with the seconds since the start. */
  onOutput(piece: string, seconds: number): void;
}

export async function runScript(script: string, options: ScriptOptions): Promise<Ending> {
  const { seconds, pinning, scratch, onOutput } = options, timesFile = join(scratch, "times");
  const awakeAtStart = awakeMilliseconds(), start = performance.now();
  const elapsed = (): number => Math.round(performance.now() - start) / 1000;
  const child = startChild([...pinning, "/bin/sh", "-c", WRAPPER, "sh", script, timesFile], {
    env: { [RUN_MARK]: scratch },
  });
  if (!(child instanceof Child)) return { ...child, wallTime: elapsed(), wasSuspended: false };

  const usage = new Usage(child.pid);
  using _limit = child.limit(seconds - elapsed(), () => {
    usage.sample();
    return askToEnd(child.pid);
  });
  const ended = child.exited.then(() => {
    const wallTime = elapsed(), asleep = 1000 * wallTime - (awakeMilliseconds() - awakeAtStart);
    usage.stop();
    killMarked(`${RUN_MARK}=${scratch}`, child.pid);
    return { wallTime, wasSuspended: asleep > SIGNAL_MILLISECONDS };
  });
  let stdout = "";
  for await (const piece of child.pieces()) {
    onOutput(piece, elapsed());
    stdout = (stdout + piece).slice(-KEPT_CHARACTERS);
  }
  const timing = await ended;
  if (!child.timedOut && mayBeInterrupt(await child.exited)) await sleep(SIGNAL_MILLISECONDS);
  const finished = await child.finish();
  return {
    ...finished,
    ...timing,
    stdout,
    stderr: finished.stderr.slice(-KEPT_CHARACTERS),
    cpuTime: childSecondsIn(readKernelFile(timesFile), usage.cpuSeconds),
    waitTime: usage.waitSeconds && Number(usage.waitSeconds.toFixed(3)),
    peakMemoryKib: usage.peakMemoryKib,
  };
}

/** `times` ends with the user and system time of the children that were waited for, as `1m2.5s`. */
function childSecondsIn(times: string, sampled?: number): number | undefined {
  const parts = [...times.matchAll(/(\d+)m([\d.,]+)s/g)].slice(2)
    .map(([, minutes, seconds]) => 60 * Number(minutes) + Number(seconds.replace(",", ".")));
  return parts.length > 0 ? Number(Math.max(total(parts), sampled ?? 0).toFixed(3)) : sampled;
}

/** Asks all that the wrapper has started to end, and gives it a moment to do so. */
async function askToEnd(wrapper: number): Promise<void> {
  // If the wrapper went on, it would end as soon as its shell did, and the solver would be killed with it.
  signalAll([wrapper], "SIGSTOP");
  const members = descendantsOf(wrapper), deadline = performance.now() + LAST_WORDS_MILLISECONDS;
  signalAll(distinct([wrapper, ...members.flatMap(groupOf)]).map((group) => -group), "SIGTERM");
  // Without /proc there is no telling, and it gets the whole moment.
  const isBusy = (): boolean => members.length === 0 || members.some(isRunning);
  while (isBusy() && performance.now() < deadline) await sleep(POLL_MILLISECONDS);
}
