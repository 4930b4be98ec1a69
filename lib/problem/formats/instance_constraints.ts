// What a file asks of routes that the benchmarks pass over, in the unit of an instance's matrix.
import { InputError } from "../../base/text/errors.ts";
import type { InstanceConstraints } from "../instance.ts";
import { listConstraints, WINDOWS } from "./constraints.ts";
import type { Terms } from "./customers.ts";
import { refuseCustomerAsDepot } from "./loads.ts";
import { scaledExactly, type Stated } from "./stated.ts";

/** Nothing, if the loads and windows say it all. */
export function instanceConstraints(
  stated: Stated,
  { constraints: asked, vehicles, isCapacityAssumed }: Terms,
  { factor, noRoad }: { factor: number; noRoad?: number },
): InstanceConstraints | undefined {
  const found = { vehicles, isCapacityAssumed, noRoad, ...readLimit(stated, asked, factor) };
  const present = Object.entries(found).filter(([, value]) => value !== undefined);
  return present.length > 0 ? Object.fromEntries(present) : undefined;
}

/** A fault here must not keep the file from the benchmarks, so it is only recorded. */
function readLimit(stated: Stated, asked: readonly string[], factor: number): InstanceConstraints {
  const unchecked = asked.filter((name) => name !== WINDOWS && name !== stated.limit?.name);
  if (unchecked.length > 0) {
    return { obstacle: `the instance has ${listConstraints(unchecked)}, which BROUTE cannot keep` };
  }
  try {
    refuseCustomerAsDepot(stated);
    const { maxDuration, service } = stated.limit?.read() ?? {};
    const scaled = (time: number): number => scaledExactly(time, factor);
    return {
      maxDuration: maxDuration && scaled(maxDuration),
      service: service && !asked.includes(WINDOWS) ? Float64Array.from(service, scaled) : undefined,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { obstacle: error.message };
  }
}
