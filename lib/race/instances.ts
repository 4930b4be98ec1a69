// A race folder's own copies of its instances, against which all routes are judged.
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { loadProblem } from "../campaign/problem_files.ts";
import type { RoutingProblem } from "../instance/problem.ts";
import type { RaceInstance } from "../results/race.ts";
import type { Vertices } from "../solutions/numbering.ts";
import { fileDigest } from "../system/file_digest.ts";
import { makeFolder, readBytes, writeWhole } from "../system/files.ts";
import { InputError, quotePath } from "../text/errors.ts";
import { instanceCopy } from "./paths.ts";

export type RaceProblem = RoutingProblem & Vertices;

export function keepCopy(folder: string, instance: RaceInstance): void {
  const copy = instanceCopy(folder, instance.name);
  if (existsSync(copy) && fileDigest(copy) === instance.digest) return;
  makeFolder(dirname(copy));
  writeWhole(copy, readBytes(instance.path));
}

export function loadCopy(folder: string, instance: RaceInstance): RaceProblem {
  const copy = instanceCopy(folder, instance.name);
  const { n, depotRank, nameOf, constraints, metrics } = loadProblem(copy, instance.options);
  const metric = metrics[instance.ruleIndex];
  if (fileDigest(copy) !== instance.digest || metric?.name !== instance.rule) {
    throw new InputError(
      `Cannot read ${quotePath(copy)}: it is not the instance that was raced on`,
    );
  }
  return { n, depotRank, nameOf, metric, ...constraints };
}
