// The names of what a file may ask of routes beyond one depot and one capacity. The benchmarks may
// pass over these, but a solver that did would solve another problem.
import { quote } from "../../base/text/errors.ts";

export const WINDOWS = "time windows";
export const DEPOTS = "several depots";
export const BACKHAULS = "backhauls";
export const MIXED_FLEET = "a mixed fleet";
export const DURATION_LIMIT = "a limit on a route's duration or length";
export const PICKUPS = "pickups and deliveries";
export const VEHICLE_COUNT = "the number of vehicles";

/** With semicolons, since some of the names hold an "and" or a comma. */
export function listConstraints(names: readonly string[]): string {
  return names.join("; ");
}

const TELLING_NAMES: readonly (readonly [RegExp, string])[] = [
  [/back.?haul/i, BACKHAULS],
  [/pick.?up/i, PICKUPS],
  [/max.*(dur|dist|time|length)|(dur|dist|time|length).*(max|limit)/i, DURATION_LIMIT],
  [/window/i, WINDOWS],
  [/^depots$/i, DEPOTS],
];

/** What a key or a column that is not read asks for, where its name tells. */
export function constraintCalled(name: string): string | undefined {
  const meaning = TELLING_NAMES.find(([pattern]) => pattern.test(name))?.[1];
  return meaning && `${meaning} (${quote(name)})`;
}
