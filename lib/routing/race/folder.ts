// A race's result folder: reading it, and adding runs to it.
import { Buffer } from "node:buffer";
import { dirname, join } from "node:path";
import { makeFolder, removeQuietly, writeWhole } from "../../base/system/files.ts";
import { InputError, quote, quotePath } from "../../base/text/errors.ts";
import { readLines } from "../../experiment/json_lines.ts";
import { isListOf, isOfRace, type PlanReader, readManifest } from "../../experiment/manifest.ts";
import { Store } from "../../experiment/store.ts";
import type { RaceEntry } from "./attempt.ts";
import { runFile, RUNS_FILE, RUNS_FOLDER } from "./paths.ts";
import { isRaceRun, type RaceDesign, type RaceRun, raceRunId, type StoredRace } from "./results.ts";

const readDesign: PlanReader<RaceDesign> = (stored) => {
  const design = stored as RaceDesign | undefined;
  if (design && !isOfRace(design)) throw new InputError("it holds a comparison, and not a race");
  const isWhole = Number.isInteger(design?.repeats) &&
    isListOf(design?.solvers, ({ name, command, files }) => name && command && files) &&
    isListOf(
      design?.instances,
      ({ name, n = 0, options }) => name && (n > 0 || design?.judge) && options,
    ) &&
    isListOf(design?.limits, (limit) => typeof limit === "string");
  // Format version 2 knew only one objective.
  return isWhole ? { ...design!, objective: design!.objective ?? "cost" } : undefined;
};

const lineOf = (run: RaceRun): string => `${JSON.stringify(run)}\n`;

/** By id. A run that was tried again has a later line, which counts. */
function readRuns(
  folder: string,
  { solvers, instances, limits }: RaceDesign,
  onNote?: (note: string) => void,
): Map<string, RaceRun> {
  const path = join(folder, RUNS_FILE), runs = readLines(path, isRaceRun, { noun: "run", onNote });
  const known = [solvers, instances].map((all) => new Set(all.map(({ name }) => name)));
  const stray = runs.find(({ solver, instance, limit }) =>
    !known[0].has(solver) || !known[1].has(instance) || !limits.includes(limit)
  );
  if (!stray) return new Map(runs.map((run) => [raceRunId(run), run]));
  throw new InputError(
    `Cannot read ${quotePath(path)}: it has a run of ${quote(stray.solver)} on ` +
      `${quote(stray.instance)} that manifest.json does not list`,
  );
}

export function holdsRace(path: string): boolean {
  return readManifest(path, (plan) => ({ isRace: isOfRace(plan) }))?.plan.isRace ?? false;
}

/** Nothing, for a folder with no manifest. */
export function readRace(folder: string, onNote?: (note: string) => void): StoredRace | undefined {
  const manifest = readManifest(folder, readDesign);
  if (!manifest) return undefined;
  const { plan: design, machines } = manifest;
  return { design, machines, runs: [...readRuns(folder, design, onNote).values()] };
}

export class RaceFolder extends Store<RaceDesign> {
  readonly runs: Map<string, RaceRun>;

  constructor(folder: string) {
    super(folder, readDesign, [RUNS_FILE, RUNS_FOLDER]);
    using onFailure = new DisposableStack();
    onFailure.use(this);
    this.runs = this.manifest ? readRuns(folder, this.manifest.plan) : new Map();
    onFailure.move();
  }

  get isEmpty(): boolean {
    return this.runs.size === 0;
  }

  get race(): StoredRace {
    const { plan: design, machines } = this.manifest!;
    return { design, machines, runs: [...this.runs.values()] };
  }

  /** Keeps only some of the runs. It also drops a line that a crash has torn. */
  keepRuns(isKept: (run: RaceRun) => boolean): void {
    for (const [id, run] of this.runs) {
      if (isKept(run)) continue;
      this.runs.delete(id);
      for (const ending of ["sol", "log"] as const) {
        removeQuietly(runFile(this.folder, run, ending));
      }
    }
    this.rewrite(RUNS_FILE, [...this.runs.values()].map(lineOf).join(""));
  }

  /** The row comes last, so a run that is stored has its files. */
  add({ run, script, output, solution, encoding }: RaceEntry): void {
    const id = raceRunId(run);
    const [log, routes] = [runFile(this.folder, run, "log"), runFile(this.folder, run, "sol")];
    makeFolder(dirname(log));
    writeWhole(log, `$ ${script}\n${output}\n`);
    if (solution !== undefined) writeWhole(routes, Buffer.from(solution, encoding));
    else removeQuietly(routes);
    this.append(RUNS_FILE, lineOf(run));
    this.runs.set(id, run);
  }
}
