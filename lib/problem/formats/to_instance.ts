// Makes a benchmark's instance of what a file states. Only here are parts of a problem left out: an
// instance has one depot, one capacity, whole numbers, and a vertex for each place.
import { InputError } from "../../base/text/errors.ts";
import { distinct, total } from "../../base/text/lists.ts";
import { listConstraints, VEHICLE_COUNT, WINDOWS } from "../constraints.ts";
import type { Customers, DistanceMatrix, InstanceConstraints } from "../instance.ts";
import { plainConstraintsOf } from "../plain_problem.ts";
import { globeTimeWarning, readCustomers } from "./customers.ts";
import { FURTHER_DEPOTS_NOTE } from "./depot.ts";
import { AS_GIVEN, type DistanceChoice, type Measured, measureGeometry } from "./geometry.ts";
import { ignoredNotes, namesIn } from "./ignored.ts";
import type { CapacityOrigin } from "./loads.ts";
import { depotRankOf, placeCountOf, type StatedFile } from "./reading.ts";
import { scaledExactly, type Stated } from "./stated.ts";
import { askedIn, fleetSizeIn, settleTerms } from "./terms.ts";

/** An instance but for its seed tours, and how it came from its file. */
export interface Converted
  extends CapacityOrigin, Pick<Measured, "distanceRule" | "scale" | "noRoad"> {
  /** That of a BROUTE file has the file's seed tours too. */
  readonly matrix: DistanceMatrix;
  readonly parts: Customers & { readonly constraints?: InstanceConstraints };
  /** The names of what the file asks of routes beyond one depot and one capacity. */
  readonly asked: readonly string[];
  /** How many vehicles it says there are. */
  readonly vehicles?: number;
  /** How many vertices come before the depot in the file. */
  readonly depotRank: number;
}

interface Wishes {
  readonly distance?: DistanceChoice;
  readonly capacity?: number;
  note(text: string): void;
}

export function toInstance(file: StatedFile, { distance, capacity, note }: Wishes): Converted {
  const stated = file.stated ?? {}, { depotCount = 1, furtherDepots } = stated;
  const n = placeCountOf(file) - (furtherDepots === "left-out" ? depotCount - 1 : 0);
  const { matrix, notes, factor, ...measured }: Measured = "tours" in file
    ? { matrix: file, notes: [], factor: 1, scale: 1, distanceRule: AS_GIVEN }
    : measureGeometry(
      "points" in file ? { ...file, points: file.points.slice(0, n) } : file,
      distance,
    );
  const asked = askedIn(stated), vehicles = fleetSizeIn(stated), byPlace = atPlaces(stated, n);
  const left = [
    ...asked.filter((name) => name !== WINDOWS),
    vehicles !== undefined && VEHICLE_COUNT,
  ];
  [...notes, ...byPlace.notes ?? [], ...ignoredNotes(namesIn([...left, ...stated.ignored ?? []]))]
    .forEach(note);
  const { customers, ...origin } = readCustomers(byPlace, { factor, capacity, note });
  if (customers.windows) globeTimeWarning(file).forEach(note);

  const found = {
    isCapacityAssumed: origin.isCapacityAssumed,
    noRoad: measured.noRoad,
    ...furtherConstraints(stated, { n, factor, capacity, customers }),
  };
  const present = Object.entries(found).filter(([, value]) => value !== undefined);
  const parts = {
    ...customers,
    ...present.length > 0 && { constraints: Object.fromEntries(present) },
  };
  return { ...measured, ...origin, matrix, parts, asked, vehicles, depotRank: depotRankOf(file) };
}

/** The demands and windows by place. Those of customers that share one are added up. */
function atPlaces(stated: Stated, n: number): Stated {
  const { places, depotCount = 1, furtherDepots, capacity, notes = [] } = stated;
  if (!places) return stated;
  const here = Array.from({ length: n }, (): number[] => []);
  places.forEach((place, vertex) => {
    if (vertex === 0 || vertex >= depotCount || furtherDepots === "customers") {
      here[place].push(vertex);
    }
  });
  const sums = (values: ArrayLike<number>): number[] =>
    here.map((own) => total(own.map((vertex) => values[vertex])));
  const empty = here.filter(({ length }) => length === 0).length;
  return {
    capacity,
    notes: namesIn([
      ...notes,
      depotCount > 1 && furtherDepots !== "left-out" && FURTHER_DEPOTS_NOTE,
      here.some(({ length }) => length > 1) &&
      "jobs that share a row become one customer, with their demands and service times added up",
      empty > 0 && `${empty} of the matrix's rows have no job, and stay as customers`,
    ]),
    demands(): ReturnType<NonNullable<Stated["demands"]>> {
      const found = stated.demands?.();
      return found && {
        values: sums(found.values),
        placeOf: (field, place) =>
          distinct(here[place].map((vertex) => found.placeOf(field, vertex))).slice(0, 3).join(
            " with ",
          ),
      };
    },
    windows(): ReturnType<NonNullable<Stated["windows"]>> {
      const found = stated.windows?.();
      if (!found) return undefined;
      const { open, close, service } = found.values;
      const chosen = here.map((own, place) =>
        place === 0
          ? 0
          : own.find((vertex) => open[vertex] !== 0 || close[vertex] !== Infinity) ?? own[0]
      );
      return {
        ...found,
        values: {
          open: chosen.map((vertex) => open[vertex] ?? 0),
          close: chosen.map((vertex) => close[vertex] ?? Infinity),
          service: sums(service),
        },
        placeOf: (field, place) => found.placeOf(field, chosen[place] ?? 0),
      };
    },
  };
}

/** What `solveRoutes` and `verifyRoutes` must keep besides the loads and windows, or why they cannot. */
function furtherConstraints(
  stated: Stated,
  { n, factor, capacity, customers }: {
    n: number;
    factor: number;
    capacity?: number;
    customers: Customers;
  },
): InstanceConstraints {
  const refusal = (names: readonly string[]): InstanceConstraints => ({
    obstacle: `the file has ${
      listConstraints(names)
    }, which an instance cannot hold. Read it with readProblem`,
  });
  const { places = [], depotCount = 1 } = stated;
  // The faults of these two are recorded beside them, and a caller may give others in their place.
  const sound = {
    ...stated,
    ...!customers.loads && { demands: undefined },
    ...!customers.windows && { windows: undefined },
  };
  try {
    const vertices = stated.places?.length ?? n;
    const given = capacity ?? (stated.capacity?.() ? undefined : customers.loads?.capacity);
    const { terms, unsupported } = settleTerms(sound, {
      n: vertices,
      capacity: given,
      note(): void {},
    });
    const plain = plainConstraintsOf(terms, unsupported);
    if ("length" in plain) return refusal(plain);
    if (stated.roads) return refusal(["other distances or times for its routes"]);
    if (vertices !== n || depotCount > 1 || places.some((place, vertex) => place !== vertex)) {
      return refusal(["places with no job or several"]);
    }
    if (plain.windows && (terms.service?.[0] || stated.depotWindow === "limits-leaving")) {
      return refusal(["a time for loading, or a window for leaving the depot"]);
    }
    const scaled = (time: number): number => scaledExactly(time, factor);
    const { vehicles, maxDuration, service, windows } = plain;
    return {
      vehicles,
      maxDuration: maxDuration && scaled(maxDuration),
      service: service && !windows ? Float64Array.from(service, scaled) : undefined,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return customers.faults?.loads === error.message ? {} : { obstacle: error.message };
  }
}
