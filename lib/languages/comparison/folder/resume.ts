// Whether a design can go on from what a folder holds, and which folder takes it by default.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { isFolder, listFolder } from "../../../base/system/files.ts";
import { cpuModel } from "../../../base/system/machine.ts";
import { InputError, quotePath } from "../../../base/text/errors.ts";
import { isDifferentWork, isResult, type Row } from "../../results/rows.ts";
import { wholeOf } from "../../runners/runner.ts";
import { type Design, type PlannedCell, secondsFor } from "../design.ts";
import { cellKey, type Fit, fitted, type FittedCell, type FittedDesign } from "../fitted.ts";
import { type ComparisonPlan, fixesSeeds, type Method } from "../plan.ts";
import { startedCells } from "../schedule.ts";
import { FAILURES_FILE, readStoredRows, RESULTS_FILE } from "./row_files.ts";
import { readComparison } from "./stored_design.ts";

const DEFAULT_FOLDER = "results";
/** What a comparison or a report would overwrite. */
const OWN_FILE = /^(manifest\.json|report\.html|(launches|steps)\.jsonl|.*\.csv)$/;

const METHOD_WORDS: Readonly<Record<Method, string>> = {
  pinned: "on one core",
  unpinned: "with --no-pin",
  cold: "with --cold",
};

const cellName = ({ benchmark, instance }: PlannedCell): string =>
  `${benchmark} on ${quotePath(instance.name)}`;

/** Whether a probe chose its seeds, and no row holds it to that choice yet. */
function isUndecided(cell: FittedCell, started: ReadonlySet<string>): boolean {
  return cell.tooSlow !== undefined && !started.has(cellKey(cell));
}

export interface Resumption {
  /** The wanted one, with what the stored one has decided already and the plan leaves open. */
  readonly design: Design;
  /** What earlier probes decided, by cell key. */
  readonly fits: Map<string, Fit>;
  /** Why its rows must not join the stored ones. */
  readonly conflict?: string;
}

export function carryOver(
  { design: stored, rows }: { design: FittedDesign; rows: readonly Row[] },
  wanted: Design,
  plan: ComparisonPlan,
): Resumption {
  const started = startedCells(rows), fits = new Map<string, Fit>();
  const hasMoreTime = ({ plannedFor = 0 }: FittedCell): boolean => secondsFor(wanted) > plannedFor;
  const decided = stored.cells.filter((cell) => !(isUndecided(cell, started) && hasMoreTime(cell)));
  const old = new Map(decided.map((cell) => [cellKey(cell), cell]));
  const cells = wanted.cells.map((cell) => {
    const before = old.get(cellKey(cell));
    const isSame = before && wholeOf(before.instance).hash === wholeOf(cell.instance).hash &&
      before.instance.obstacle === cell.instance.obstacle;
    if (!isSame || fixesSeeds(plan)) return cell;
    const { benchmark: _, facts: __, tooSlow, ...choices } = before;
    if (!tooSlow) return { ...cell, ...choices };
    // A cell with results must keep its number of seeds, but more time may let in the
    // implementations that it left out.
    const isReopened = wanted.isProbed && tooSlow.length > 0 && hasMoreTime(before);
    const { instance, coldLimit } = choices;
    fits.set(
      cellKey(cell),
      isReopened ? { instance, coldLimit, tooSlow: [] } : { ...choices, tooSlow },
    );
    return cell;
  });
  const design = {
    ...wanted,
    cells,
    repeats: plan.repeats ?? Math.max(stored.repeats, wanted.repeats),
    drawsInstances: stored.drawsInstances === true && wanted.drawsInstances,
    pacer: stored.pacer ?? wanted.pacer,
    pilotRepeats: stored.pilotRepeats ?? wanted.pilotRepeats,
  };
  const conflict = findConflict(stored, fitted(design, { fits, skipped: [] }), rows);
  return { design, fits, conflict };
}

/** Why rows of `wanted` must not join the `rows` of `stored`. */
function findConflict(
  stored: FittedDesign,
  wanted: FittedDesign,
  rows: readonly Row[],
): string | undefined {
  const measured = new Set(rows.filter(isResult).map(({ implementation }) => implementation));
  const started = startedCells(rows);
  if (stored.untimedPasses !== wanted.untimedPasses) {
    return `it has --warmup ${stored.untimedPasses}, not ${wanted.untimedPasses}`;
  }
  if (stored.repeats > wanted.repeats) {
    return `it has --repeat ${stored.repeats}, not ${wanted.repeats}`;
  }

  const cells = new Map(wanted.cells.map((cell) => [cellName(cell), cell.instance]));
  for (const old of stored.cells) {
    const instance = cells.get(cellName(old));
    if (!instance) return `it also has ${cellName(old)}`;
    const both = [old.instance, instance];
    const counts = [...isUndecided(old, started) ? [] : [both], both.map(wholeOf)]
      .map((pair) => pair.map(({ seeds }) => seeds)).find(([before, now]) => before !== now);
    if (counts) return `it has ${cellName(old)} with ${counts[0]} seeds, not ${counts[1]}`;
    if (wholeOf(old.instance).hash !== wholeOf(instance).hash) {
      return `the instance ${quotePath(instance.name)} has changed`;
    }
  }

  for (const { name, version, fingerprint, track } of stored.implementations) {
    const now = wanted.implementations.find((other) => other.name === name);
    if (!now && stored.skipped?.includes(name)) continue;
    if (!now) return `it also compares ${name}`;
    if (measured.has(name) && now.track !== track) {
      return `it has ${name} ${isDifferentWork(now) ? "without" : "with"} --different-work`;
    }
    if (!measured.has(name) || now.fingerprint === fingerprint) continue;
    return now.version === version
      ? `the source of ${name} has changed`
      : `${name} was measured with ${version}, and now has ${now.version}`;
  }
  if (stored.method !== wanted.method) {
    return `it was measured ${METHOD_WORDS[stored.method]}, not ${METHOD_WORDS[wanted.method]}`;
  }
}

/** Of `results`, `results-2` and so on, the one that holds this experiment, or else the first free. */
export function chooseFolder(
  wanted: Design,
  plan: ComparisonPlan,
  onNote: (note: string) => void,
): string {
  const isNumbered = new RegExp(`^${DEFAULT_FOLDER}(-\\d+)?$`);
  const taken = listFolder(".").filter((name) => isNumbered.test(name)).filter((name) =>
    !isFolder(name) || listFolder(name).some((file) => OWN_FILE.test(file))
  );
  let folder = taken.find((name) => holds(name, wanted, plan));
  if (folder) return folder;
  folder = DEFAULT_FOLDER;
  for (let number = 2; taken.includes(folder); number++) folder = `${DEFAULT_FOLDER}-${number}`;
  if (folder !== DEFAULT_FOLDER) {
    onNote(`${DEFAULT_FOLDER} holds another experiment, so this one goes to ${folder}`);
  }
  return folder;
}

/** A folder grows only where it was named, so here a larger experiment is another one. */
function holds(folder: string, wanted: Design, plan: ComparisonPlan): boolean {
  try {
    const { plan: stored, machines = [] } = readComparison(folder) ?? {};
    if (!stored) return false;
    const rows = [RESULTS_FILE, FAILURES_FILE].map((name) => join(folder, name))
      .flatMap((path) => existsSync(path) ? readStoredRows(path) : []);
    return stored.cells.length === wanted.cells.length &&
      wanted.implementations.every(({ name }) =>
        stored.implementations.some((one) => one.name === name)
      ) &&
      (plan.cluster !== undefined || machines.every(({ cpu }) => cpu === cpuModel())) &&
      !carryOver({ design: stored, rows }, wanted, plan).conflict;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
