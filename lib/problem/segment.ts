// A part of a route under time windows, after Vidal, Crainic, Gendreau and Prins (2013).

export interface Segment {
  readonly duration: number;
  /** How late it is in all. */
  readonly warp: number;
  /** Between these, a start gives the least duration and warp. */
  readonly earliest: number;
  readonly latest: number;
}

/** One segment and then another, over an arc of length `travel`. */
export function joinSegments(a: Segment, travel: number, b: Segment): Segment {
  const reach = a.duration - a.warp + travel;
  const wait = Math.max(0, b.earliest - reach - a.latest);
  const late = Math.max(0, a.earliest + reach - b.latest);
  return {
    duration: a.duration + b.duration + travel + wait,
    warp: a.warp + b.warp + late,
    earliest: Math.max(a.earliest, b.earliest - reach) - wait,
    latest: Math.min(a.latest, b.latest - reach) + late,
  };
}
