// What the stops in a solution file stand for. Only the stops decide that, and never whether a
// reading would make the routes feasible.
import { InputError, quote } from "../../base/text/errors.ts";
import { greatest } from "../../base/text/lists.ts";
import type { Numbering } from "../formats/problem_file.ts";
import { hasOptionalCustomers, isCustomer, isDepot, type Terms } from "../problem.ts";
import { type Routes, tripsOf, withVehicles } from "./routes.ts";
import type { Stop, WrittenSolution } from "./written.ts";

/** Routes as the judge takes them, and how they were read where that was open to doubt. */
export interface Renumbered {
  readonly routes: Routes;
  readonly notes: readonly string[];
}

export function renumber(written: WrittenSolution, numbering: Numbering): Renumbered {
  if (written.isCycle) return fromCycle(written.routes[0], numbering);
  const { vehicleTypes: [first, second], depotCount } = numbering.terms;
  const placed = second || (written.vehicles && numbering.vehicleIds)
    ? inVehicleOrder(written, numbering)
    : { routes: written.routes, notes: [] };
  const { routes, notes } = bestReading({ ...written, routes: placed.routes }, numbering);
  if (second || depotCount > 1 || first.reloadDepots) {
    return { routes, notes: [...notes, ...placed.notes] };
  }

  const pieces = routes.map(splitAtDepot), cut = pieces.findIndex(({ length }) => length > 1);
  const cutNote = `route ${cut + 1} passes through the depot, and is read as ` +
    `${pieces[cut]?.length} routes. Customers count from 1`;
  return {
    routes: pieces.flatMap((own) => own.length > 0 ? own : [[]]),
    notes: [...notes, ...cut >= 0 ? [cutNote] : []],
  };
}

/** Of the readings with the fewest misfits, the most usual. */
function bestReading(written: WrittenSolution, numbering: Numbering): Renumbered {
  const { terms, nodes, vertexIds } = numbering;
  if (written.lineOfWord.size > 0) return byIds(written, numbering);
  const routes = written.routes as Routes;
  // Where customers may be left out, wrong routes can fit another reading by chance.
  if (hasOptionalCustomers(terms)) return { routes, notes: [] };
  const reading = (vertexOf: (stop: number) => number, note: string): Renumbered => ({
    routes: routes.map((stops) => stops.map(vertexOf)),
    notes: [note],
  });
  const others = [
    ...[0, 1].filter((first) => routes.every((stops) => stops.every((stop) => stop >= first)))
      .map((first) => () =>
        reading((node) => nodes[node - first] ?? node, nodeNote(first, numbering))
      ),
    ...terms.depotCount > 1
      ? [
        () =>
          reading(
            (stop) => stop && stop + terms.depotCount - 1,
            "its customers are read as counted from 1",
          ),
      ]
      : [],
    ...vertexIds &&
        routes.every((stops) => stops.every((stop) => !stop || vertexIds().has(`${stop}`)))
      ? [() => reading((stop) => vertexIds().get(`${stop}`) ?? 0, IDS_NOTE)]
      : [],
  ];
  let best: Renumbered = { routes, notes: [] }, fewest = countMisfits(routes, terms);
  for (const read of others) {
    if (fewest === 0) break;
    const other = read(), misfits = countMisfits(other.routes, terms);
    if (misfits < fewest && hasDepotsInPlace(other.routes, terms)) {
      [best, fewest] = [other, misfits];
    }
  }
  return best;
}

const IDS_NOTE = "its stops are read as the instance file's own ids";

function byIds({ routes, lineOfWord }: WrittenSolution, { vertexIds }: Numbering): Renumbered {
  const ids = vertexIds?.(), expected = `a customer's number${ids ? " or id" : ""}`;
  for (const [word, line] of lineOfWord) {
    if (!ids?.has(word)) {
      throw new InputError(`line ${line} has ${quote(word)}, expected ${expected}`);
    }
  }
  const vertexOf = (stop: Stop): number => {
    const vertex = ids!.get(`${stop}`) ?? (stop === 0 ? 0 : undefined);
    if (vertex !== undefined) return vertex;
    throw new InputError(`it has ${stop} among the ids of customers, but no customer has that id`);
  };
  return { routes: routes.map((stops) => stops.map(vertexOf)), notes: [IDS_NOTE] };
}

/** Where vehicles differ, the k-th route is vehicle k's. A file that names them may skip the idle ones. */
function inVehicleOrder(
  { routes, labels, vehicles }: WrittenSolution,
  { vehicleIds }: Numbering,
): Pick<WrittenSolution, "routes" | "notes"> {
  const places = vehicles?.map((id) => {
    const place = vehicleIds?.().get(id);
    if (place !== undefined) return place;
    throw new InputError(`it has the vehicle ${quote(id)}, which the instance does not have`);
  }) ?? labels;
  if (!places || places.every((place, i) => place === i)) return { routes, notes: [] };
  const byPlace = new Map(places.map((place, i) => [place, routes[i]]));
  if (byPlace.size < routes.length) {
    if (vehicles) throw new InputError("it has two routes for one vehicle");
    return { routes, notes: [] };
  }
  const length = greatest(places) + 1;
  return {
    routes: Array.from({ length }, (_, place) => byPlace.get(place) ?? []),
    notes: vehicles ? [] : ["the number of each route is read as that of its vehicle"],
  };
}

function nodeNote(first: number, { nodes, terms }: Numbering): string {
  const depot = terms.depotCount > 1
    ? "in the file's order"
    : `with the depot as ${first + nodes.indexOf(0)}`;
  return `its numbers are read as nodes from ${first}, ${depot}`;
}

/**
 * Whether a depot starts every route, or ends every route, or is never written. Otherwise its number
 * is more likely a customer's, unless vehicles reload.
 */
function hasDepotsInPlace(routes: Routes, terms: Terms): boolean {
  const used = routes.filter((stops) => stops.length > 0),
    isOne = (stop: number): boolean => isDepot(stop, terms);
  return [0, -1].some((end) => used.every((stops) => isOne(stops.at(end)!))) ||
    used.every((stops) => !stops.some(isOne)) ||
    terms.vehicleTypes.some((type) => type.reloadDepots);
}

/** How many customers are missing, repeated or unknown, and how many of several depots are out of place. */
function countMisfits(routes: Routes, terms: Terms): number {
  const visits = new Int32Array(terms.n);
  let misfits = 0;
  for (const stops of routes) {
    for (const stop of stops) {
      if (isCustomer(stop, terms) ? visits[stop]++ > 0 : !isDepot(stop, terms)) misfits++;
    }
  }
  const strayDepots = (terms.depotCount > 1 ? withVehicles(terms, routes) : []).flatMap((
    { stops, vehicle },
  ) => stops.filter((stop) => isDepot(stop, terms) && !vehicle.reloadDepots?.includes(stop)));
  return misfits + strayDepots.length +
    visits.slice(terms.depotCount).filter((count) => count === 0).length;
}

/** The runs of customers between visits to the depot. */
function splitAtDepot(stops: readonly number[]): number[][] {
  return tripsOf(stops, { depotCount: 1 }).filter((piece) => piece.length > 0);
}

/** LKH writes several routes as one tour, in which a node past the instance's last is the depot again. */
function fromCycle(cycle: readonly Stop[], numbering: Numbering): Renumbered {
  const numbers = cycle as readonly number[],
    { nodes } = numbering,
    first = numbers.includes(0) ? 0 : 1;
  const isCopy = (node: number): boolean => node >= first + nodes.length;
  const stops = numbers.map((node) => isCopy(node) ? 0 : nodes[node - first] ?? node);
  const start = Math.max(0, stops.indexOf(0));
  const copies = numbers.some(isCopy)
    ? `. A node above ${first + nodes.length - 1} is a copy of the depot`
    : "";
  return {
    routes: splitAtDepot([...stops.slice(start), ...stops.slice(0, start)]),
    notes: [nodeNote(first, numbering) + copies],
  };
}
