// What a user can say about a file that could be read in two ways.
import { InputError } from "../../base/text/errors.ts";
import { unknownName } from "../../base/text/suggest.ts";

const GROUPS = {
  content: ["broute", "matrix", "points", "lat-lon", "lon-lat", "edges"],
  measure: ["distances", "durations", "costs"],
  header: ["header", "no-header"],
  labels: ["labels", "no-labels"],
  totals: ["totals", "no-totals"],
  symmetry: ["symmetric", "asymmetric"],
  decimals: ["decimal-point", "decimal-comma"],
} as const;
type Group = keyof typeof GROUPS;
/** What a matrix holds. */
export type Measure = typeof GROUPS.measure[number];
const PROFILE = "profile=";

export type Hints = { readonly [Key in Group]?: typeof GROUPS[Key][number] } & {
  /** Of a JSON file with several. */
  readonly profile?: string;
};

/** What every reader is given, besides the text. */
export interface Context {
  readonly hints: Hints;
  /** How many places a file of points may have. */
  readonly mostPoints: number;
  note(text: string): void;
}

export function parseHints(words: readonly string[]): Hints {
  const hints: Record<string, string> = {};
  for (const typed of words) {
    const isProfile = typed.startsWith(PROFILE);
    const word = isProfile ? typed.slice(PROFILE.length) : typed.toLowerCase();
    const group = isProfile
      ? "profile"
      : Object.entries(GROUPS).find(([, known]) => known.some((one) => one === word))?.[0];
    if (!group) {
      throw unknownName("--read-as", typed, [...Object.values(GROUPS).flat(), `${PROFILE}NAME`]);
    }
    if ((hints[group] ??= word) !== word) {
      throw new InputError(`Cannot read a file as both ${hints[group]} and ${word}`);
    }
  }
  return hints;
}
