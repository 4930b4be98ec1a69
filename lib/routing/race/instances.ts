// A race folder's own copies of its instances, against which all routes are judged.
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { fileDigest } from "../../base/system/file_digest.ts";
import { makeFolder, readBytes, writeWhole } from "../../base/system/files.ts";
import { InputError, quotePath } from "../../base/text/errors.ts";
import type { Store } from "../../experiment/store.ts";
import { loadProblem } from "../../problem/files/problem_files.ts";
import type { Vertices } from "../../problem/solutions/numbering.ts";
import type { RuledProblem } from "../../problem/solutions/rule_choice.ts";
import { instanceCopy } from "./paths.ts";
import type { RaceDesign, RaceInstance } from "./results.ts";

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
