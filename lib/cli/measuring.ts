import type { Row } from "../analysis/rows.ts";
import { Executor, type Round } from "../campaign/execute.ts";
import type { RunSettings } from "../runners/runner.ts";
import { Progress } from "./progress.ts";
import { exitOnSignals } from "./signals.ts";

export interface MeasuringOptions {
  readonly settings: RunSettings;
  readonly jobs?: number;
  /** What to say when interrupted. */
  readonly advice?: string;
  onRow(row: Row): void;
}

/** Runs rounds on this machine, and shows the progress. */
export async function measureHere(
  rounds: readonly Round[],
  options: MeasuringOptions,
): Promise<void> {
  using _signals = exitOnSignals(options.advice);
  using progress = new Progress(rounds);
  await new Executor(options.settings, {
    onStart: (round, runner) => progress.start(round, runner),
    onRow(row: Row): void {
      options.onRow(row);
      progress.advance();
    },
  }).runAll(rounds, options.jobs);
}
