// Finds the solution file that a solver has left, which may be anything at all.
import { join } from "node:path";
import { listFolder } from "../../base/system/files.ts";
import { InputError, quote } from "../../base/text/errors.ts";

const MOST_NAMED = 3;

/** Only an ordinary file counts: a pipe would never end. */
function statOfFile(path: string): Deno.FileInfo | undefined {
  try {
    const stat = Deno.statSync(path);
    return stat.isFile ? stat : undefined;
  } catch {
    return undefined;
  }
}

export interface LeftFile {
  readonly path: string;
  readonly size: number;
  /** The seconds into the run at which it was last written or moved. */
  readonly arrival: number;
}

interface Bounds {
  readonly mostBytes: number;
  /** When the run started, in milliseconds by the file system's own clock, and how many seconds it took. */
  readonly started: number;
  readonly wallTime: number;
}

export function leftFileAt(path: string, { mostBytes, started, wallTime }: Bounds): LeftFile {
  const stat = statOfFile(path);
  if (!stat) throw new InputError("it wrote no file at {solution}");
  if (stat.size > mostBytes) {
    throw new InputError(`it wrote a file of ${stat.size} bytes, far more than any solution has`);
  }
  const arrival = Math.min(wallTime, Math.max(0, Number(stat.ctime) - started) / 1000);
  return { path, size: stat.size, arrival };
}

/** The one `.sol` file in a folder, or else its only file. */
export function findLeftFile(folder: string): string {
  const files = listFolder(folder).filter((name) => statOfFile(join(folder, name)));
  const solutions = files.filter((name) => /\.sol$/i.test(name));
  const candidates = solutions.length > 0 ? solutions : files;
  if (candidates.length === 1) return join(folder, candidates[0]);
  const names = candidates.slice(0, MOST_NAMED).map((name) => quote(name)).join(", ");
  throw new InputError(
    candidates.length === 0
      ? "it left no file in {folder}"
      : `it left ${candidates.length} files in {folder}, such as ${names}, expected one .sol file`,
  );
}
