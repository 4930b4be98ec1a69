import { dirname } from "node:path";
import { makeFolder, writeWhole } from "../system/files.ts";
import { brouteLines } from "../formats/broute.ts";
import { InputError } from "../text/errors.ts";
import type { Instance } from "../instance/instance.ts";
import { MAX_FILE_BYTES } from "../instance/limits.ts";
import { output } from "./terminal.ts";

/** Writes a BROUTE file, or to standard output. One too large to be read back is refused. */
export function writeInstance(instance: Instance, path?: string): void {
  let text = "";
  for (const line of brouteLines(instance)) {
    text += line;
    if (text.length > MAX_FILE_BYTES) {
      throw new InputError(
        "Cannot write the instance: it would be over the limit of 256 MB a file",
      );
    }
  }
  if (path === undefined) return output(text);
  makeFolder(dirname(path));
  writeWhole(path, text);
}
