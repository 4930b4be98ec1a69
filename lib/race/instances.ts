// A race folder's own copies of its instances, against which all routes are judged.
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import type { Store } from "../campaign/loop/store.ts";
import { loadProblem } from "../campaign/problem_files.ts";
import type { RaceDesign, RaceInstance } from "../results/race.ts";
import type { Vertices } from "../solutions/numbering.ts";
import type { RuledProblem } from "../solutions/rule_choice.ts";
import { fileDigest } from "../system/file_digest.ts";
import { makeFolder, readBytes, writeWhole } from "../system/files.ts";
import { InputError, quotePath } from "../text/errors.ts";
import { instanceCopy } from "./paths.ts";

export type RaceProblem = RuledProblem & Vertices;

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

export function loadCopy(folder: string, instance: RaceInstance): RaceProblem {
  const copy = instanceCopy(folder, instance.name);
  const { n, depotRank, nameOf, constraints, metrics } = loadProblem(copy, instance.options);
  // Two rules can share a name, and two names can stand for the same words.
  const metric = metrics.find(({ name, words }) =>
    name === instance.rule && words === instance.ruleWords
  );
  if (fileDigest(copy) !== instance.digest || !metric) {
    throw new InputError(
      `Cannot read ${quotePath(copy)}: it is not the instance that was raced on`,
    );
  }
  return { n, depotRank, nameOf, metric, ...constraints };
}
