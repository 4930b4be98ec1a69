// The standard sets of instances, in one table. Where two have the same instance, the first one's
// convention is the default.
import type { Citation } from "../../base/text/citation.ts";
import type { Objective } from "../solutions/costs.ts";
import * as papers from "./papers.ts";
import { type Source, SOURCES } from "./sources.ts";

export interface StandardSet {
  readonly name: string;
  /** What it asks for, in a few words. */
  readonly problem: string;
  readonly papers: readonly Citation[];
  readonly source: Source;
  /** The source's folders that hold its instances. */
  readonly folders: readonly string[];
  /** Where its solutions are, if not beside the instances. */
  readonly solutionFolder?: string;
  /** The source's table that names each instance's solution, where it has several. */
  readonly recordTable?: string;
  readonly objective?: Objective;
  /** Whether results use exactly the number of vehicles with which an instance's name ends. */
  readonly isCountFixed?: boolean;
  /** Its groups find an instance's classes in its name, over which a sample spreads. */
  readonly classes?: RegExp;
  /** Of a set that is too large for the catalogue: what its names look like, and their one size. */
  readonly unlisted?: { readonly names: RegExp; readonly count: number; readonly size: number };
}

const CAPACITY = "a capacity", WINDOWS = "time windows";
/**
 * Clustered, random or both, with 1 for short routes or 2 for long ones. The last number is the
 * kind of windows.
 */
const SOLOMON_CLASSES = /^l?([a-z]+[12]).*?(\d+)$/i;
const TIGHT_OR_WIDE = /([AB])$/;

type Known = Pick<StandardSet, "name" | "problem" | "papers" | "source" | "folders">;

function inCvrplib(name: string, paper: Citation): Known & { solutionFolder: string } {
  const folders = [`${name}/Instances`], solutionFolder = `${name}/Solutions`;
  const source = SOURCES.cvrplib;
  return { name, problem: CAPACITY, papers: [paper], source, folders, solutionFolder };
}

function inPyvrp(name: string, problem: string, ...papers: Citation[]): Known {
  return { name, problem, papers, source: SOURCES.pyvrp, folders: [name] };
}

function inSintef(folder: string): Omit<StandardSet, "name" | "problem" | "papers"> {
  return {
    source: SOURCES.sintef,
    folders: [`instances/${folder}`],
    solutionFolder: `best_known_solutions/${folder}`,
    recordTable: "tables.csv",
    objective: "vehicles",
    classes: SOLOMON_CLASSES,
  };
}

export const SETS: readonly StandardSet[] = [
  { ...inCvrplib("A", papers.AUGERAT), isCountFixed: true },
  { ...inCvrplib("B", papers.AUGERAT), isCountFixed: true },
  { ...inCvrplib("E", papers.EILON), isCountFixed: true },
  { ...inCvrplib("F", papers.FISHER), isCountFixed: true },
  { ...inCvrplib("M", papers.MINGOZZI), isCountFixed: true },
  { ...inCvrplib("P", papers.AUGERAT), isCountFixed: true },
  { ...inPyvrp("X", CAPACITY, papers.UCHOA), folders: ["CVRP"] },
  {
    ...inCvrplib("XML", papers.QUEIROGA_XML),
    classes: /_(\d)(\d)(\d)(\d)_/,
    unlisted: { names: /^XML100_\d{4}_\d\d$/i, count: 10_000, size: 100 },
  },
  { ...inCvrplib("Golden", papers.GOLDEN), problem: "a capacity, a route limit" },
  { ...inCvrplib("Li", papers.LI), problem: "a capacity, a route limit" },
  inCvrplib("Taillard", papers.TAILLARD),
  { ...inCvrplib("DIMACS", papers.DIMACS), problem: "a capacity, real roads", classes: /^(\w+)/ },
  { ...inPyvrp("XXL", CAPACITY, papers.ARNOLD), folders: ["CVRP/XXL"], classes: /(\d)$/ },
  {
    ...inPyvrp("Solomon", WINDOWS, papers.SOLOMON),
    source: SOURCES.pyvrpWindows,
    folders: ["VRPTW/Solomon"],
    classes: SOLOMON_CLASSES,
  },
  {
    ...inPyvrp("Homberger", WINDOWS, papers.HOMBERGER),
    source: SOURCES.pyvrpWindows,
    folders: [...[200, 400, 600, 800].map((size) => `VRPTW/GH${size}`), "VRPTW"],
    classes: SOLOMON_CLASSES,
  },
  {
    ...inSintef("GehringHomberger"),
    name: "Homberger-SINTEF",
    problem: WINDOWS,
    papers: [papers.HOMBERGER],
  },
  {
    ...inSintef("LiLim"),
    name: "Li-Lim",
    problem: "pickup and delivery",
    papers: [papers.LI_AND_LIM],
  },
  { ...inPyvrp("HFVRP", "a mixed fleet", papers.PESSOA), classes: /-(\w+)$/ },
  {
    ...inPyvrp("MDVRPTW", "several depots, windows", papers.VIDAL_WINDOWS),
    classes: TIGHT_OR_WIDE,
  },
  { ...inPyvrp("VRPB", "backhauls", papers.QUEIROGA_BACKHAULS), classes: /-(\d\d)-/ },
  { ...inPyvrp("PCVRPTW", "prizes, windows", papers.WOUDA), classes: SOLOMON_CLASSES },
  {
    ...inPyvrp("SDVRPTW", "restricted sites, windows", papers.CORDEAU, papers.VIDAL_WINDOWS),
    classes: TIGHT_OR_WIDE,
  },
  { ...inPyvrp("GVRP", "groups", papers.BEKTAS, papers.VIDAL_CLUSTERS), classes: /^(\w)/ },
  {
    ...inPyvrp("MTVRPTWR", "several trips, windows", papers.YANG_TRIPS, papers.YANG_DELUXING),
    classes: /^([A-Z]+).*R([\d.]+)$/,
  },
  inPyvrp("TSP", "one tour", papers.REINELT),
];

/** In any letter case. */
export function setCalled(name: string): StandardSet | undefined {
  return SETS.find((set) => set.name.toLowerCase() === name.toLowerCase());
}

export function addressOf({ repository }: Source): string {
  return `https://github.com/${repository}`;
}

/** The page on which a person can fetch a set's files. */
export function pageOf({ source, folders }: StandardSet): string {
  return `${addressOf(source)}/tree/${source.commit}/${folders.at(-1)!.replace("/Instances", "")}`;
}
