// An instance is validated once, and then handed to each measuring process as a binary file.
import { join } from "node:path";
import { digest } from "../../base/system/cache.ts";
import { readBytes, removeQuietly } from "../../base/system/files.ts";
import { scratchFile } from "../../base/system/scratch.ts";
import { formatInstance } from "../../problem/formats/broute.ts";
import { firstSeeds, type Instance, isSymmetric } from "../../problem/instance.ts";
import type { NamedInstance } from "../benchmarks/suites.ts";
import { decodeInstance, encodeInstance } from "../worker/binary_instance.ts";
import { type StagedInstance, wholeOf } from "./runner.ts";

/** Writes an instance into the scratch folder. */
export function stageInstance({ name, instance }: NamedInstance): StagedInstance {
  const bytes = encodeInstance(instance);
  const hash = hashOf(bytes);
  const path = scratchFile(`${hash}.bin`, () => bytes);
  return {
    name,
    n: instance.n,
    seeds: instance.seedCount,
    hash,
    isSymmetric: isSymmetric(instance),
    path,
  };
}

/** The same file, with a cold pass over no more than its first `seeds`. */
export function withColdSeeds(staged: StagedInstance, seeds: number): StagedInstance {
  if (seeds >= staged.seeds) return staged;
  const whole = wholeOf(staged);
  const hash = hashOf(encodeInstance(firstSeeds(readStaged(staged), seeds)));
  return { ...staged, seeds, hash, whole: { seeds: whole.seeds, hash: whole.hash } };
}

/** The instance with its file, in a folder that staged files were written or copied to. */
export function stagedIn(folder: string, instance: Omit<StagedInstance, "path">): StagedInstance {
  return { ...instance, path: join(folder, `${wholeOf(instance).hash}.bin`) };
}

export function readStaged({ path }: StagedInstance): Instance {
  return decodeInstance(readBytes(path));
}

/** The instance as a BROUTE file without comments, so that `scanf` can read it. */
export function textFileOf(instance: StagedInstance): string {
  return scratchFile(
    `${wholeOf(instance).hash}.txt`,
    () => formatInstance(readStaged(instance)).replace(/^#(?!:).*\n/gm, ""),
  );
}

/** Removes an instance from the scratch folder, with any text file of it. */
export function unstage({ path }: StagedInstance): void {
  [path, path.replace(/\.bin$/, ".txt")].forEach((file) => removeQuietly(file));
}

/** The letter keeps a spreadsheet from taking a digest such as 12e345 for a number. */
function hashOf(bytes: Uint8Array): string {
  return `h${digest(bytes)}`;
}
