// Reads a file as a problem whose routes are to be judged or found.
import type { Bytes } from "../../base/text/source.ts";
import { VEHICLE_COUNT } from "../constraints.ts";
import { checkVertexCount, MAX_POINTS } from "../limits.ts";
import type { Terms } from "../problem.ts";
import { globeTimeWarning } from "./customers.ts";
import { FURTHER_DEPOTS_NOTE, rankOf } from "./depot.ts";
import type { RuleName } from "./distance_rules.ts";
import { placeFinder, type Places } from "./geometry.ts";
import { ignoredNotes, namesIn } from "./ignored.ts";
import { matrixMetric, metricsOf, type RuledMetric } from "./metrics.ts";
import { depotRankOf, placeCountOf, readStated, type StatedFile } from "./reading.ts";
import type { Stated } from "./stated.ts";
import { askedIn, fleetSizeIn, type SettledTerms, settleTerms, type TermOptions } from "./terms.ts";

export interface ProblemOptions extends TermOptions {
  /** The file's name, for error messages. */
  readonly name?: string;
  readonly readAs?: readonly string[];
  readonly distance?: RuleName;
  /** Keeps only the customers and the capacity, and the number of vehicles if that is given here. */
  readonly ignoresConstraints?: boolean;
}

/** A problem's vertices and vehicles, and what its file calls them. */
export interface Numbering {
  readonly terms: Terms;
  /** The vertices in the order of the file. */
  readonly nodes: readonly number[];
  /** Where the file gives them ids of its own: the vertex of each. */
  readonly vertexIds?: () => ReadonlyMap<string, number>;
  /** Likewise, each vehicle's place among all, counted from 0. */
  readonly vehicleIds?: () => ReadonlyMap<string, number>;
}

/** A problem but for its distance rule, which a solution's stated cost may still decide. */
export interface ProblemFile extends SettledTerms, Numbering {
  /** The default first. */
  readonly metrics: readonly RuledMetric[];
  /** The names of the constraints that the options leave unchecked, the fleet's size included. */
  readonly ignored: readonly string[];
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
  const notes: string[] = [];
  const file = readStated(content, size, {
    ...options,
    mostPoints: MAX_POINTS,
    note: (text) => notes.push(text),
    use: (found, note) => problemFileOf(found, options, note),
  });
  return { ...file, notes };
}

function problemFileOf(
  found: StatedFile,
  options: ProblemOptions,
  note: (text: string) => void,
): Omit<ProblemFile, "notes"> {
  const whole = found.stated ?? {}, { ignoresConstraints, distance, vehicles } = options;
  const stated = ignoresConstraints ? withCapacityAlone(whole) : whole, { places } = stated;
  const n = places?.length ?? placeCountOf(found), depotRank = depotRankOf(found);
  checkVertexCount(n, MAX_POINTS);
  [...stated.notes ?? [], ...ignoredNotes(namesIn(stated.ignored))].forEach(note);
  const roads = stated.roads?.().map(({ distances, times }) => ({
    metric: metricsOf(distances, distance, places)[0],
    travelTime: times && !ignoresConstraints ? matrixMetric(times, places).between : undefined,
  }));
  const metrics = roads ? [roads[0].metric] : metricsOf(found, distance, places);
  const settled = settleTerms(stated, { ...options, n, roads, note }), { terms } = settled;
  if (terms.windows) globeTimeWarning(found).forEach(note);

  const ranks = Array.from(
    { length: n },
    (_, vertex) => rankOf(places?.[vertex] ?? vertex, depotRank),
  );
  return {
    ...settled,
    ...ignoresConstraints && { unsupported: [] },
    metrics,
    ignored: ignoresConstraints ? ignoredIn(whole, vehicles) : [],
    nodes: [...ranks.keys()].sort((a, b) => ranks[a] - ranks[b]),
    vertexIds: stated.idsOf && lookUp(n, stated.idsOf),
    vehicleIds: stated.vehicleIds &&
      lookUp(stated.vehicleIds.length, (i) => [stated.vehicleIds![i]]),
    unusedColumns: stated.unusedColumns,
    findPlaces: placeFinder("tours" in found ? undefined : found, places),
  };
}

/** All that a file asks beyond its capacity. The user's own number of vehicles is kept. */
function ignoredIn(stated: Stated, vehicles: ProblemOptions["vehicles"]): string[] {
  const losesFleet = vehicles === undefined && fleetSizeIn(stated) !== undefined;
  return namesIn([...askedIn(stated), losesFleet && VEHICLE_COUNT]);
}

/** The index of each id, worked out when first asked for. An id that two share stands for neither. */
function lookUp(
  count: number,
  idsOf: (index: number) => readonly string[],
): () => ReadonlyMap<string, number> {
  let indices: Map<string, number> | undefined;
  return () => {
    if (indices) return indices;
    const all = Array.from(
      { length: count },
      (_, index) => idsOf(index).map((id) => [id, index] as const),
    ).flat();
    indices = new Map(all);
    for (const [id, index] of all) if (indices.get(id) !== index) indices.delete(id);
    return indices;
  };
}

/** The first depot, the customers, their demands and the largest capacity. */
function withCapacityAlone(stated: Stated): Stated {
  const { depotCount = 1, places, furtherDepots, capacity, roads, nameOf, idsOf } = stated;
  const all = places && [...places.keys()];
  const kept = furtherDepots === "customers"
    ? all?.sort((a, b) => places![a] - places![b])
    : all?.toSpliced(1, depotCount - 1);
  const vertexAt = (index: number): number => kept?.[index] ?? index;
  const demands = (): ReturnType<NonNullable<Stated["demands"]>> => {
    const found = stated.demands?.();
    return found && {
      values: kept?.map((vertex) => found.values[vertex]) ?? found.values,
      placeOf: (field, index) => found.placeOf(field, vertexAt(index)),
    };
  };
  return {
    ...{ capacity, demands, roads, ignored: stated.ignored, unusedColumns: stated.unusedColumns },
    howToMarkDepot: stated.howToMarkDepot,
    places: kept?.map((vertex) => places![vertex]),
    nameOf: nameOf && ((index) => nameOf(vertexAt(index))),
    idsOf: idsOf && ((index) => idsOf(vertexAt(index))),
    notes: depotCount > 1 && furtherDepots === "customers" ? [FURTHER_DEPOTS_NOTE] : [],
  };
}
