/** A part of a route under time windows, as in docs/definitions.md. */
final class Segment {
  final long duration;
  final long warp;
  final long earliest;
  final long latest;

  Segment(long duration, long warp, long earliest, long latest) {
    this.duration = duration;
    this.warp = warp;
    this.earliest = earliest;
    this.latest = latest;
  }

  Segment join(long travel, Segment b) {
    long reach = duration - warp + travel;
    long wait = Math.max(0, b.earliest - reach - latest);
    long late = Math.max(0, earliest + reach - b.latest);
    return new Segment(
        duration + b.duration + travel + wait,
        warp + b.warp + late,
        Math.max(earliest, b.earliest - reach) - wait,
        Math.min(latest, b.latest - reach) + late);
  }
}
