// The paper's studies. Variants are told from their names, so the paper's own results serve too.
import type { ResultRow } from "../results/rows.ts";
import { estimateRatio, type Ratio } from "../statistics/ratio.ts";
import { groupBy } from "../text/lists.ts";
import type { ResultSet } from "./result_set.ts";
import type { Setting } from "./steady.ts";
import type { Summary } from "./summary.ts";

/** One implementation against another, on one benchmark. */
export interface Contrast {
  readonly implementation: string;
  readonly reference: string;
  readonly benchmark: string;
  readonly ratio: Ratio;
}

export interface Study {
  /** Safe in a file name. */
  readonly id: string;
  readonly title: string;
  /** What a ratio in it means. */
  readonly measure: string;
  readonly contrasts: readonly Contrast[];
  /** Where its ratios are steady ones, and not cold. */
  readonly setting?: Setting;
}

type Pair = readonly [subject: ResultRow, reference: ResultRow];

const VARIANT = /-(nested|flat|square|static|shared)\b|@/;
const PREFERRED = ["cpp", "c++14", "ts", "pypy", "python"];

function familyOf({ language, implementation }: ResultRow): string {
  if (/^c\+\+/i.test(language)) return "C++";
  if (/^(java|type)script/i.test(language)) return "JavaScript";
  return /^python/i.test(language) ? "Python" : language || implementation;
}

/** The studies for which the set has data. */
export function findStudies({ set, baseline, steady }: Summary): Study[] {
  const rank = ({ implementation: name }: ResultRow): number =>
    name === baseline ? -1 : VARIANT.test(name) ? 99 : [...PREFERRED, name].indexOf(name);
  const all = [...set.implementations.values()].sort((a, b) => rank(a) - rank(b));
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
  const setting = set.stored.terms?.coldOnly.length ? undefined : steady?.main;
  const contrast = (pairs: Pair[], benchmarks: readonly string[] = set.benchmarks): Contrast[] =>
    benchmarks.flatMap((benchmark) =>
      pairs.flatMap(([{ implementation }, { implementation: reference }]) => {
        const ratio = setting
          ? set.steady.ratio(implementation, reference, [{ ...setting, benchmark }])
          : set.ratio(implementation, reference, [benchmark]);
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

  const studies: [id: string, title: string, measure: string, contrasts: Contrast[]][] = [
    ["languages", "Languages", "time relative to the reference", contrast(languages)],
    [
      "runtimes",
      "JavaScript runtimes",
      "time relative to the reference",
      contrast(againstFirst(runtimes)),
    ],
    [
      "python",
      "Python implementations",
      "time relative to the reference",
      contrast(againstFirst(inFamily("Python"))),
    ],
    ["matrix", "Flat against nested matrix", "nested time / flat time", contrast(layouts)],
    ["julia", "Julia: flat against square matrix", "square time / flat time", contrast(julia)],
    [
      "arrays",
      "Static against dynamic arrays",
      "static time / dynamic time",
      contrast(againstStem(/-static(-arrays)?/)),
    ],
    [
      "pointers",
      "Raw against smart pointers",
      "smart time / raw time",
      contrast(pointers, ["espprc"]),
    ],
    [
      "labels",
      "Labels by reference against by index",
      "index time / reference time",
      labelContrasts(set, plain),
    ],
    [
      "compilers",
      "Compilers and flags",
      "time relative to the reference",
      contrast(toolchains.flatMap(againstFirst)),
    ],
    ["tuned", "The tuned track", "tuned time / like-for-like time", contrast(tuned)],
    [
      "tuned-languages",
      "Languages on the tuned track",
      "time relative to the reference",
      contrast(
        againstFirst(
          tunedRows.toSorted((a, b) =>
            Number(familyOf(b) === "C++") - Number(familyOf(a) === "C++")
          ),
        ),
      ),
    ],
  ];
  return studies
    // The two kinds of label never share a launch, so only their cold passes compare.
    .map(([id, title, measure, contrasts]) => ({
      id,
      title,
      measure,
      contrasts,
      setting: id === "labels" ? undefined : setting,
    }))
    .filter(({ contrasts }) => contrasts.length > 0);
}

function labelContrasts(set: ResultSet, rows: readonly ResultRow[]): Contrast[] {
  return rows.flatMap(({ implementation }) => {
    const times = set.timesOf(implementation, "espprc-index");
    const ratio = estimateRatio([{ times, baseline: set.timesOf(implementation, "espprc") }]);
    const benchmark = "espprc-index / espprc";
    return ratio ? [{ implementation, reference: implementation, benchmark, ratio }] : [];
  });
}
