// File operations that either happen whole or say why not.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError, messageOf, quotePath } from "../text/errors.ts";
import type { Bytes } from "../text/source.ts";

const PIECE_BYTES = 2 ** 16;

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

/**
 * Lets `read` go through a file in pieces, as often as it likes. A pipe can be read only once, so it
 * is kept in memory, up to a little past `limit`.
 */
export function readInPieces<T>(
  path: string,
  limit: number,
  read: (bytes: Bytes, size: number) => T,
): T {
  using file = accessing("read", path, () => Deno.openSync(path));
  const { size, isFile } = file.statSync();
  function* pieces(): Generator<Uint8Array> {
    const piece = new Uint8Array(PIECE_BYTES);
    for (
      let position = 0, filled = PIECE_BYTES;
      filled === PIECE_BYTES && position <= limit;
      position += filled
    ) {
      filled = 0;
      accessing("read", path, () => {
        if (isFile) file.seekSync(position, Deno.SeekMode.Start);
        for (let count; filled < PIECE_BYTES && (count = file.readSync(piece.subarray(filled)));) {
          filled += count;
        }
      });
      if (filled > 0) yield piece.subarray(0, filled);
    }
  }
  if (isFile) return read(pieces, size);
  const kept = Array.from(pieces(), (piece) => piece.slice());
  return read(() => kept, kept.reduce((sum, { length }) => sum + length, 0));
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

function toBytes(content: string | Uint8Array): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

export function writeAll(file: Pick<Deno.FsFile, "writeSync">, content: string | Uint8Array): void {
  const bytes = toBytes(content);
  for (let written = 0; written < bytes.length;) written += file.writeSync(bytes.subarray(written));
}

/** Replaces a file by one rename, so that a reader or a crash sees the old content or the new. */
export function writeWhole(path: string, content: string | Uint8Array | Generator<string>): void {
  const parts = typeof content === "string" || content instanceof Uint8Array ? [content] : content;
  accessing("write", path, () => {
    const existing = existsSync(path) && Deno.statSync(path);
    if (existing && !existing.isFile) {
      // A device or a pipe must be written to, and never replaced.
      using stream = Deno.openSync(path, { write: true });
      for (const part of parts) writeAll(stream, part);
      return;
    }
    const target = existing ? Deno.realPathSync(path) : path;
    // A fixed name could be that of a user's file.
    const draft = join(dirname(target), `.broute-${crypto.randomUUID()}.part`);
    try {
      using file = Deno.openSync(draft, { write: true, createNew: true });
      for (const part of parts) writeAll(file, part);
      file.syncDataSync();
      Deno.renameSync(draft, target);
    } finally {
      removeQuietly(draft);
    }
  });
}

/** Writes all the files, by their relative names, or none. It replaces nothing. Scripts can be run. */
export function createFiles(
  folder: string,
  files: Readonly<Record<string, string | Uint8Array>>,
): void {
  const paths = Object.keys(files).map((name) => join(folder, name));
  const taken = paths.find(isTaken);
  if (taken) {
    throw new InputError(`Cannot write ${quotePath(taken)}: it exists, and nothing is overwritten`);
  }
  using onFailure = new DisposableStack();
  Object.values(files).forEach((content, i) => {
    const path = paths[i], mode = path.endsWith(".sh") ? 0o755 : 0o644;
    makeFolder(dirname(path));
    accessing("write", path, () => {
      using file = Deno.openSync(path, { write: true, createNew: true, mode });
      onFailure.defer(() => removeQuietly(path));
      writeAll(file, content);
    });
  });
  onFailure.move();
}

/** Whether anything has that name, even a link that leads nowhere. */
export function isTaken(path: string): boolean {
  try {
    return Boolean(Deno.lstatSync(path));
  } catch {
    return false;
  }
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
