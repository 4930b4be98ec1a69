// Reads files as instances for the benchmarks, each with its best known cost.
import { readInPieces } from "../../base/system/files.ts";
import { quotePath } from "../../base/text/errors.ts";
import { VEHICLE_COUNT } from "../../problem/constraints.ts";
import { loadEach } from "../../problem/files/folders.ts";
import { loadBestKnown } from "../../problem/files/solution_files.ts";
import { depotFirst } from "../../problem/formats/depot.ts";
import { type InstanceFile, type ParseOptions, readInstance } from "../../problem/formats/parse.ts";
import type { Instance } from "../../problem/instance.ts";
import { MAX_FILE_BYTES } from "../../problem/limits.ts";
import { fromPlain, hasLimitedFleet } from "../../problem/plain_problem.ts";
import { bestKnownOf } from "../../problem/solutions/best_known.ts";
import type { NamedInstance } from "../benchmarks/suites.ts";

export interface LoadOptions extends Omit<ParseOptions, "name" | "onNote"> {
  /** Whether to look for a solution file beside each instance. */
  readonly wantsBestKnown?: boolean;
  onNote(note: string): void;
}

/** Reads one instance file, or a pipe. */
export function loadInstance(path: string, options: LoadOptions): Instance {
  return loadFile(path, options).instance;
}

function loadFile(path: string, options: LoadOptions): InstanceFile {
  const onNote = (note: string): void => options.onNote(`${quotePath(path)}: ${note}`);
  return readInPieces(
    path,
    MAX_FILE_BYTES,
    (bytes, size) => readInstance(bytes, size, { ...options, name: path, onNote }),
  );
}

/** The instances in some files and folders, one at a time, so that only one is held in memory. */
export function* loadInstances(
  paths: readonly string[],
  options: LoadOptions,
): Generator<NamedInstance> {
  for (const { name, path, file } of loadEach(paths, (one) => loadFile(one, options), options)) {
    const { instance, distanceRule, capacityRule } = file;
    const bestKnownCost = options.wantsBestKnown
      ? benchmarkBestKnown(path, file, options.onNote)
      : undefined;
    const known = bestKnownCost === undefined ? {} : { bestKnownCost, isBestKnownJudged: true };
    yield { name, instance, distanceRule, capacityRule, ...known };
  }
}

/**
 * The best known cost for the solver benchmark, which keeps only the capacity, in the matrix's
 * unit.
 */
function benchmarkBestKnown(
  path: string,
  file: InstanceFile,
  onNote: LoadOptions["onNote"],
): number | undefined {
  const { instance: { n, distances, loads }, scale, noRoad, vehicles, capacityRule } = file;
  const between = (from: number, to: number): number =>
    distances[from * n + to] === noRoad ? Infinity : distances[from * n + to] / scale;
  const problem = fromPlain({ n, metric: { between }, loads });
  const nodes = [...Array(n).keys()].map(depotFirst(file.depotRank));
  const known = loadBestKnown(path, { terms: problem, nodes }, onNote);
  if (!known) return undefined;
  if (!loads) {
    onNote(`${quotePath(known.path)} is not for the demands in use. So no gap to it is given`);
    return undefined;
  }
  const dropped = [...file.asked, ...hasLimitedFleet({ n, vehicles }) ? [VEHICLE_COUNT] : []];
  const { cost, caveat } = bestKnownOf(problem, known, { dropped, capacityRule });
  const outcome = cost === undefined ? ". So no gap to it is given" : "";
  if (caveat) onNote(`${quotePath(known.path)} ${caveat}${outcome}`);
  return cost === undefined ? undefined : Math.round(cost * scale);
}
