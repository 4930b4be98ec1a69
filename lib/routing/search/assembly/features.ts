// What a problem has. A test for a feature is a constant by the time that the engine compiles it, so
// the code of a feature that the problem lacks is left out.

/** In the order of FEATURES in lib/routing/search/features.ts, which explains them. */
export const enum Feature {
  Plane = 1 << 0,
  Matrix = 1 << 1,
  Symmetry = 1 << 2,
  MissingRoads = 1 << 3,
  OwnTimes = 1 << 4,
  OtherEnds = 1 << 5,
  Types = 1 << 6,
  Costs = 1 << 7,
  Windows = 1 << 8,
  Limits = 1 << 9,
  Duration = 1 << 10,
  Releases = 1 << 11,
  Pickups = 1 << 12,
  Kinds = 1 << 13,
  Backhauls = 1 << 14,
  Pairs = 1 << 15,
  Trips = 1 << 16,
  Sites = 1 << 17,
  Prizes = 1 << 18,
  Groups = 1 << 19,
  Audit = 1 << 20,
}

/**
 * No memory is this large. lib/routing/search/module.ts puts the features in place of each read of
 * it.
 */
const PLACEHOLDER: usize = 0x7ea70000;

/** Whether the problem has any of some features. */
@inline
export function has(features: Feature): bool {
  return (load<i32>(PLACEHOLDER) & features) != 0;
}

/** Whether one sum for each route does not tell what its vehicle has on board. */
@inline
export function hasLoadProfile(): bool {
  return has(Feature.Pickups | Feature.Kinds | Feature.Pairs | Feature.Trips);
}

/** Whether a change to a route needs a walk along all of it. That walk is its survey. */
@inline
export function isSurveyed(): bool {
  const walked = Feature.OwnTimes | Feature.Duration | Feature.Releases | Feature.Sites;
  return hasLoadProfile() || has(walked) || (has(Feature.Windows) && has(Feature.Types));
}
