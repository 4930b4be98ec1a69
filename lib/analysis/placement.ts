// Where code lies in memory changes its speed. An interval allows for that only if the place varies.
import { type FullRatio, isDifferent } from "../statistics/ratio.ts";
import type { ResultSet } from "./result_set.ts";

/** The same C++ program, linked in other ways, differs from itself by about this much. */
export const PLACEMENT_PERCENT = 5;

export interface JudgedRatio extends FullRatio {
  /** Whether it shows a difference so small that a fixed placement could explain it. */
  readonly mayBePlacement?: true;
}

/** Those of some implementations whose code is not known to move between the launches of a set. */
export function fixedAmong(
  { stored: { terms }, builds }: ResultSet,
  names: readonly string[],
): string[] {
  return names.filter((name) =>
    !terms?.placed.includes(name) || builds.get(name)?.isPlacementFixed
  );
}

export function judgePlacement(ratio: FullRatio, isAnyFixed: boolean): JudgedRatio {
  const isSmall = Math.abs(Math.log(ratio.ratio)) < Math.log1p(PLACEMENT_PERCENT / 100);
  return isAnyFixed && isSmall && isDifferent(ratio) ? { ...ratio, mayBePlacement: true } : ratio;
}
