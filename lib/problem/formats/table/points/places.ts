// What tables of points share, with a header or without.
import { InputError } from "../../../../base/text/errors.ts";
import { withDepotFirst } from "../../depot.ts";
import { GREAT_CIRCLE_RULE, ROUNDED_EUCLIDEAN_RULE } from "../../distance_rules.ts";
import type { Geometry } from "../../geometry.ts";
import { labelledNames } from "../../stated.ts";
import type { Axis } from "../column_names.ts";

const BOUNDS: Partial<Record<Axis, number>> = { latitude: 90, longitude: 360 };

export interface Place {
  /** In the order of the axes. */
  readonly at: readonly number[];
  /** Where the table has names. */
  readonly label?: string;
  readonly line: number;
}

export interface NamedPlace extends Place {
  /** One for each name in the header. */
  readonly texts: readonly string[];
}

/** `places` are in the order of the file. */
export function toGeometry(
  places: readonly Place[],
  axes: readonly Axis[],
  depotRank: number,
): Geometry {
  for (const { at, line } of places) {
    axes.forEach((axis, i) => {
      const bound = BOUNDS[axis] ?? Infinity;
      if (Math.abs(at[i]) <= bound) return;
      throw new InputError(
        `line ${line} has "${at[i]}" for ${axis}, expected degrees from -${bound} to ${bound}`,
      );
    });
  }
  return {
    points: withDepotFirst(places, depotRank).map(({ at: [x, y] }) => [x, y, 0]),
    nativeRule: axes[0] === "latitude" ? GREAT_CIRCLE_RULE : ROUNDED_EUCLIDEAN_RULE,
    depotRank,
    stated: labelledNames(depotRank, (rank) => places[rank].label),
  };
}
