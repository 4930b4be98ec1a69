// A file with one JSON record to a line.
import { existsSync } from "node:fs";
import { readText } from "../base/system/files.ts";
import { InputError, quotePath } from "../base/text/errors.ts";
import { decodeText } from "../base/text/source.ts";
import { contentLines } from "../base/text/text.ts";
import { fromStoredJsonIfWhole } from "./stored_json.ts";

/** The records of a file. A last line that a crash has cut short is left out. */
export function readLines<T>(
  path: string,
  isWhole: (value: unknown) => value is T,
  { noun, onNote }: { noun: string; onNote?: (note: string) => void },
): T[] {
  if (!existsSync(path)) return [];
  const text = decodeText(readText(path));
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
