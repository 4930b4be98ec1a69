// launches.jsonl: the slices of each launch, from which steady speeds and warm-ups are worked out.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { isLaunch, type Launch } from "../../results/launch.ts";
import { readBytes } from "../../system/files.ts";
import { InputError, quotePath } from "../../text/errors.ts";
import { decodeText } from "../../text/source.ts";
import { contentLines } from "../../text/text.ts";
import { fromStoredJsonIfWhole, toStoredJson } from "./stored_json.ts";

export const LAUNCHES_FILE = "launches.jsonl";

export function formatLaunches(launches: readonly Launch[]): string {
  return launches.map((launch) => `${toStoredJson(launch)}\n`).join("");
}

/** A folder's launches, without a last one that a crash has torn. */
export function readLaunches(folder: string): Launch[] {
  const path = join(folder, LAUNCHES_FILE);
  if (!existsSync(path)) return [];
  const text = decodeText(readBytes(path));
  const unendedLine = text.split("\n").length;
  return [...contentLines(text)].flatMap((line) => {
    const launch = fromStoredJsonIfWhole(line.text);
    if (isLaunch(launch)) return [launch];
    if (line.number === unendedLine) return [];
    throw new InputError(
      `Cannot read ${quotePath(path)}: line ${line.number} is not a whole launch`,
    );
  });
}
