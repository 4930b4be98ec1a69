// Where code lies in memory changes its speed. An interval allows for that only if the place varies.
import { type FullRatio, isDifferent } from "../../base/statistics/ratio.ts";
import type { ResultSet } from "./result_set.ts";

/** The same C++ program, linked in other ways, differs from itself by about this much. */
export const PLACEMENT_PERCENT = 5;

export interface JudgedRatio extends FullRatio {
  /** Whether it shows a difference so small that a fixed placement could explain it. */
  readonly mayBePlacement?: true;
}

/** Which of the named implementations are not known to move their code between launches. */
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
