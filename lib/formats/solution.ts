// CVRPLIB's solution files: a line such as `Route #1: 31 46 35` for each route, and then others,
// such as `Cost 27591`. That cost holds under one distance rule alone, so it is never read back.
import { tourLength } from "../instance/instance.ts";
import { checkFileSize } from "../instance/limits.ts";
import { InputError, quote } from "../text/errors.ts";
import { numbersOn } from "../text/number_scanner.ts";
import type { Bytes, Source } from "../text/source.ts";
import { depotFirst } from "./depot.ts";
import { readUnpacked } from "./packed.ts";
import type { InstanceFile } from "./parse.ts";

const ROUTE = /^route\s*#?\s*\d+\s*:/i;

/** Where the solution of an instance file may lie: beside it, with another ending. */
export function solutionPaths(instancePath: string): string[] {
  const stem = instancePath.replace(/\.gz$/i, "").replace(/\.[a-z]\w*$/i, "");
  return [".sol", ".SOL", ".sol.gz"].map((ending) => stem + ending);
}

/** `routes` have 0 at both ends. */
export function formatSolution(routes: readonly number[][], cost: number): string {
  const lines = routes.map((stops, i) => `Route #${i + 1}: ${stops.slice(1, -1).join(" ")}\n`);
  return `${lines.join("")}Cost ${cost}\n`;
}

interface Route {
  readonly numbers: readonly number[];
  readonly line: number;
}

/** The length of a solution's routes, if they serve each customer once within the capacity. */
export function solutionCost(content: string | Bytes, size: number, file: InstanceFile): number {
  const { instance, capacityRule, depotRank } = file, { n, loads, faults } = instance;
  if (!loads) {
    throw new InputError(`the instance's demands ${faults?.loads ? "are faulty" : "are derived"}`);
  }
  if (capacityRule) throw new InputError("the capacity in use is not the instance file's own");
  checkFileSize(size);
  const routes = readUnpacked(content, size, (source) => readRoutes(source, n));
  const numberOf = chooseNumbering(routes, n, depotRank);
  const vertexOf = new Map(numberOf.map((number, vertex) => [number, vertex]));
  const servedIn = new Int32Array(n);
  let cost = 0;
  for (const { numbers, line } of routes) {
    const vertices = numbers.map((number) => {
      const vertex = vertexOf.get(number);
      if (!vertex) throw new InputError(`line ${line} has ${number}, which is no customer`);
      if (servedIn[vertex]) {
        throw new InputError(`line ${line} repeats customer ${number} of line ${servedIn[vertex]}`);
      }
      servedIn[vertex] = line;
      return vertex;
    });
    const load = vertices.reduce((sum, vertex) => sum + loads.demands[vertex], 0);
    if (load > loads.capacity) {
      throw new InputError(
        `line ${line} has a load of ${load}, above the capacity of ${loads.capacity}`,
      );
    }
    if (vertices.length > 0) cost += tourLength(instance, [0, ...vertices, 0]);
  }
  const missed = servedIn.indexOf(0, 1);
  if (missed < 0) return cost;
  throw new InputError(
    `the routes end at line ${routes.at(-1)!.line}, and miss customer ${numberOf[missed]}`,
  );
}

function readRoutes(source: Source, n: number): Route[] {
  const routes: Route[] = [];
  let stops = 0, first: string | undefined;
  for (const { text, number: line } of source.lines()) {
    first ??= `line ${line} has ${quote(text)}`;
    const start = ROUTE.exec(text)?.[0].length;
    if (start === undefined) {
      if (!/^(route\s*#|\d)/i.test(text)) continue;
      throw new InputError(`line ${line} has ${quote(text)}, expected "Route #1:" and customers`);
    }
    const numbers = numbersOn({ text: text.slice(start), number: line });
    routes.push({ numbers, line });
    // By now a customer is repeated, which the caller reports.
    if ((stops += numbers.length) > 2 * n) break;
  }
  if (routes.length > 0) return routes;
  throw new InputError(
    `${first ?? "line 1: the file is empty"}, and no line starts with "Route #1:"`,
  );
}

/**
 * Each vertex's number in the solution. CVRPLIB counts the customers from 1. Where the depot is not
 * first, some tools count all nodes from 0, and others keep their numbers from 1. A whole solution
 * shows which, by the one number that it leaves out.
 */
function chooseNumbering(routes: readonly Route[], n: number, depotRank: number): number[] {
  const used = new Set(routes.flatMap(({ numbers }) => numbers));
  const vertices = Array.from({ length: n }, (_, vertex) => vertex);
  const vertexOf = depotFirst(depotRank), ranks = new Array<number>(n);
  vertices.forEach((rank) => ranks[vertexOf(rank)] = rank);
  const served = (numbering: readonly number[]): number =>
    numbering.filter((number, vertex) => vertex > 0 && used.has(number)).length;
  return [vertices, ranks, ranks.map((rank) => rank + 1)]
    .reduce((best, other) => served(other) > served(best) ? other : best);
}
