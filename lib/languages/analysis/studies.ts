// A study compares implementations that differ in one choice. Variants are told from their names,
// so the paper's own results serve too.
import { estimateRatio, type Times } from "../../base/statistics/ratio.ts";
import { distinct } from "../../base/text/lists.ts";
import { instanceKey, isDifferentWork, type ResultRow } from "../results/rows.ts";
import { type Claim, makeClaim } from "./claims.ts";
import { type Comparison, hasOwnSize, mainRatio } from "./comparison.ts";
import { fixedAmong, type JudgedRatio, judgePlacement } from "./placement.ts";
import type { ResultSet } from "./result_set.ts";
import { STUDIES, type StudyId, type StudyWords } from "./study_words.ts";
import type { Summary } from "./summary.ts";

/** One implementation against another, on one benchmark. */
export interface Contrast extends Claim {
  /** With `n`, if there is one: "sisr, n = 1000". */
  readonly benchmark: string;
  /** Only for the whole solver, where it was run at several sizes. */
  readonly n?: number;
}

export interface Study extends StudyWords {
  /** Safe in a file name. */
  readonly id: StudyId;
  readonly contrasts: readonly Contrast[];
  /** The one whose main settings its ratios are in. */
  readonly comparison: Comparison;
}

type Pair = readonly [subject: ResultRow, reference: ResultRow];

/** Finds some words in a name, but not in the command that may follow its @. */
const suffix = (words: string): RegExp => new RegExp(`(?<!@.*)-(${words})`);
const ending = (words: string): RegExp => suffix(`(${words})(?=@|$)`);

const LAYOUT = suffix("(nested|flat|square|static|shared)\\b");
/** These say nothing of their language as people use it, even where they are its only entry. */
const CHOICE = ending("int64|double|linked|pgo|checked|unchecked");
const PREFERRED = ["cpp", "c++14", "ts", "pypy", "python"];

function familyOf({ language, implementation }: ResultRow): string {
  if (/^c\+\+/i.test(language)) return "C++";
  if (/^(java|type)script/i.test(language)) return "JavaScript";
  return /^python/i.test(language) ? "Python" : language || implementation;
}

/** Who is compared with whom in each study. */
function pairsOf(set: ResultSet, baseline: string): Record<StudyId, Pair[]> {
  const isVariant = (name: string): boolean => [LAYOUT, CHOICE, /@/].some((one) => one.test(name));
  const rank = ({ implementation: name }: ResultRow): number =>
    name === baseline ? -1 : isVariant(name) ? 99 : [...PREFERRED, name].indexOf(name);
  const all = [...set.implementations.values()].filter((row) => !isDifferentWork(row))
    .sort((a, b) => rank(a) - rank(b));
  const plain = all.filter(({ track }) => track !== "tuned");
  const named = (name: string): ResultRow | undefined =>
    plain.find((row) => row.implementation === name);
  const againstFirst = ([first, ...others]: ResultRow[]): Pair[] =>
    others.map((row) => [row, first]);
  const againstStem = (words: RegExp): Pair[] =>
    plain.flatMap((row) => {
      const stem = named(row.implementation.replace(words, ""));
      return stem && stem !== row ? [[row, stem]] : [];
    });
  const reversed = ([variant, stem]: Pair): Pair => [stem, variant];

  const matrices = againstStem(suffix("(nested|flat|square)(-matrix)?"));
  const arrays = againstStem(suffix("static(-arrays)?"));
  const usual = plain.filter((row) => !CHOICE.test(row.implementation));
  // A runtime's other layouts have their own studies.
  const runtimesOf = (family: string): ResultRow[] =>
    usual.filter((row) =>
      familyOf(row) === family && ![...matrices, ...arrays].some(([variant]) => variant === row)
    );
  const overFlat = matrices.map((pair) =>
    suffix("flat").test(pair[0].implementation) ? reversed(pair) : pair
  );
  // Julia's other layout is its own two-dimensional array, and not an array of rows.
  const julia = overFlat.filter(([row]) => /^julia/.test(row.implementation));
  const [smart, raw] = [named("c++14"), named("c++98")];
  const toolchains = [...Map.groupBy(plain, (row) => row.implementation.split("@")[0]).values()];
  const cpp = usual.find((row) => familyOf(row) === "C++" && row.track === "like-for-like");
  const tuned = all.filter((row) => row.track === "tuned");

  return {
    "languages": againstFirst([...Map.groupBy(usual, familyOf).values()].map(([main]) => main)),
    "runtimes": againstFirst(
      runtimesOf("JavaScript").filter((row) =>
        !suffix("(nested|static)\\b").test(row.implementation)
      ),
    ),
    "python": againstFirst(runtimesOf("Python")),
    "compiled-python": cpp ? runtimesOf("Python").map((row) => [row, cpp]) : [],
    "matrix": overFlat.filter((pair) => !julia.includes(pair)),
    "julia": julia,
    "arrays": arrays,
    "pointers": [...againstStem(suffix("shared")), ...smart && raw ? [[smart, raw] as const] : []],
    "labels": plain.map((row) => [row, row]),
    "numbers": againstStem(ending("int64|double")),
    "linked": againstStem(ending("linked")),
    "pgo": againstStem(ending("pgo")),
    "bounds": [
      ...againstStem(ending("unchecked")).map(reversed),
      ...againstStem(ending("checked")),
    ],
    "compilers": toolchains.flatMap(againstFirst),
    "tuned": tuned.flatMap((row): Pair[] => {
      const reference = named(row.implementation.replace(suffix("tuned\\b"), "")) ?? plain[0];
      return reference ? [[row, reference]] : [];
    }),
    "tuned-languages": againstFirst(
      tuned.toSorted((a, b) => Number(familyOf(b) === "C++") - Number(familyOf(a) === "C++")),
    ),
  };
}

/** The studies for which the set has data. */
export function findStudies({ set, baseline, cold, leading }: Summary): Study[] {
  // Steady figures lead, unless that would drop an implementation that has cold ones alone.
  const usual = set.stored.terms?.coldOnly.length ? cold : leading;
  const studies = Object.entries(pairsOf(set, baseline)) as [StudyId, Pair[]][];
  return studies.map(([id, pairs]): Study => {
    const words = { id, ...STUDIES[id] };
    // The two kinds of label never share a launch, so only their cold passes compare.
    if (id === "labels") {
      return { ...words, contrasts: labelContrasts(set, pairs), comparison: cold };
    }
    const contrasts = (id === "pointers" ? ["espprc"] : set.benchmarks)
      .flatMap((benchmark) => contrastsOn(benchmark, pairs, usual));
    return { ...words, contrasts, comparison: withSizesOf(contrasts, usual) };
  }).filter(({ contrasts }) => contrasts.length > 0);
}

/** The whole solver is given at each size, since a choice can weigh more once the matrix is large. */
function contrastsOn(
  benchmark: string,
  pairs: readonly Pair[],
  comparison: Comparison,
): Contrast[] {
  const sizes = hasOwnSize({ benchmarks: [benchmark] })
    ? sizesOf(benchmark, pairs, comparison.set)
    : [];
  return (sizes.length > 1 ? sizes : [undefined]).flatMap((n) =>
    pairs.flatMap(([{ implementation }, { implementation: reference }]) => {
      const names = [implementation, reference];
      const ratio = n === undefined
        ? mainRatio(comparison, names, [benchmark])
        : ratioAtSize(comparison, names, benchmark, n);
      const label = n === undefined ? benchmark : `${benchmark}, n = ${n}`;
      const claim = ratio &&
        makeClaim(comparison.set, names, { ratio, parts: [{ benchmark, ratio }] });
      return claim ? [{ ...claim, benchmark: label, n }] : [];
    })
  );
}

/** The processor model of the whole solver's main figures. Cold ones have none. */
function solverCpu({ main }: Comparison): string | undefined {
  return main.find(hasOwnSize)?.cpu;
}

function sizesOf(benchmark: string, pairs: readonly Pair[], set: ResultSet): number[] {
  const rows = pairs.flatMap(([{ implementation }]) => set.cold.rowsOf(implementation, benchmark));
  return distinct(rows.map(({ n }) => n)).sort((a, b) => a - b);
}

function ratioAtSize(
  comparison: Comparison,
  [subject, reference]: readonly string[],
  benchmark: string,
  n: number,
): JudgedRatio | undefined {
  const { set, estimator } = comparison;
  // The cold estimator would pool the sizes.
  const coldTimes = (name: string): Times => {
    const keys = set.cold.rowsOf(name, benchmark).filter((row) => row.n === n).map(instanceKey);
    return new Map([...set.cold.timesOf(name, benchmark)].filter(([key]) => keys.includes(key)));
  };
  const ratio = estimator.kind === "cold"
    ? estimateRatio([{ times: coldTimes(subject), baseline: coldTimes(reference) }])
    : estimator.ratio(subject, reference, [{ benchmark, n, cpu: solverCpu(comparison) }]);
  return ratio && judgePlacement(ratio, fixedAmong(set, [subject, reference]).length > 0);
}

/** The comparison, with every size that the contrasts have added to its main settings. */
function withSizesOf(contrasts: readonly Contrast[], comparison: Comparison): Comparison {
  const main = comparison.scopes.filter((scope) =>
    comparison.main.includes(scope) ||
    hasOwnSize(scope) && scope.n !== undefined && contrasts.some(({ n }) => n === scope.n)
  );
  return { ...comparison, main };
}

function labelContrasts(set: ResultSet, pairs: readonly Pair[]): Contrast[] {
  return pairs.flatMap(([{ implementation }]) => {
    const times = set.cold.timesOf(implementation, "espprc-index");
    const ratio = estimateRatio([{ times, baseline: set.cold.timesOf(implementation, "espprc") }]);
    const benchmark = "espprc-index / espprc";
    if (!ratio) return [];
    const judged = judgePlacement(ratio, fixedAmong(set, [implementation]).length > 0);
    const figures = { ratio: judged, parts: [{ benchmark, ratio: judged }] };
    return [{ ...makeClaim(set, [implementation, implementation], figures), benchmark }];
  });
}
