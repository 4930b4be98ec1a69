// Whether a race can be added to what a folder holds, and which folder takes it by default.
import { existsSync } from "node:fs";
import { InputError, quote, quotePath } from "../../base/text/errors.ts";
import { greatest } from "../../base/text/lists.ts";
import { openSubmissions } from "../../experiment/slurm/submission.ts";
import { readRace } from "./folder.ts";
import {
  isOk,
  type RaceDesign,
  type RaceInstance,
  smallestFirst,
  type Solver,
  sortLimits,
  type StoredRace,
} from "./results.ts";
import { isCode } from "./solver_files.ts";

const DEFAULT_FOLDER = "race";

export interface Resumption {
  /** All that the folder is to hold. */
  readonly design: RaceDesign;
  /** The solvers that have changed, and whose stored runs must go. They have only failed ones. */
  readonly replaced: readonly string[];
  /** What forbids it, and what the user can do instead. */
  readonly conflict?: string;
}

export interface Leeway {
  readonly retriesFailures: boolean;
  /** Runs in a cluster's queue will come back, and so count as stored. */
  readonly hasQueuedRuns: boolean;
}

function solverChange(old: Solver, now: Solver): string | undefined {
  if (old.command !== now.command) return `its command was ${quote(old.command, 300)}`;
  const file = Object.keys(old.files).find((name) =>
    Object.hasOwn(now.files, name) && now.files[name] !== old.files[name]
  );
  return file && `${quotePath(file)} has changed`;
}

function instanceChange(old: RaceInstance, now: RaceInstance): string | undefined {
  const readingOf = ({ options }: RaceInstance): string =>
    JSON.stringify([
      options.capacity,
      options.vehicles,
      options.readAs,
      options.ignoresConstraints,
      options.isOpen,
    ]);
  if (old.digest !== now.digest) return "the file's content has changed";
  if (old.ruleWords !== now.ruleWords) return `its distances were ${old.ruleWords} (${old.rule})`;
  return readingOf(old) === readingOf(now)
    ? undefined
    : "it was read with another --capacity, --vehicles, --open, --read-as or --ignore-constraints";
}

/** Only a flag can ask for another rule or fleet than the one that the stored runs were judged under. */
function underStoredRule(now: RaceInstance, old?: RaceInstance): RaceInstance {
  if (!old || old.options.distance !== now.options.distance) return now;
  if (old.ruleWords === now.ruleWords && old.vehicles === now.vehicles) return now;
  return { ...old, path: now.path, digest: now.digest, options: now.options };
}

/** The old items in their order, each brought up to date, and then the new ones. */
function merged<T extends { name: string }>(old: readonly T[], now: readonly T[]): T[] {
  return [...new Map([...old, ...now].map((one) => [one.name, one])).values()];
}

/** What was asked for and never run, such as a mistyped limit, leaves no trace. */
function partThatRan({ design, runs }: StoredRace): RaceDesign {
  const [solvers, instances, limits] = (["solver", "instance", "limit"] as const)
    .map((part) => new Set(runs.map((run) => run[part])));
  return {
    ...design,
    solvers: design.solvers.filter(({ name }) => solvers.has(name)),
    instances: design.instances.filter(({ name }) => instances.has(name)),
    limits: design.limits.filter((limit) => limits.has(limit)),
    repeats: greatest(runs.map(({ seed }) => seed)),
  };
}

export function resume(
  race: StoredRace,
  wanted: RaceDesign,
  { retriesFailures, hasQueuedRuns }: Leeway,
): Resumption {
  const { runs } = race, old = hasQueuedRuns ? race.design : partThatRan(race);
  if (runs.length === 0 && !hasQueuedRuns) return { design: wanted, replaced: [] };
  const conflicts: string[] = [], replaced: string[] = [];
  if (old.isPinned !== wanted.isPinned) {
    conflicts.push(`it was run ${old.isPinned ? "without" : "with"} --no-pin. Do the same`);
  }
  if (old.objective !== wanted.objective) {
    conflicts.push(`it was run with --objective ${old.objective}. Do the same`);
  }
  if (old.judge?.command !== wanted.judge?.command) {
    const how = old.judge ? `with --judge ${quote(old.judge.command, 300)}` : "without --judge";
    conflicts.push(`it was run ${how}. Do the same`);
  }
  const solvers = wanted.solvers.map((now) => {
    const { name } = now, before = old.solvers.find((one) => one.name === name);
    if (!before) return now;
    const change = solverChange(before, now);
    // A file that has appeared since the first run is one that the solver writes, unless it is code.
    const files = Object.entries(now.files)
      .filter(([file]) => Object.hasOwn(before.files, file) || isCode(file));
    if (!change) return { ...now, files: Object.fromEntries(files) };
    const mayGo = !hasQueuedRuns && !runs.some((run) => run.solver === name && isOk(run));
    if (mayGo && retriesFailures) replaced.push(name);
    else {
      const retry = mayGo ? ", or replace its failed runs with --retry-failed" : "";
      conflicts.push(
        `the solver ${quote(name)} is not the one that ran there: ${change}. ` +
          `Give it a new name, as in --solver ${quote(`${name}-2=${now.command}`, 300)}${retry}`,
      );
    }
    return now;
  });
  const stored = new Map(old.instances.map((one) => [one.name, one]));
  const instances = wanted.instances.map((now) => underStoredRule(now, stored.get(now.name)));
  for (const now of instances) {
    const before = stored.get(now.name);
    const change = before && instanceChange(before, now);
    if (!change) continue;
    conflicts.push(
      `the instance ${quote(now.name, 200)} is not the one that was raced on: ${change}. ` +
        "Give the file a new name",
    );
  }
  const design = {
    ...old,
    judge: wanted.judge,
    solvers: merged(old.solvers, solvers),
    instances: merged(old.instances, instances).sort(smallestFirst),
    limits: sortLimits([...old.limits, ...wanted.limits]),
    repeats: Math.max(old.repeats, wanted.repeats),
  };
  return { design, replaced, conflict: conflicts[0] };
}

/** The first of `race`, `race-2` and so on that holds this very race, or else the first that is free. */
export function chooseRaceFolder(wanted: RaceDesign, retriesFailures: boolean): string {
  const outline = ({ solvers, instances, limits }: RaceDesign): string =>
    JSON.stringify([...[solvers, instances].map((all) => all.map(({ name }) => name)), limits]);
  for (let number = 1;; number++) {
    const folder = number > 1 ? `${DEFAULT_FOLDER}-${number}` : DEFAULT_FOLDER;
    if (!existsSync(folder)) return folder;
    try {
      const race = readRace(folder);
      const fits = race && outline(race.design) === outline(wanted) &&
        !resume(race, wanted, {
          retriesFailures,
          hasQueuedRuns: openSubmissions(folder).length > 0,
        }).conflict;
      if (fits) return folder;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
}
