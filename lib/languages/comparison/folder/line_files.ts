// The files with one JSON record to a line: the slices of each launch, and the solver's steps.
import { join } from "node:path";
import { InputError, quotePath } from "../../../base/text/errors.ts";
import { readLines } from "../../../experiment/json_lines.ts";
import { fromStoredJsonIfWhole, toStoredJson } from "../../../experiment/stored_json.ts";
import { isLaunch, type Launch } from "../../results/launch.ts";
import { isStep, type Step } from "../../results/step.ts";

export const LAUNCHES_FILE = "launches.jsonl";
export const STEPS_FILE = "steps.jsonl";

export function formatLines(records: readonly (Launch | Step)[]): string {
  return records.map((record) => `${toStoredJson(record)}\n`).join("");
}

/** A torn last line gets no note: if its rows were stored, lost_launches.ts finds them. */
export function readLaunches(folder: string): Launch[] {
  const isKnown = (value: unknown): value is Launch => isLaunch(value) || isSeedless(value);
  return readLines(join(folder, LAUNCHES_FILE), isKnown, { noun: "launch" }).filter((one) =>
    !isSeedless(one)
  );
}

/** A stored launch may have NaN seeds, which JSON writes as null. Its rows are left out too. */
function isSeedless(value: unknown): boolean {
  return (value as Launch | undefined)?.traces?.[0]?.warmUp?.[0]?.count === null;
}

/** The record as a line of its file. Raises an error if the reader would refuse it. */
export function checkedLine(record: Launch | Step): string {
  const line = formatLines([record]), readBack = fromStoredJsonIfWhole(line);
  if (isLaunch(readBack) || isStep(readBack)) return line;
  throw new InputError(
    `Cannot store a run on ${quotePath(record.instance)}: not all of its times are numbers`,
  );
}

export function readSteps(folder: string, onNote?: (note: string) => void): Step[] {
  return readLines(join(folder, STEPS_FILE), isStep, { noun: "step", onNote });
}
