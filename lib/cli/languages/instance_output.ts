import { dirname } from "node:path";
import { contentDigest, fileDigest } from "../../base/system/file_digest.ts";
import { makeFolder, writeWhole } from "../../base/system/files.ts";
import { InputError, quotePath } from "../../base/text/errors.ts";
import { brouteLines } from "../../problem/formats/broute.ts";
import type { Instance } from "../../problem/instance.ts";
import { FILE_LIMIT, MAX_FILE_BYTES } from "../../problem/limits.ts";
import { output } from "../terminal.ts";

const BLOCK_LENGTH = 2 ** 16;

function* blocksOf(instance: Instance): Generator<string> {
  let [block, size] = ["", 0];
  for (const line of brouteLines(instance)) {
    if ((size += line.length) > MAX_FILE_BYTES) {
      throw new InputError(`Cannot write the instance: it would be over ${FILE_LIMIT}`);
    }
    if ((block += line).length < BLOCK_LENGTH) continue;
    yield block;
    block = "";
  }
  yield block;
}

/** Writes a BROUTE file, or to standard output. One too large to be read back is refused whole. */
export function writeInstance(
  instance: Instance,
  path: string | undefined,
  mayReplace: boolean,
): void {
  if (path === undefined) return [...blocksOf(instance)].forEach((block) => output(block));
  const existing = fileDigest(path);
  if (existing !== undefined && !mayReplace && existing !== contentDigest(blocksOf(instance))) {
    throw new InputError(`Cannot write ${quotePath(path)}: it exists. To replace it, add --force`);
  }
  makeFolder(dirname(path));
  writeWhole(path, blocksOf(instance));
}
