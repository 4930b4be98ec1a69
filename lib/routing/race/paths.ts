// Where a race folder keeps its files. A name from a user never leads out of the folder.
import { join } from "node:path";
import { digest } from "../../base/system/cache.ts";
import type { RunKey } from "./results.ts";

export const RUNS_FILE = "runs.jsonl";
export const RUNS_FOLDER = "runs";
const LONGEST_NAME = 80;

/** The name itself if it is plain. Otherwise a digest keeps it apart from names that look alike. */
function fileName(name: string): string {
  const plain = name.replace(/[^\w.+-]|^\./g, "_").slice(-LONGEST_NAME);
  return plain === name ? name : `${digest(name).slice(0, 8)}-${plain}`;
}

export function instanceCopy(folder: string, name: string): string {
  return join(folder, "instances", fileName(name));
}

/** A run's routes are in its `sol` file, and its command and the end of its output in its `log`. */
export function runFile(
  folder: string,
  key: RunKey,
  ending: "sol" | "log" | "unjudged.sol",
): string {
  const name = `${fileName(key.instance)}-${fileName(key.limit)}-seed${key.seed}.${ending}`;
  return join(folder, RUNS_FOLDER, fileName(key.solver), name);
}
