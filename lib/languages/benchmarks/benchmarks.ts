// The table of benchmarks. Help, `list`, the tests and the benches are driven from it.
import { withCustomers } from "../../problem/customers.ts";
import type { DistanceMatrix } from "../../problem/instance.ts";
import { espprc } from "../kernels/espprc.ts";
import { espprcIndex } from "../kernels/espprc_index.ts";
import {
  copyTour,
  DynamicTour,
  flatMatrix,
  type Matrix,
  nestedMatrix,
  StaticTour,
  type Tour,
  type TourClass,
} from "../kernels/layouts.ts";
import { lns } from "../kernels/lns.ts";
import { maxflow } from "../kernels/maxflow.ts";
import { toRoutingProblem } from "../kernels/neighbours.ts";
import { orOpt } from "../kernels/or_opt.ts";
import { Pricing } from "../kernels/pricing.ts";
import { routeSearch } from "../kernels/route_search.ts";
import { OTHERS_NEAR, settingFor } from "../kernels/sisr/setting.ts";
import { sisr, STAGES } from "../kernels/sisr/sisr.ts";
import type { Solver, SolverFactory } from "../kernels/solver.ts";
import { splitter } from "../kernels/split.ts";
import { twoOpt } from "../kernels/two_opt.ts";
import {
  tunedEspprc,
  tunedLns,
  tunedMaxflow,
  tunedOrOpt,
  tunedRouteSearch,
  tunedSplit,
  tunedTwoOpt,
} from "../tuned/kernels.ts";
import { TunedSisr } from "../tuned/sisr.ts";

/** The name of a benchmark, as it appears in result rows. */
export type BenchmarkName =
  | "2-opt"
  | "Or-opt"
  | "lns"
  | "espprc"
  | "espprc-index"
  | "maxflow"
  | "split"
  | "granular"
  | "time-windows"
  | "sisr";

/** Each has an overall ratio of its own, so that results with and without the others compare. */
export const GROUPS = ["solver", "paper", "modern"] as const;
export type BenchmarkGroup = typeof GROUPS[number];

/** `tuned`, or a layout on the like-for-like track. */
export type KernelVariant = "flat" | "nested" | "static" | "tuned";

export interface Benchmark {
  readonly name: BenchmarkName;
  /** What it does, for a reader who is new to routing, in at most 70 characters. */
  readonly summary: string;
  readonly group: BenchmarkGroup;
  /** What sentences and column titles call it, where its name would tell a reader nothing. */
  readonly title?: string;
  /** The authors and year of its method, where it is not Tricoire's or ours. */
  readonly source?: string;
  /** The number of vertices that its generated instances have, if the usual ones are too small. */
  readonly ownSize?: number;
  /** How many launches a comparison keeps it ahead of the others, so that its interval comes first. */
  readonly lead?: number;
  /** Whether it can search for longer on request, which shows how good its routes get with time. */
  readonly canRunLonger?: boolean;
  /** Whether it has so much code that compiling it at each start takes seconds. */
  readonly hasMuchCode?: boolean;
  /** Whether some of its code runs so seldom that a JIT compiler may get to it late. */
  readonly hasRarePaths?: boolean;
  /** The benchmark whose checksums this one has too. */
  readonly sameAnswerAs?: BenchmarkName;
  /** Whether it can run for ever on an asymmetric matrix. Only its tuned kernel notices. */
  readonly canCycle?: boolean;
  /** Whether a seed costs so much that quick workloads take fewer of them. */
  readonly isHeavy?: boolean;
  /** What it uses beyond the matrix. */
  readonly uses?: readonly ("loads" | "windows")[];
  /** How many of each customer's nearest others it is given, untimed, if not the usual number. */
  readonly neighbours?: number;
  /** For a seed's checksum at `n` vertices: how many solutions' costs it adds up, if not one. */
  readonly costsSummed?: (n: number) => number;
  readonly kernels: Partial<Record<KernelVariant, SolverFactory>>;
}

type TourKernel = (d: Matrix, tour: Tour, Sequence: TourClass) => number;

function inEveryLayout(kernel: TourKernel): Benchmark["kernels"] {
  const using =
    (layout: (matrix: DistanceMatrix) => Matrix, Sequence: TourClass) =>
    (matrix: DistanceMatrix): Solver => {
      const d = layout(matrix);
      let tour: Tour;
      return {
        solve: (seed) => kernel(d, tour = copyTour(seed, Sequence), Sequence),
        finalTour: () => tour.items,
      };
    };
  return {
    flat: using(flatMatrix, DynamicTour),
    nested: using(nestedMatrix, DynamicTour),
    static: using(flatMatrix, StaticTour),
  };
}

function labelling(search: typeof espprc): SolverFactory {
  return (matrix, labelLimit) => {
    const pricing = new Pricing(matrix, labelLimit);
    return { solve: (seed) => search(pricing, seed) };
  };
}

function overRoutes(isTimed: boolean): Benchmark["kernels"] {
  return {
    flat: (problem) => routeSearch(toRoutingProblem(problem), isTimed),
    tuned: (problem) => tunedRouteSearch(toRoutingProblem(problem), isTimed),
  };
}

export const BENCHMARKS: readonly Benchmark[] = [
  {
    name: "2-opt",
    summary: "shorten a tour by reversing one section of it at a time",
    group: "paper",
    canCycle: true,
    kernels: { ...inEveryLayout(twoOpt), tuned: tunedTwoOpt },
  },
  {
    name: "Or-opt",
    summary: "shorten a tour by moving up to three consecutive stops elsewhere in it",
    group: "paper",
    kernels: { ...inEveryLayout(orOpt), tuned: tunedOrOpt },
  },
  {
    name: "lns",
    summary: "take every other stop out of a tour, and put each back at least cost",
    group: "paper",
    kernels: { ...inEveryLayout(lns), tuned: tunedLns },
  },
  {
    name: "espprc",
    summary: "find the cheapest route that stays within limits and repeats no stop",
    group: "paper",
    isHeavy: true,
    kernels: { flat: labelling(espprc), tuned: tunedEspprc },
  },
  {
    name: "espprc-index",
    summary: "espprc, with partial routes kept in one list and linked by index",
    group: "paper",
    sameAnswerAs: "espprc",
    isHeavy: true,
    kernels: { flat: labelling(espprcIndex), tuned: tunedEspprc },
  },
  {
    name: "maxflow",
    summary: "send flow from the depot to each vertex, until no path has room left",
    group: "paper",
    isHeavy: true,
    kernels: { flat: maxflow, tuned: tunedMaxflow },
  },
  {
    name: "split",
    summary: "cut a tour into the shortest set of routes that fit the vehicles",
    group: "modern",
    uses: ["loads"],
    costsSummed: (n) => n,
    kernels: {
      flat: (problem) => ({
        solve: splitter(problem, withCustomers(problem).loads).splitRotations,
      }),
      tuned: (problem) => tunedSplit(problem, withCustomers(problem).loads),
    },
  },
  {
    name: "granular",
    summary: "shorten routes by moving and swapping nearby customers between them",
    group: "modern",
    uses: ["loads"],
    hasMuchCode: true,
    kernels: overRoutes(false),
  },
  {
    name: "time-windows",
    summary: "move and swap customers between routes, with a cost for arriving late",
    group: "modern",
    uses: ["loads", "windows"],
    hasMuchCode: true,
    kernels: overRoutes(true),
  },
  {
    name: "sisr",
    summary: "a whole solver: take customers out of routes, put them back, repeat",
    group: "solver",
    title: "whole solver",
    source: "Christiaens and Vanden Berghe (2020)",
    ownSize: 200,
    lead: 2,
    canRunLonger: true,
    hasMuchCode: true,
    hasRarePaths: true,
    uses: ["loads"],
    costsSummed: () => STAGES + 1,
    neighbours: OTHERS_NEAR,
    kernels: {
      flat: (problem) => sisr(problem, withCustomers(problem).loads),
      tuned: (problem) => new TunedSisr(problem, withCustomers(problem).loads, settingFor(problem)),
    },
  },
];

export const BENCHMARK_NAMES: readonly BenchmarkName[] = BENCHMARKS.map(({ name }) => name);

const BY_NAME = new Map(BENCHMARKS.map((benchmark) => [benchmark.name.toLowerCase(), benchmark]));

/** The benchmark of that name, in any case. */
export function findBenchmark(name: string): Benchmark | undefined {
  return BY_NAME.get(name.toLowerCase());
}

/** What a benchmark's row says. A result file may name one that has no row. */
export function traitsOf(name: string): Partial<Benchmark> {
  return findBenchmark(name) ?? {};
}

/** A name that is not ours is taken for one of the paper's kind. */
export function groupOf(benchmark: string): BenchmarkGroup {
  return findBenchmark(benchmark)?.group ?? "paper";
}

export function benchmarksInGroup(group: BenchmarkGroup): Benchmark[] {
  return BENCHMARKS.filter((benchmark) => benchmark.group === group);
}

/** The name under which a benchmark's checksums are compared and looked up. */
export function answerName(benchmark: string): string {
  return findBenchmark(benchmark)?.sameAnswerAs ?? benchmark;
}

/** Their weights in an overall ratio. Two that have the same answer share the weight of one. */
export function benchmarkWeights(benchmarks: readonly string[]): number[] {
  const answers = benchmarks.map(answerName);
  return answers.map((answer) => 1 / answers.filter((other) => other === answer).length);
}

/** The benchmarks that have a kernel in `variant`. */
export function benchmarksOf(variant: KernelVariant): BenchmarkName[] {
  return BENCHMARKS.filter(({ kernels }) => kernels[variant]).map(({ name }) => name);
}
