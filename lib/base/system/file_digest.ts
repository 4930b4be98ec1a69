// The digest of a file, which is read again only after it has been touched.
import { createHash } from "node:crypto";
import { join } from "node:path";
import { digest } from "./cache.ts";
import { readInPieces } from "./files.ts";

const known = new Map<string, { stamp: string; digest: string }>();

/** Nothing, unless the path is that of an ordinary file which can be read. */
export function fileDigest(path: string): string | undefined {
  try {
    const { isFile, size, ino, mtime, ctime } = Deno.statSync(path);
    if (!isFile) return undefined;
    const stamp = [size, ino, mtime?.getTime(), ctime?.getTime()].join();
    if (known.get(path)?.stamp !== stamp) {
      known.set(path, {
        stamp,
        digest: readInPieces(path, Infinity, (pieces) => contentDigest(pieces())),
      });
    }
    return known.get(path)!.digest;
  } catch {
    return undefined;
  }
}

/** The same for all the TypeScript and JavaScript in a folder, at any depth. */
export function modulesDigest(folder: string): string {
  const parts = [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) => {
    const path = join(folder, name);
    if (isDirectory) return [name + modulesDigest(path)];
    return /^[^.].*\.[jt]s$/.test(name) ? [name + fileDigest(path)] : [];
  });
  return digest(parts.sort().join());
}

/** What `fileDigest` would give for a file with this content. */
export function contentDigest(pieces: Iterable<string | Uint8Array>): string {
  const hash = createHash("sha256");
  for (const piece of pieces) hash.update(piece);
  return hash.digest("hex").slice(0, 16);
}
