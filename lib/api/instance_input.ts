// What an instance asks of routes, where one is given in place of a matrix.
import { InputError } from "../base/text/errors.ts";
import type { Instance } from "../problem/instance.ts";
import type { Metric } from "../problem/metric.ts";
import type { ConstraintOptions } from "./problem_input.ts";

export type InstanceTerms = Pick<Instance, "loads" | "windows" | "faults" | "constraints">;

/** A copy. It is empty for a plain matrix. */
export function termsOf(input: unknown): InstanceTerms {
  const { loads, windows, faults, constraints } = input as InstanceTerms;
  return structuredClone({ loads, windows, faults, constraints });
}

/** The options, and the instance's own constraints where they name none. */
export function withTerms<Options extends ConstraintOptions>(
  options: Options,
  { loads, windows, faults = {}, constraints = {} }: InstanceTerms,
): Options {
  const { maxDuration, service, vehicles, obstacle, isCapacityAssumed } = constraints;
  const cause = obstacle ?? (options.demands ? undefined : faults.loads) ??
    (options.windows ? undefined : faults.windows);
  if (cause !== undefined) {
    throw new InputError(`${cause}. To use the instance's matrix alone, pass its distances`);
  }
  if (isCapacityAssumed && options.capacity === undefined) {
    throw new InputError("the instance's file has demands, but no capacity. Give one as capacity");
  }
  const own = { ...loads, windows, maxDuration, vehicles, ...!options.windows && { service } };
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...own, ...Object.fromEntries(given) } as Options;
}

/** An instance's matrix has a large number where there is no road, and a problem has Infinity. */
export function withMissingRoads<Distances extends Metric>(
  metric: Distances,
  { constraints: { noRoad } = {} }: InstanceTerms,
): Distances {
  if (noRoad === undefined) return metric;
  const between = (from: number, to: number): number => {
    const distance = metric.between(from, to);
    return distance === noRoad ? Infinity : distance;
  };
  return { ...metric, between };
}
