// Reads a file as a problem whose routes are to be judged or found. parse.ts reads the same formats
// as instances for the benchmarks.
import { inContext, InputError, quotePath } from "../../base/text/errors.ts";
import { distinct } from "../../base/text/lists.ts";
import type { Bytes } from "../../base/text/source.ts";
import { checkWindows, FRACTIONS } from "../customers.ts";
import { checkFileSize, checkVertexCount, MAX_POINTS } from "../limits.ts";
import type { Constraints } from "../problem.ts";
import { MIXED_FLEET, VEHICLE_COUNT, WINDOWS } from "./constraints.ts";
import { fleetSize, globeTimeWarning, windowNotes } from "./customers.ts";
import type { RuleName } from "./distance_rules.ts";
import { readAnyFormat } from "./formats.ts";
import { placeFinder, type Places } from "./geometry.ts";
import { parseHints } from "./hints.ts";
import { ignoredNotes } from "./ignored.ts";
import { type CapacityOrigin, checkCapacity, refuseCustomerAsDepot, settleLoads } from "./loads.ts";
import { metricsOf, type RuledMetric } from "./metrics.ts";
import { withSoundOffers } from "./offers.ts";
import { readUnpacked } from "./packed.ts";
import type { ParseOptions } from "./parse.ts";
import type { Stated } from "./stated.ts";

export interface ProblemOptions extends Pick<ParseOptions, "name" | "capacity" | "readAs"> {
  readonly distance?: RuleName;
  /** Keeps only the customers and the capacity. */
  readonly ignoresConstraints?: boolean;
  /** Takes the place of the file's number of vehicles, even where its constraints are ignored. */
  readonly vehicles?: number | "any";
}

/** A problem but for its distance rule, which a solution's stated cost may still decide. */
export interface ProblemFile extends Pick<CapacityOrigin, "capacityRule"> {
  readonly n: number;
  /** The default first. */
  readonly metrics: readonly RuledMetric[];
  /** Those that were kept. */
  readonly constraints: Constraints;
  /** The names of all that the file asks beyond one depot, one capacity and the fleet's size. */
  readonly asked: readonly string[];
  /** Those among them that `constraints` cannot express. */
  readonly unchecked: readonly string[];
  /** The names of the constraints that the options leave unchecked, the fleet's size included. */
  readonly ignored: readonly string[];
  /** The power of ten that makes the demands and the capacity whole. */
  readonly loadScale: number;
  /** How many vertices come before the depot in the file. */
  readonly depotRank: number;
  readonly nameOf?: Stated["nameOf"];
  readonly unusedColumns?: Stated["unusedColumns"];
  /** Gives nothing if the file has no coordinates, and throws if those it has are damaged. */
  readonly findPlaces: () => Places | undefined;
  /** What was assumed or passed over. */
  readonly notes: readonly string[];
}

export function readProblemFile(
  content: string | Bytes,
  size: number,
  options: ProblemOptions,
): ProblemFile {
  const { name, capacity, distance } = options, hints = parseHints(options.readAs ?? []);
  if (capacity !== undefined) checkCapacity(capacity);
  const notes: string[] = [], note = (text: string): void => void notes.push(text);
  return inContext(`Cannot read ${name === undefined ? "the problem" : quotePath(name)}`, () => {
    checkFileSize(size);
    const { found, metrics } = readUnpacked(
      content,
      size,
      (source) =>
        withSoundOffers({ hints, note, isProblem: true }, (context) => {
          const found = readAnyFormat(source, context);
          return { found, metrics: metricsOf(found, distance) };
        }),
    );
    const geometry = "tours" in found ? undefined : found, stated = found.stated ?? {};
    const n = "tours" in found
      ? found.n
      : ("points" in found ? found.points : found.rowOfVertex ?? found.rows).length;
    checkVertexCount(n, MAX_POINTS);
    notes.push(...stated.notes ?? [], ...ignoredNotes(stated.ignored ?? []));
    const terms = readTerms(stated, options, note);
    if (terms.constraints.windows) notes.push(...globeTimeWarning(found));
    const depotRank = geometry?.depotRank ?? 0, findPlaces = placeFinder(geometry);
    const { nameOf, unusedColumns } = stated;
    return { n, metrics, ...terms, depotRank, nameOf, unusedColumns, findPlaces, notes };
  });
}

type Terms = Pick<
  ProblemFile,
  "constraints" | "asked" | "unchecked" | "ignored" | "loadScale" | "capacityRule"
>;

function readTerms(
  stated: Stated,
  { capacity, ignoresConstraints, vehicles: fleet }: ProblemOptions,
  note: (text: string) => void,
): Terms {
  refuseCustomerAsDepot(stated);
  const settled = settleLoads(stated, { capacity, note });
  if (settled?.isCapacityAssumed) {
    throw new InputError("it has demands, but no capacity. Give one with --capacity");
  }
  const { loads: whole, scale: loadScale = 1, isFleetMixed, capacityRule } = settled ?? {};
  const loads = whole && {
    capacity: whole.capacity / loadScale,
    demands: Float64Array.from(whole.demands, (demand) => demand / loadScale),
  };
  const unchecked = distinct([isFleetMixed && MIXED_FLEET, ...stated.constraints ?? []])
    .filter((name) => typeof name === "string");
  const { limit } = stated, ownFleet = fleetSize(stated);
  const vehicles = fleet === "any"
    ? undefined
    : fleet ?? (ignoresConstraints ? undefined : ownFleet);
  const constraints: Constraints = ignoresConstraints
    ? { loads, vehicles }
    : { loads, vehicles, ...readTimes(stated, note) };
  const hasWindows = ignoresConstraints ? statesWindows(stated) : constraints.windows !== undefined;
  const asked = [...hasWindows ? [WINDOWS] : [], ...limit ? [limit.name] : [], ...unchecked];
  const ignored = ignoresConstraints
    ? [...asked, ...ownFleet && !fleet ? [VEHICLE_COUNT] : []]
    : [];
  return { constraints, asked, unchecked, ignored, loadScale, capacityRule };
}

/** Windows that are damaged are still windows. */
function statesWindows(stated: Stated): boolean {
  try {
    return stated.windows?.() !== undefined;
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}

function readTimes(stated: Stated, note: (text: string) => void): Constraints {
  const limit = stated.limit?.read(), found = stated.windows?.();
  if (!found) return limit ?? {};
  const { service, ...windows } = checkWindows(found.values, found.placeOf, FRACTIONS);
  windowNotes(found).forEach(note);
  return { ...limit, windows, service };
}
