// The search: ruin and recreate under simulated annealing, after Christiaens and Vanden Berghe (2020).
// It looks only near the ruin, so an iteration takes no longer in a larger problem.
import { accept, leastFaults } from "./best";
import { isHunting } from "./building";
import { mayOverload } from "./constraints/loads";
import { mend } from "./mending";
import { touched } from "./journal";
import { adjustPrices, loadPrice, usualArc } from "./prices";
import { below, halvings } from "./random";
import { centres } from "./records";
import { ruinAndRecreate } from "./ruin_and_recreate";
import { undoChanges } from "./settle";
import { placeOneUnassigned, unassigned } from "./unassigned";

export * from "./best";
export * from "./building";
export * from "./setup";
export { addSite, newSiteList } from "./constraints/sites";
export { newMatrix, useFormula } from "./distances";
export { limitRoutes } from "./fleet";
export { reseed } from "./random";

/** In usual arcs. */
const FIRST_TEMPERATURE: f64 = 2, LAST_TEMPERATURE: f64 = 0.03;
/** One customer may add no more excess than costs this many usual arcs. */
const TOLERATED_ARCS: f64 = 2;
/** At first a route may be overloaded this share of the time. The share is 0 from this progress on. */
const OVERLOADED_SHARE: f64 = 0.2, OVERLOAD_END: f64 = 0.85;
/**
 * The least price of an excess, as a multiple of the first price. From some progress on it rises, so
 * that a cooling ends feasible. Until any solution has been feasible, it is high enough to outweigh the cost.
 */
const LOW_FLOOR: f64 = 0.01,
  HIGH_FLOOR: f64 = 1000,
  RISE_START: f64 = 0.6,
  MENDING_FLOOR: f64 = 100;

let turn: i32 = 0;

/** From `first` to `last` by equal factors, as `progress` goes from 0 to 1. */
function between(first: f64, last: f64, progress: f64): f64 {
  return first * Math.pow(last / first, max(0, progress));
}

/** Gives whether the change is to be kept. Usual iterations go on beside the others, to keep the routes short. */
@inline
function change(temperature: f64): bool {
  if (unassigned.length > 0 && below(5) < 2) return placeOneUnassigned(leastFaults > 0);
  if (leastFaults > 0 && unassigned.length == 0 && below(5) > 0) return mend(temperature);
  turn = turn + 1 < centres.length ? turn + 1 : 0;
  const tolerated = mayOverload() && !isHunting ? TOLERATED_ARCS * usualArc / loadPrice : 0;
  return ruinAndRecreate(centres.at(turn), false, temperature * halvings(), tolerated);
}

/** `progress` goes from 0 to 1 during a cooling. */
export function iterate(count: i32, progress: f64): void {
  const temperature = usualArc * between(FIRST_TEMPERATURE, LAST_TEMPERATURE, progress);
  const share = OVERLOADED_SHARE * (leastFaults > 0 ? 1 : max(0, 1 - progress / OVERLOAD_END));
  const floor = leastFaults > 0
    ? MENDING_FLOOR
    : between(LOW_FLOOR, HIGH_FLOOR, (progress - RISE_START) / (1 - RISE_START));
  for (let i = 0; i < count; i++) {
    touched().length = 0;
    if (change(temperature)) accept();
    else undoChanges();
    adjustPrices(share, floor);
  }
}
