// What the numbers in a solution file stand for. Only the numbers decide that, and never whether a
// reading would make the routes feasible.
import { depotFirst } from "../formats/depot.ts";
import { isCustomer, type Routes } from "./costs.ts";
import type { WrittenSolution } from "./written.ts";

/** How many vertices a problem has, and how many of them come before the depot in its file. */
export interface Vertices {
  readonly n: number;
  readonly depotRank: number;
}

/** Routes as the judge takes them, and how they were read where that was open to doubt. */
export interface Renumbered {
  readonly routes: Routes;
  readonly notes: readonly string[];
}

export function renumber(written: WrittenSolution, vertices: Vertices): Renumbered {
  if (written.isCycle) return fromCycle(written.routes[0], vertices);
  const { routes } = written, { n, depotRank } = vertices;
  const asNodes = [0, 1].filter((first) => first + depotRank > 0 && !hasStopBelow(first, routes))
    .map((first) => ({
      routes: routes.map((stops) => stops.map(nodeReader(first, vertices))),
      notes: [nodeNote(first, vertices)],
    })).filter((reading) => hasDepotInOnePlace(reading.routes));
  const best = [{ routes, notes: [] }, ...asNodes].map((reading) => ({
    ...reading,
    misfits: countMisfits(reading.routes, n),
  })).reduce((best, other) => other.misfits < best.misfits ? other : best);

  const pieces = best.routes.map(splitAtDepot), cut = pieces.findIndex(({ length }) => length > 1);
  const cutNote = `route ${cut + 1} passes through the depot, and is read as ` +
    `${pieces[cut]?.length} routes. Customers count from 1`;
  return {
    routes: pieces.flatMap((own) => own.length > 0 ? own : [[]]),
    notes: [...best.notes, ...cut >= 0 ? [cutNote] : []],
  };
}

/** For a file that counts all nodes from `first`. A number that is no node's stays as it is. */
function nodeReader(first: number, { n, depotRank }: Vertices): (node: number) => number {
  const vertexOf = depotFirst(depotRank);
  return (node) => node >= first && node < first + n ? vertexOf(node - first) : node;
}

function nodeNote(first: number, { depotRank }: Vertices): string {
  return `its numbers are read as nodes from ${first}, with the depot as ${first + depotRank}`;
}

function hasStopBelow(first: number, routes: Routes): boolean {
  return routes.some((stops) => stops.some((stop) => stop < first));
}

/**
 * Whether the depot starts every route, or ends every route, or is never written. Otherwise its
 * number is more likely a customer's.
 */
function hasDepotInOnePlace(routes: Routes): boolean {
  const used = routes.filter((stops) => stops.length > 0);
  return [0, -1].some((end) => used.every((stops) => stops.at(end) === 0)) ||
    used.every((stops) => !stops.includes(0));
}

/** How many customers are missing, repeated or unknown. */
function countMisfits(routes: Routes, n: number): number {
  const stops = routes.flat().filter((stop) => stop !== 0);
  const served = new Set(stops.filter((stop) => isCustomer(stop, n))).size;
  return (n - 1 - served) + (stops.length - served);
}

/** The runs of customers between visits to the depot. */
function splitAtDepot(stops: readonly number[]): number[][] {
  const pieces: number[][] = [[]];
  for (const stop of stops) {
    if (stop === 0) pieces.push([]);
    else pieces.at(-1)!.push(stop);
  }
  return pieces.filter((piece) => piece.length > 0);
}

/** LKH writes several routes as one tour, in which a node past the instance's last is the depot again. */
function fromCycle(nodes: readonly number[], vertices: Vertices): Renumbered {
  const first = nodes.includes(0) ? 0 : 1, vertexOf = nodeReader(first, vertices);
  const isCopy = (node: number): boolean => node >= first + vertices.n;
  const stops = nodes.map((node) => isCopy(node) ? 0 : vertexOf(node));
  const start = Math.max(0, stops.indexOf(0));
  const copies = nodes.some(isCopy)
    ? `. A node above ${first + vertices.n - 1} is a copy of the depot`
    : "";
  return {
    routes: splitAtDepot([...stops.slice(start), ...stops.slice(0, start)]),
    notes: [nodeNote(first, vertices) + copies],
  };
}
