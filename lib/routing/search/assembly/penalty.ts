// What an arc with no road counts for. A moderate penalty lets the search pass through solutions
// that have such arcs, on its way to better ones that have none. No one value is moderate for every
// problem, so it rises while the current solution has such an arc, and falls while it has none.
import { current } from "./journal";
import { usualArc } from "./setting";

const STEP: f64 = 0.001;
/** In usual arcs. Past this, it would blur the lengths that it is added to. */
const HIGHEST: f64 = 1e6;

export let penalty: f64 = 0;

@inline
export function adjustPenalty(): void {
  const adjusted = penalty * (current().missingRoads > 0 ? 1 + STEP : 1 - STEP);
  penalty = max(usualArc, min(HIGHEST * usualArc, adjusted));
}
