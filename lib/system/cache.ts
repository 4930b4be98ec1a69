// Where ports are built. A build appears by one rename, so a racing process sees all of it or none.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { describeExit } from "./exit.ts";
import { removeQuietly } from "./files.ts";
import { runProcess } from "./process.ts";
import { scratchFolder } from "./scratch.ts";

/** File contents by name. */
export type Sources = Readonly<Record<string, string>>;

/** A port that did not compile. */
export class BuildError extends Error {}

/** A short digest of some content. */
export function digest(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 16);
}

export function writeSources(folder: string, sources: Sources): void {
  for (const [name, text] of Object.entries(sources)) {
    Deno.mkdirSync(dirname(join(folder, name)), { recursive: true });
    Deno.writeTextFileSync(join(folder, name), text);
  }
}

function cacheFolder(): string | undefined {
  const [own, shared, home] = ["BROUTE_CACHE", "XDG_CACHE_HOME", "HOME"].map((v) =>
    Deno.env.get(v)
  );
  const folder = own || (shared ? join(shared, "broute") : home && join(home, ".cache", "broute"));
  return folder ? resolve(folder) : undefined;
}

/** A new folder in the cache or, where that cannot be written, in this process's scratch folder. */
function makeWorkFolder(): { parent: string; work: string } {
  const within = (parent: string): { parent: string; work: string } => {
    Deno.mkdirSync(parent, { recursive: true });
    return { parent, work: Deno.makeTempDirSync({ dir: parent, prefix: "building-" }) };
  };
  try {
    return within(cacheFolder() ?? scratchFolder());
  } catch {
    return within(scratchFolder());
  }
}

/** The folder that holds `sources` and what `command` made of them. `key` must cover both. */
export async function buildOnce(
  key: string,
  sources: Sources,
  { command, env }: { command?: string[]; env?: Record<string, string> },
): Promise<string> {
  const built = join(cacheFolder() ?? scratchFolder(), key);
  if (existsSync(built)) return built;
  const { parent, work } = makeWorkFolder();
  const target = join(parent, key);
  try {
    writeSources(work, sources);
    const finished = command && await runProcess(command, { cwd: work, env });
    if (finished && finished.code !== 0) throw new BuildError(describeExit(finished));
    Deno.renameSync(work, target);
  } catch (error) {
    // Losing the race to another process is as good as winning it.
    if (!existsSync(target)) throw error;
  } finally {
    removeQuietly(work);
  }
  return target;
}
