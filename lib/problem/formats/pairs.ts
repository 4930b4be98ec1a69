// Pairs as Li and Lim write them: a pickup names its delivery, and a delivery its pickup.
import { InputError } from "../../base/text/errors.ts";
import type { StatedPair } from "./stated.ts";

/** A partner of 0 is none. A delivery's demand is that of its pickup, with a minus. */
export interface Task {
  readonly id: number;
  readonly demand: number;
  readonly pickup: number;
  readonly delivery: number;
  readonly line: number;
}

/** `tasks` are by vertex, and the first `depotCount` are of depots. */
export function pairsOf(tasks: readonly Task[], depotCount: number = 1): StatedPair[] {
  const vertexOf = new Map<number, number>();
  for (let v = depotCount; v < tasks.length; v++) vertexOf.set(tasks[v].id, v);
  return tasks.flatMap(({ id, demand, pickup, delivery, line }, vertex) => {
    if (vertex < depotCount || (pickup === 0 && delivery === 0 && demand >= 0)) return [];
    const other = vertexOf.get(pickup || delivery), partner = tasks[other ?? -1];
    if (
      (pickup && delivery) || other === vertex ||
      (pickup ? partner?.delivery : partner?.pickup) !== id
    ) {
      throw new InputError(
        `line ${line} has the pickup ${pickup} and the delivery ${delivery}, expected 0 and one task that names this one`,
      );
    }
    if (pickup) return [];
    if (demand >= 0 && partner.demand === -demand) {
      return [{ pickup: vertex, delivery: other!, isLoaded: true }];
    }
    throw new InputError(
      `line ${line} picks up ${demand}, but its delivery in line ${partner.line} has ${partner.demand}, expected ${-demand}`,
    );
  });
}
