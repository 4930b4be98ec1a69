// Turns the paths on a command line into verified result sets, one for each folder.
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isFolder, listFolder } from "../../../base/system/files.ts";
import { InputError, quotePath } from "../../../base/text/errors.ts";
import { distinct } from "../../../base/text/lists.ts";
import { ResultSet } from "../../analysis/result_set.ts";
import { verify } from "../../results/checksums.ts";
import { NotResultsError } from "../../results/read_rows.ts";
import { isResult, type Row, runId } from "../../results/rows.ts";
import { byCpuModel, keepApart, type StoredResults } from "../../results/stored_results.ts";
import { cellKey, termsOf } from "../fitted.ts";
import { fixedQuota } from "../quota.ts";
import { allWaiting, runsOf, startedCells } from "../schedule.ts";
import { makesInterval } from "../sweeps.ts";
import { readLaunches, readSteps } from "./line_files.ts";
import { describeLoss, findLostRuns } from "./lost_launches.ts";
import { FAILURES_FILE, readStoredRows, RESULTS_FILE } from "./row_files.ts";
import { readComparison } from "./stored_design.ts";

/** A set for each folder, warm-up and CPU model. */
export function loadResultSets(
  paths: readonly string[],
  onNote: (note: string) => void,
): ResultSet[] {
  return verifyTogether(readResults(paths, onNote).flatMap(byCpuModel));
}

/** Checksums are compared across all the sets, and times only within each. */
export function verifyTogether(stored: readonly StoredResults[]): ResultSet[] {
  const checks = verify(stored.flatMap(({ rows }) => rows.filter(isResult)));
  return stored.map((one) => new ResultSet(one, checks));
}

/** The rows of each folder and warm-up, not yet verified. */
export function readResults(
  paths: readonly string[],
  onNote: (note: string) => void,
): StoredResults[] {
  const contents = new Map(paths.flatMap((path) => readPath(path, onNote)));
  const folders = [...Map.groupBy(contents.keys(), dirname)];
  return folders.flatMap(([folder, files]) => {
    const isAmbiguous = folders.some(([other]) =>
      other !== folder && basename(other) === basename(folder)
    );
    const label = isAmbiguous ? folder : basename(folder);
    const rows = files.flatMap((file) => contents.get(file)!.rows);
    const isOurs = files.includes(join(folder, RESULTS_FILE));
    return keepApart({
      label,
      rows,
      files,
      machines: [],
      hasRowsLeftOut: files.some((file) => contents.get(file)!.hasRowsLeftOut),
      ...isOurs ? describeFolder(folder, rows, onNote) : {},
    });
  });
}

function describeFolder(
  folder: string,
  rows: readonly Row[],
  onNote: (note: string) => void,
): Partial<StoredResults> {
  const manifest = readComparison(folder);
  if (!manifest) return {};
  const { plan: design, machines } = manifest, launches = readLaunches(folder);
  const lost = findLostRuns(design, rows, launches);
  if (lost.length > 0) {
    onNote(
      `${describeLoss(folder, lost)}, so the steady figures rest on fewer launches. ` +
        "To measure what is lost, run the same `compare` command again.",
    );
  }
  const finished = new Set(rows.map(runId)).difference(new Set(lost.map(runId)));
  // Unless the user asked for more, a comparison is finished once each benchmark has an interval.
  const essential = allWaiting(design, fixedQuota(design), (id) => finished.has(id))
    .filter((launch) => !design.drawsInstances || design.precision || makesInterval(launch));
  const started = startedCells(rows), unfinished = new Set(essential.map(cellKey));
  const measured = new Set(rows.map(({ implementation }) => implementation));
  return {
    machines,
    folder,
    baseline: design.baseline ?? design.pacer,
    unfinished: essential.flatMap(runsOf).length,
    unstarted: design.cells.filter((cell) =>
      !started.has(cellKey(cell)) && unfinished.has(cellKey(cell))
    ).map(({ benchmark, instance }) => ({ benchmark, instance: instance.name })),
    unstartedImplementations: distinct(essential.flatMap((launch) => launch.implementations))
      .filter((name) => !measured.has(name)).sort(),
    launches,
    steps: readSteps(folder, onNote),
    terms: termsOf(design),
  };
}

type Content = Pick<StoredResults, "rows" | "hasRowsLeftOut">;

function readPath(path: string, onNote: (note: string) => void): [string, Content][] {
  const read = (file: string): [string, Content] => {
    const notes: string[] = [], rows = readStoredRows(file, (note) => notes.push(note));
    notes.forEach((note) => onNote(note));
    return [resolve(file), { rows, hasRowsLeftOut: notes.length > 0 }];
  };
  if (!isFolder(path)) {
    // Without its failures, a timeout would look like a run that was never tried.
    const failures = join(dirname(path), FAILURES_FILE);
    return [path, ...basename(path) === RESULTS_FILE && existsSync(failures) ? [failures] : []].map(
      read,
    );
  }
  if (readComparison(path)) return readPath(join(path, RESULTS_FILE), onNote);
  const files = listFolder(path).filter((name) => /^[^.].*\.[ct]sv$/i.test(name)).flatMap(
    (name) => {
      try {
        return [read(join(path, name))];
      } catch (error) {
        if (!(error instanceof NotResultsError) || /^results\.|-runs\./.test(name)) throw error;
        onNote(`Skipping ${quotePath(join(path, name))}: it is not a result file`);
        return [];
      }
    },
  );
  if (files.length === 0) throw new InputError(`Found no result file in ${quotePath(path)}`);
  return files;
}
