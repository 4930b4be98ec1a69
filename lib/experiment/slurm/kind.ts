// All that Slurm's part of the code needs to know about a kind of experiment.
import type { Machine } from "../../base/system/machine.ts";
import type { Budget } from "../budget.ts";

/** A *run* is the smallest thing that is stored or not. Its id is the same in every process. */
export interface Kind<Work, Entry extends object, Setup extends object> {
  /** The ids of the runs that a piece of work should add. */
  runsOf(work: Work): string[];
  /** The ids of the runs that an entry holds. */
  runsIn(entry: Entry): string[];
  /** The files that it needs, in the submitter's scratch folder. */
  inputsOf(work: Work): string[];
  /** Gets ready to work on a node. */
  start(setup: Setup, place: Place<Entry>): Promise<Worker<Work, Entry>>;
}

/** Where a task works. */
export interface Place<Entry> {
  readonly budget: Budget;
  /** Holds copies of the inputs, under their own names. */
  readonly inputFolder: string;
  readonly resultFolder: string;
  /** What the task had stored before Slurm requeued it. */
  readonly earlier: readonly Entry[];
  onNote(note: string): void;
}

export interface Worker<Work, Entry> {
  readonly machine: Machine;
  run(work: Work, keep: (entry: Entry) => void): Promise<void>;
}
