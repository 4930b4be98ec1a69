// The paper's studies. Variants are told from their names, so the paper's own results serve too.
import { isDifferentWork, type ResultRow } from "../results/rows.ts";
import { estimateRatio } from "../statistics/ratio.ts";
import { groupBy } from "../text/lists.ts";
import { type Comparison, mainRatio } from "./comparison.ts";
import { fixedAmong, type JudgedRatio, judgePlacement } from "./placement.ts";
import type { ResultSet } from "./result_set.ts";
import type { Summary } from "./summary.ts";

/** One implementation against another, on one benchmark. */
export interface Contrast {
  readonly implementation: string;
  readonly reference: string;
  readonly benchmark: string;
  readonly ratio: JudgedRatio;
}

export interface Study {
  /** Safe in a file name. */
  readonly id: string;
  readonly title: string;
  /** What a ratio in it means. */
  readonly measure: string;
  readonly contrasts: readonly Contrast[];
  /** The one whose main settings its ratios are in. */
  readonly comparison: Comparison;
}

/** The title of each, and what a ratio in it means. */
const STUDIES = {
  "languages": ["Languages"],
  "runtimes": ["JavaScript runtimes"],
  "python": ["Python implementations"],
  "matrix": ["Flat against nested matrix", "nested time / flat time"],
  "julia": ["Julia: flat against square matrix", "square time / flat time"],
  "arrays": ["Static against dynamic arrays", "static time / dynamic time"],
  "pointers": ["Raw against smart pointers", "smart time / raw time"],
  "labels": ["Labels by reference against by index", "index time / reference time"],
  "compilers": ["Compilers and flags"],
  "tuned": ["The tuned track", "tuned time / like-for-like time"],
  "tuned-languages": ["Languages on the tuned track"],
};

type Pair = readonly [subject: ResultRow, reference: ResultRow];

const VARIANT = /-(nested|flat|square|static|shared)\b|@/;
const PREFERRED = ["cpp", "c++14", "ts", "pypy", "python"];

function familyOf({ language, implementation }: ResultRow): string {
  if (/^c\+\+/i.test(language)) return "C++";
  if (/^(java|type)script/i.test(language)) return "JavaScript";
  return /^python/i.test(language) ? "Python" : language || implementation;
}

/** The studies for which the set has data. */
export function findStudies({ set, baseline, cold, leading }: Summary): Study[] {
  const rank = ({ implementation: name }: ResultRow): number =>
    name === baseline ? -1 : VARIANT.test(name) ? 99 : [...PREFERRED, name].indexOf(name);
  const all = [...set.implementations.values()].filter((row) => !isDifferentWork(row))
    .sort((a, b) => rank(a) - rank(b));
  const plain = all.filter(({ track }) => track !== "tuned");
  const named = (name: string): ResultRow | undefined =>
    plain.find((row) => row.implementation === name);
  const againstFirst = ([first, ...others]: ResultRow[]): Pair[] =>
    others.map((row) => [row, first]);
  const inFamily = (family: string): ResultRow[] => plain.filter((row) => familyOf(row) === family);
  const againstStem = (suffix: RegExp): Pair[] =>
    plain.flatMap((row) => {
      const stem = named(row.implementation.replace(suffix, ""));
      return stem && stem !== row ? [[row, stem]] : [];
    });

  // Steady figures lead, unless that would drop an implementation that has cold ones alone.
  const comparison = set.stored.terms?.coldOnly.length ? cold : leading;
  const contrast = (pairs: Pair[], benchmarks: readonly string[] = set.benchmarks): Contrast[] =>
    benchmarks.flatMap((benchmark) =>
      pairs.flatMap(([{ implementation }, { implementation: reference }]) => {
        const ratio = mainRatio(comparison, [implementation, reference], [benchmark]);
        return ratio ? [{ implementation, reference, benchmark, ratio }] : [];
      })
    );

  const languages = againstFirst([...groupBy(plain, familyOf).values()].map(([main]) => main));
  const runtimes = inFamily("JavaScript").filter((row) =>
    !/-(nested|static)\b/.test(row.implementation)
  );
  const matrices = againstStem(/-(nested|flat|square)(-matrix)?/)
    .map(([variant, stem]): Pair =>
      variant.implementation.includes("-flat") ? [stem, variant] : [variant, stem]
    );
  // Julia's other layout is its own two-dimensional array, and not an array of rows.
  const julia = matrices.filter(([row]) => /^julia/.test(row.implementation));
  const layouts = matrices.filter((pair) => !julia.includes(pair));
  const [smart, raw] = [named("c++14"), named("c++98")];
  const pointers = [...againstStem(/-shared/), ...smart && raw ? [[smart, raw] as const] : []];
  const toolchains = [...groupBy(plain, (row) => row.implementation.split("@")[0]).values()];
  const tunedRows = all.filter((row) => row.track === "tuned");
  const tuned = tunedRows.flatMap((row): Pair[] => {
    const reference = named(row.implementation.replace(/-tuned\b/, "")) ?? plain[0];
    return reference ? [[row, reference]] : [];
  });

  const cppFirst = tunedRows.toSorted((a, b) =>
    Number(familyOf(b) === "C++") - Number(familyOf(a) === "C++")
  );

  const contrasts: Record<keyof typeof STUDIES, Contrast[]> = {
    "languages": contrast(languages),
    "runtimes": contrast(againstFirst(runtimes)),
    "python": contrast(againstFirst(inFamily("Python"))),
    "matrix": contrast(layouts),
    "julia": contrast(julia),
    "arrays": contrast(againstStem(/-static(-arrays)?/)),
    "pointers": contrast(pointers, ["espprc"]),
    "labels": labelContrasts(set, plain),
    "compilers": contrast(toolchains.flatMap(againstFirst)),
    "tuned": contrast(tuned),
    "tuned-languages": contrast(againstFirst(cppFirst)),
  };
  return Object.entries(contrasts).filter(([, own]) => own.length > 0).map(([id, contrasts]) => {
    const [title, measure = "time relative to the reference"] = STUDIES[id as keyof typeof STUDIES];
    // The two kinds of label never share a launch, so only their cold passes compare.
    return { id, title, measure, contrasts, comparison: id === "labels" ? cold : comparison };
  });
}

function labelContrasts(set: ResultSet, rows: readonly ResultRow[]): Contrast[] {
  return rows.flatMap(({ implementation }) => {
    const times = set.cold.timesOf(implementation, "espprc-index");
    const ratio = estimateRatio([{ times, baseline: set.cold.timesOf(implementation, "espprc") }]);
    const benchmark = "espprc-index / espprc";
    if (!ratio) return [];
    const judged = judgePlacement(ratio, fixedAmong(set, [implementation]).length > 0);
    return [{ implementation, reference: implementation, benchmark, ratio: judged }];
  });
}
