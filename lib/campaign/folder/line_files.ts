// The files with one JSON record to a line: the slices of each launch, and the solver's steps.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { isLaunch, type Launch } from "../../results/launch.ts";
import { isStep, type Step } from "../../results/step.ts";
import { readBytes } from "../../system/files.ts";
import { InputError, quotePath } from "../../text/errors.ts";
import { decodeText } from "../../text/source.ts";
import { contentLines } from "../../text/text.ts";
import { fromStoredJsonIfWhole, toStoredJson } from "../loop/stored_json.ts";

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

/** The records of a file. A last line that a crash has cut short is left out. */
export function readLines<T>(
  path: string,
  isWhole: (value: unknown) => value is T,
  { noun, onNote }: { noun: string; onNote?: (note: string) => void },
): T[] {
  if (!existsSync(path)) return [];
  const text = decodeText(readBytes(path));
  const unendedLine = text.split("\n").length;
  return [...contentLines(text)].flatMap((line) => {
    const record = fromStoredJsonIfWhole(line.text);
    if (isWhole(record)) return [record];
    const fault = `line ${line.number} is not a whole ${noun}`;
    if (line.number !== unendedLine) {
      throw new InputError(`Cannot read ${quotePath(path)}: ${fault}`);
    }
    onNote?.(`Warning: ${quotePath(path)} is cut short: ${fault}, and is left out`);
    return [];
  });
}
