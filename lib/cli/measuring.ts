import { Executor, type ExecutorOptions, type FinishedLaunch } from "../campaign/execute.ts";
import { Forecast } from "../campaign/forecast.ts";
import type { PlannedLaunch } from "../campaign/schedule.ts";
import type { Stage } from "../campaign/stages.ts";
import { scratchFolder } from "../system/scratch.ts";
import { Progress } from "./progress.ts";
import { exitOnSignals } from "./signals.ts";
import { note } from "./terminal.ts";

export interface MeasuringOptions extends
  Pick<
    ExecutorOptions,
    "jobs" | "budget" | "settings" | "runners" | "resultFolder" | "onColdRow" | "onStep"
  > {
  /** What to say when interrupted. */
  readonly advice?: string;
  onStage?(launches: readonly PlannedLaunch[]): void;
  onLaunch(finished: FinishedLaunch): void;
}

/** Runs stages of launches on this machine, and shows the progress. It stops when the time is over. */
export async function measureHere(
  stages: Iterable<Stage>,
  options: MeasuringOptions,
): Promise<void> {
  using _signals = exitOnSignals(options.advice);
  using progress = new Progress(new Forecast(options.jobs), options.budget);
  const executor = new Executor({
    ...options,
    instanceFolder: scratchFolder(),
    onNote: (line) => note(line, "yellow"),
    onStart: (cell, activity) => progress.start(cell, activity),
    onLaunch(finished: FinishedLaunch, planned: PlannedLaunch): void {
      options.onLaunch(finished);
      progress.advance(planned, finished);
    },
  });
  for (const { launches = [], inTime = launches, steps = [] } of stages) {
    for (const planned of steps) if (options.budget.firstRoom > 0) await executor.runSteps(planned);
    if (launches.length > 0) options.onStage?.(launches);
    progress.expect(launches);
    if (!await executor.runAll(inTime)) return;
  }
}
