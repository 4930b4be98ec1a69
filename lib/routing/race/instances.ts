// A race folder's own copies of its instances, against which all routes are judged.
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { fileDigest } from "../../base/system/file_digest.ts";
import { makeFolder, readBytes, writeWhole } from "../../base/system/files.ts";
import { InputError, quotePath, tryReading } from "../../base/text/errors.ts";
import type { Store } from "../../experiment/store.ts";
import { type LoadedProblem, loadProblem } from "../../problem/files/problem_files.ts";
import { withVehicleCount } from "../../problem/fleet.ts";
import type { RuledProblem } from "../../problem/solutions/rule_choice.ts";
import { instanceCopy } from "./paths.ts";
import type { RaceDesign, RaceInstance } from "./results.ts";

export interface RaceProblem {
  readonly file: LoadedProblem;
  readonly problem: RuledProblem;
}

export function keepCopy({ folder, manifest }: Store<RaceDesign>, instance: RaceInstance): void {
  const copy = instanceCopy(folder, instance.name);
  if (fileDigest(copy) === instance.digest) return;
  if (existsSync(copy) && !manifest?.plan.instances.some(({ name }) => name === instance.name)) {
    throw new InputError(
      `Cannot write ${
        quotePath(copy)
      }: it exists, and BROUTE did not write it. Choose another --out.`,
    );
  }
  makeFolder(dirname(copy));
  writeWhole(copy, readBytes(instance.path));
}

export function checkedCopy(folder: string, { name, digest }: RaceInstance): string {
  const copy = instanceCopy(folder, name);
  if (fileDigest(copy) === digest) return copy;
  throw notRacedOn(copy);
}

function notRacedOn(copy: string): InputError {
  return new InputError(`Cannot read ${quotePath(copy)}: it is not the instance that was raced on`);
}

/** The copy under the distances that its runs were judged by, whichever would be the default now. */
export function loadCopy(folder: string, instance: RaceInstance): RaceProblem {
  const { options, rule, ruleWords, vehicles } = instance, copy = checkedCopy(folder, instance);
  const matrices = ["distances", "durations", "costs"].map((name) => ({
    ...options,
    readAs: [name],
  }));
  for (const reading of [options, ...matrices]) {
    const { value: file, fault } = tryReading(() => loadProblem(copy, reading));
    if (reading === options && !file) throw new InputError(fault);
    // Two rules can share a name, and two names can stand for the same words.
    const metric = file?.metrics.find(({ name, words }) => name === rule && words === ruleWords);
    if (!file || !metric) continue;
    const terms = vehicles === undefined ? file.terms : withVehicleCount(file.terms, vehicles);
    return { file, problem: { ...terms, metric } };
  }
  throw notRacedOn(copy);
}
