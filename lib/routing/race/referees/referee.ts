// What a race asks of whoever judges its runs: BROUTE itself, or the user's own judge.
import type { Outlet } from "../command.ts";
import type { LeftFile } from "../left_files.ts";
import type { RaceRun, RunKey, Solver } from "../results.ts";

/** For the runs on one instance. */
export interface Referee {
  /** About the most room that one solution takes. */
  readonly solutionBytes: number;
  /** The command with placeholders that the shell is to run. */
  templateOf(solver: Solver): string;
  watch(run: WatchedRun): Watch;
  /** Judges a stored solution again. */
  rejudge(path: string): Ruling | Promise<Ruling>;
}

export interface WatchedRun {
  readonly key: RunKey;
  readonly outlet: Outlet;
  readonly seconds: number;
  /** The words that keep a program on the run's core. */
  readonly pinning: readonly string[];
}

export interface Watch {
  /** Gets each piece of standard output, with the seconds since the start. */
  onOutput(piece: string, seconds: number): void;
  /** For a solver that has not crashed. `leftFile` raises an error that says why there is none. */
  finish(
    wasStopped: boolean,
    leftFile: (mostBytes: number) => LeftFile,
  ): Finding | Promise<Finding>;
}

export type Ruling =
  | { readonly cost: number; readonly routes?: number; readonly fault?: undefined }
  | { readonly fault: string };

export type Verdict = Pick<
  RaceRun,
  | "status"
  | "cause"
  | "cost"
  | "routes"
  | "arrival"
  | "misstatement"
  | "wrongAnswers"
  | "reading"
  | "improvements"
>;

export interface KeptSolution {
  /** The routes that the status is about, as a solution file. */
  readonly solution?: string;
  /** The user's own judge gets a solution byte for byte, and that need not be text. */
  readonly encoding?: "base64";
}

/** A verdict, or else why there is nothing to judge. */
export type Finding = KeptSolution & { readonly verdict: Verdict } | { readonly lack: string };
