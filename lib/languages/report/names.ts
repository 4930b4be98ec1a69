// What people call an implementation: "TypeScript", where commands and files say "ts".
import { shorten } from "../../render/format.ts";
import { isTuned } from "../analysis/ranking.ts";
import type { ResultSet } from "../analysis/result_set.ts";
import type { ResultRow } from "../results/rows.ts";
import { findImplementation } from "../runners/implementations.ts";

/** Python's speed depends on what runs it, so that is always named. */
const PYTHON_RUNTIMES: ReadonlyMap<string, string> = new Map([
  ["python", "CPython"],
  ["pypy", "PyPy"],
  ["numba", "Numba"],
  ["numpy", "NumPy"],
  ["cython", "Cython"],
  ["python-cpp", "C++ core"],
  ["python-cpp-inner", "C++ inner loop"],
]);

/** A user's own code goes by the name that the user gave it. */
function builtInRow(implementation: string, set: ResultSet): ResultRow | undefined {
  const row = set.implementations.get(implementation);
  return row?.language && (row.track === "like-for-like" || isTuned(row)) ? row : undefined;
}

function isAloneInLanguage({ language, track }: ResultRow, set: ResultSet): boolean {
  return [...set.implementations.values()]
    .filter((row) => row.language === language && row.track === track).length === 1;
}

/** For a label: "TypeScript", "tuned C++", "Python (PyPy)", or "C++ (cpp-int64)" beside other C++. */
export function usualName(implementation: string, set: ResultSet): string {
  const row = builtInRow(implementation, set);
  if (!row) return implementation;
  const language = (isTuned(row) ? "tuned " : "") + row.language;
  const runtime = PYTHON_RUNTIMES.get(implementation);
  if (runtime) return `${language} (${runtime})`;
  return isAloneInLanguage(row, set) ? language : `${language} (${implementation})`;
}

/** For a sentence, which keeps brackets for its figures: "Python with PyPy", or "cpp-int64". */
export function spokenName(implementation: string, set: ResultSet): string {
  const row = builtInRow(implementation, set), runtime = PYTHON_RUNTIMES.get(implementation);
  if (row && runtime) {
    return runtime === "CPython" ? runtime : `Python with ${runtime.replace(/^C\+\+/, "a $&")}`;
  }
  if (!row) return implementation;
  const others = [...set.implementations.values()].filter((one) => one !== row);
  const hasOtherLanguage = others.some((one) =>
    builtInRow(one.implementation, set) && one.language !== row.language
  );
  // Beside its own variants, or a user's copy of it, "C++" would not say which is meant.
  if (!hasOtherLanguage && others.some((one) => isTuned(one) === isTuned(row))) {
    return implementation;
  }
  if (isAloneInLanguage(row, set)) return usualName(implementation, set);
  return findImplementation(implementation)?.isMain && !isTuned(row) &&
      !implementation.includes("@")
    ? row.language
    : implementation;
}

/** An implementation's name, with its track unless that is like-for-like. */
export function withTrack(
  { implementation, track }: { implementation: string; track: string },
): string {
  return track === "like-for-like"
    ? shorten(implementation)
    : `${shorten(implementation, 26)} [${shorten(track, 16)}]`;
}
