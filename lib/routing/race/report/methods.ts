// The paragraph on how a race was run, for a paper.
import { MOST_EXACT_PAIRS } from "../../../base/statistics/signed_rank.ts";
import { type Citation, citedName } from "../../../base/text/citation.ts";
import { distinct, greatest } from "../../../base/text/lists.ts";
import { count } from "../../../base/text/text.ts";
import { SETS, type StandardSet } from "../../../problem/sets/sets.ts";
import { countRange, listOf, rangeOfValues } from "../../../render/format.ts";
import { machineSentence } from "../../../render/method_files.ts";
import type { RaceSummary } from "../analysis/summary.ts";
import { customersOf, isOk } from "../results.ts";
import { limitInWords, referenceInWords, seedCounts } from "./labels.ts";
import { ignoresConstraints, qualifiers } from "./qualifiers.ts";

function setsOf({ instances }: RaceSummary): StandardSet[] {
  return SETS.filter(({ name }) => instances.some(({ set }) => set === name));
}

/** The works that the paragraph names for its instances. */
export function raceCitations(summary: RaceSummary): Citation[] {
  return distinct(setsOf(summary).flatMap(({ papers }) => papers));
}

function setSentences(summary: RaceSummary): string[] {
  const { instances } = summary;
  return setsOf(summary).map((set) => {
    const { length } = instances.filter((one) => one.set === set.name);
    const which = length < instances.length
      ? `Of the instances, ${length} ${length > 1 ? "are" : "is"}`
      : length > 1
      ? "The instances are"
      : "The instance is";
    return `${which} from the set ${set.name} of ${set.papers.map(citedName).join(" and ")}.`;
  });
}

function runSentences({ solvers, instances, heats, runs, machines }: RaceSummary): string[] {
  const seeds = heats.flatMap(seedCounts);
  const sizes = instances.flatMap((instance) => customersOf(instance) ?? []);
  const jobs = greatest(machines.map((machine) => machine.jobs));
  return [
    `We ran ${listOf(solvers, Infinity)} with BROUTE for Deno, a suite after Tricoire (2021), on ` +
    `${count(instances.length, "instance")}${
      sizes.length > 0 ? ` of ${rangeOfValues(sizes)} customers` : ""
    }, ` +
    `with ${countRange(seeds, "random seed")} on each.`,
    `A run had ${
      listOf(heats.map(({ limit }) => limitInWords(limit)), Infinity).replace(/ and /, " or ")
    } ` +
    `of wall time from the start of its process, and a grace of ${
      rangeOfValues(runs.map(({ grace }) => grace))
    } s before it would be sent SIGTERM, and a second later SIGKILL.`,
    ...solvers.length > 1 ? ["The solvers took turns in a shuffled order."] : [],
    runs.every(({ isPinned }) => isPinned)
      ? "Each run was kept on one processor core."
      : "The runs were not all kept on one processor core.",
    ...jobs > 1 ? [`Up to ${jobs} ran at a time.`] : [],
    machineSentence({ machines }),
  ];
}

function checkingSentences({ instances, design }: RaceSummary): string[] {
  if (design.judge) {
    return [
      "Our own checker judged each solution and gave its cost. Its time did not count against the solver.",
    ];
  }
  const rules = [...Map.groupBy(instances, ({ ruleWords }) => ruleWords)];
  const fleets = distinct(instances.flatMap(({ options }) => options.vehicles ?? []));
  const capacities = distinct(instances.flatMap(({ options }) => options.capacity ?? []));
  return [
    `BROUTE checked all routes against ${
      ignoresConstraints({ instances })
        ? "the customers and the capacity alone"
        : "the constraints of their instance"
    }, and added up their cost itself.`,
    ...capacities.length > 0 ? [`The capacity was set to ${capacities.join(" or ")}.`] : [],
    ...fleets.length > 0 ? [`The number of vehicles was set to ${fleets.join(" or ")}.`] : [],
    ...instances.some(({ vehicles }) => vehicles)
      ? ["Where a set's published results keep to a number of vehicles, no more were allowed."]
      : [],
    ...rules.map(([words, own]) =>
      `${
        rules.length > 1 ? `On ${count(own.length, "instance")}, distances` : "Distances"
      } are ${words}.`
    ),
  ];
}

function scoringSentences({ instances, runs, design }: RaceSummary): string[] {
  return [
    ...design.objective === "vehicles"
      ? [
        "Fewer routes won, and the cost only broke ties. There is a gap only between equal numbers of routes.",
      ]
      : [],
    `Gaps are to ${referenceInWords(instances)}, and an instance counts once in a mean.`,
    ...!runs.every(isOk)
      ? ["Means leave out failed runs, and a solver that has any is ranked after those with none."]
      : [],
    ...runs.some(({ improvements }) => improvements)
      ? [
        "Of the solutions that a solver printed as it went, the best feasible one within the limit counted, or the first after it if that was better. A run whose last solution was not feasible failed.",
        "The primal integral is that of the DIMACS challenge, in which a run starts at 1.1 times the best known cost.",
      ]
      : [],
  ];
}

function testSentences({ heats, baseline, design }: RaceSummary): string[] {
  const isByRoutes = design.objective === "vehicles", mean = isByRoutes ? "mean" : "mean gap";
  const claims = heats.flatMap(({ standings }) => standings.flatMap(({ claim }) => claim ?? []));
  const tests = claims.filter(({ p }) => p !== undefined).length;
  return [
    claims.length > 0 &&
    `Each solver was compared with ${baseline} on the instances that both solved.`,
    claims.some(({ interval }) => interval) &&
    `The 95% interval of a difference in ${mean} is Welch's, from the spread between seeds within each instance, so it speaks only of these instances.`,
    tests > 0 &&
    `Each p is from Wilcoxon's two-sided signed-rank test on the instances' ${mean}s, with zeros dropped. ` +
      `It is exact up to ${MOST_EXACT_PAIRS} instances, and from the normal approximation beyond.`,
    tests > 0 && isByRoutes &&
    "In it, any difference in the number of routes ranks above every difference in cost.",
    tests > 0 && claims.length > 1 &&
    `Holm's method corrected it for the ${claims.length} comparisons.`,
    claims.some(({ isTested }) => isTested) &&
    `A solver was called better only if p was below 0.05 and the ${mean} pointed the same way.`,
    claims.some(({ isTested, interval }) => interval && !isTested) &&
    `Where the instances were too few for a test, the interval decided${
      claims.length > 1
        ? `, widened by Bonferroni's method for the ${claims.length} comparisons`
        : ""
    }.`,
    claims.some(({ verdict }) => verdict === "late") &&
    "No solver was called better whose routes usually came later than both the limit and its rival's, by more than a tenth of the limit plus 0.5 s.",
  ].filter((sentence) => sentence !== false);
}

function qualifyingSentences({ heats }: RaceSummary): string[] {
  return heats.flatMap((heat) => {
    const own = qualifiers(heat);
    return heats.length > 1 && own.length > 0 ? [`With ${limitInWords(heat.limit)}:`, ...own] : own;
  });
}

export function raceMethods(summary: RaceSummary): string {
  return [
    runSentences,
    setSentences,
    checkingSentences,
    scoringSentences,
    testSentences,
    qualifyingSentences,
  ]
    .flatMap((part) => part(summary)).join(" ");
}
