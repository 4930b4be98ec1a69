// Builds several implementations at once, and says so.
import type { Runner } from "./runner.ts";

interface BuildOptions {
  /** Whether nobody asked for it by name, so that a build that fails is no failure. */
  isOptional(runner: Runner): boolean;
  onNote(note: string): void;
}

/** Gives the names of the optional ones that could not be built. */
export async function buildAll(
  runners: readonly Runner[],
  { isOptional, onNote }: BuildOptions,
): Promise<string[]> {
  const compiled = runners.filter((runner) => runner.needsBuild?.()).map(({ name }) => name);
  if (compiled.length > 0) onNote(`Building ${compiled.join(", ")}, which is done only once`);
  // One for each core: with more, the longest build would get only part of one, and end later.
  const waiting = runners.values(), failures = new Map<Runner, string | undefined>();
  await Promise.all(Array.from({ length: navigator.hardwareConcurrency }, async () => {
    for (const runner of waiting) failures.set(runner, (await runner.build()).failure);
  }));
  return runners.flatMap((runner) => {
    const { name, version } = runner, failure = failures.get(runner);
    if (!failure || !isOptional(runner)) return [];
    onNote(`Skipping ${name}: ${version} cannot build it: ${failure}`);
    return [name];
  });
}
