// Puts downloaded files into the user's folders. No file is replaced, and none is ever seen in part.
import { Buffer } from "node:buffer";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  accessing,
  isTaken,
  makeFolder,
  readBytes,
  removeQuietly,
} from "../../base/system/files.ts";
import { InputError, quotePath } from "../../base/text/errors.ts";
import { distinct } from "../../base/text/lists.ts";

export interface Placement {
  readonly path: string;
  readonly content: Uint8Array;
}

/** Writes nothing if another file is in the way of any. */
export function placeFiles(placements: readonly Placement[]): void {
  const contents = new Map<string, Uint8Array>();
  for (const { path, content } of placements) {
    if (!areEqual(contents.get(path) ?? content, content)) {
      throw new InputError(
        `Cannot write ${
          quotePath(path)
        }: two of the sets have a file of that name. Give each its own --out`,
      );
    }
    contents.set(path, content);
  }
  const missing = [...contents].filter(([path, content]) => !isThere(path, content));
  distinct(missing.map(([path]) => dirname(path))).forEach(makeFolder);
  for (const [path, content] of missing) {
    const draft = join(dirname(path), `.broute-${crypto.randomUUID()}.part`);
    try {
      accessing("write", path, () => {
        Deno.writeFileSync(draft, content, { createNew: true });
        // Another command may have put it there meanwhile.
        if (isThere(path, content)) Deno.removeSync(draft);
        else Deno.renameSync(draft, path);
      });
    } catch (error) {
      removeQuietly(draft);
      throw error;
    }
  }
}

const areEqual = (a: Uint8Array, b: Uint8Array): boolean => Buffer.compare(a, b) === 0;

function isThere(path: string, content: Uint8Array): boolean {
  if (!isTaken(path)) return false;
  if (existsSync(path) && Deno.statSync(path).isFile && areEqual(readBytes(path), content)) {
    return true;
  }
  throw new InputError(
    `Cannot write ${quotePath(path)}: another file has that name, and nothing is overwritten. ` +
      "Move that file, or choose a folder with --out",
  );
}
