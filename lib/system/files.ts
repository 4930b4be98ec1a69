// File operations that either happen whole or say why not.
import { existsSync } from "node:fs";
import { InputError, messageOf, quotePath } from "../text/errors.ts";

/** Runs a file operation, and turns a refusal by the system into a message for the user. */
export function accessing<T>(action: "read" | "write", path: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const reason = /^(.*?) \(os error \d+\)/.exec(messageOf(error))?.[1];
    if (reason === undefined) throw error;
    throw new InputError(`Cannot ${action} ${quotePath(path)}: ${reason.toLowerCase()}`);
  }
}

export function readBytes(path: string): Uint8Array {
  return accessing("read", path, () => Deno.readFileSync(path));
}

/** Reads a file or a pipe. `checkSize` hears of its size as that grows, and must throw past `limit`. */
export function readWithinLimit(
  path: string,
  limit: number,
  checkSize: (size: number) => void,
): Uint8Array {
  return accessing("read", path, () => {
    using file = Deno.openSync(path);
    const { size } = file.statSync();
    checkSize(size);
    // A pipe has no size beforehand.
    let bytes = new Uint8Array(size + 2 ** 16);
    for (let filled = 0;;) {
      const count = file.readSync(bytes.subarray(filled));
      if (count === null) return bytes.subarray(0, filled);
      checkSize(filled += count);
      if (filled < bytes.length) continue;
      const larger = new Uint8Array(Math.min(2 * filled, limit + 1));
      larger.set(bytes);
      bytes = larger;
    }
  });
}

/** The text of a file that this program wrote. A byte-order mark is kept, since it writes none. */
export function readText(path: string): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(readBytes(path));
}

export function makeFolder(path: string): void {
  accessing("write", path, () => Deno.mkdirSync(path, { recursive: true }));
}

/** The names in a folder, in an order that is the same on every machine. */
export function listFolder(path: string): string[] {
  return accessing("read", path, () => [...Deno.readDirSync(path)].map(({ name }) => name).sort());
}

export function isFolder(path: string): boolean {
  return accessing("read", path, () => Deno.statSync(path).isDirectory);
}

/** Removes a file or folder, if it can. */
export function removeQuietly(path: string): void {
  try {
    Deno.removeSync(path, { recursive: true });
  } catch {
    // What is left is only clutter.
  }
}

export function renameFile(path: string, target: string): void {
  accessing("write", path, () => Deno.renameSync(path, target));
}

export function writeAll(file: Pick<Deno.FsFile, "writeSync">, content: string | Uint8Array): void {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  for (let written = 0; written < bytes.length;) written += file.writeSync(bytes.subarray(written));
}

/** Replaces a file by one rename, so that a reader or a crash sees the old content or the new. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  accessing("write", path, () => {
    const existing = existsSync(path) && Deno.statSync(path);
    if (existing && !existing.isFile) {
      // A device or a pipe must be written to, and never replaced.
      using stream = Deno.openSync(path, { write: true });
      return writeAll(stream, content);
    }
    const target = existing ? Deno.realPathSync(path) : path;
    const draft = `${target}.part`;
    try {
      using file = Deno.openSync(draft, { write: true, create: true, truncate: true });
      writeAll(file, content);
      file.syncDataSync();
      Deno.renameSync(draft, target);
    } finally {
      removeQuietly(draft);
    }
  });
}

/** Adds lines to a file. If the disk fills, the file is cut back to what it was. */
export function appendLines(path: string, lines: string): void {
  accessing("write", path, () => {
    using file = Deno.openSync(path, { append: true, create: true });
    const { size } = file.statSync();
    try {
      writeAll(file, lines);
      file.syncDataSync();
    } catch (error) {
      file.truncateSync(size);
      throw error;
    }
  });
}

/** A file's bytes up to its last newline. What follows is a write that a crash cut short. */
export function wholeLines(bytes: Uint8Array): Uint8Array {
  return bytes.subarray(0, bytes.lastIndexOf(10) + 1);
}
