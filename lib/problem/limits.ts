import { InputError, shownAs } from "../base/text/errors.ts";

export const MAX_VERTICES = 5_000;
/** Of a problem that is given by points, and so needs no matrix. */
export const MAX_POINTS = 100_000;
/** Of the vehicles that a file lists one by one. */
export const MAX_VEHICLES = 100_000;
export const MAX_SEEDS = 1_000_000;
/** Three distances still add up within a signed 32-bit integer, which the kernels rely on. */
export const MAX_DISTANCE = 500_000_000;
/** Of a demand or a time. Twice this for each vertex still adds up exactly in a 64-bit float. */
export const MAX_AMOUNT = 500_000_000_000;
export const MAX_FILE_BYTES = 256 * 2 ** 20;
export const FILE_LIMIT = "the limit of 256 MB a file";
/** As many tour entries as the largest file could hold. */
const MAX_TOUR_ENTRIES = MAX_FILE_BYTES / 2;

function shownCount(count: unknown, things: string): string {
  return typeof count === "number"
    ? `${count} ${things}`
    : shownAs(`the number of ${things}`, count);
}

/** Refuses a number of vertices outside the limits. */
export function checkVertexCount(n: number, most: number = MAX_VERTICES): void {
  if (Number.isInteger(n) && n >= 2 && n <= most) return;
  const advice = n > MAX_POINTS
    ? `. No command takes more than ${MAX_POINTS}`
    : n > most
    ? `. Only solve, verify and race take up to ${MAX_POINTS}, as coordinates and not as a matrix`
    : "";
  throw new InputError(`found ${shownCount(n, "vertices")}, expected 2 to ${most}${advice}`);
}

/** Refuses a number of seed tours outside the limits. */
export function checkSeedCount(seedCount: number, n: number): void {
  const most = Math.min(MAX_SEEDS, Math.floor(MAX_TOUR_ENTRIES / (n + 1)));
  if (!Number.isInteger(seedCount) || seedCount < 0 || seedCount > most) {
    throw new InputError(
      `found ${shownCount(seedCount, "seed tours")}, expected 0 to ${most} for ${n} vertices`,
    );
  }
}

/** Refuses a file size over the limit. */
export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) {
    const megabytes = Math.ceil(bytes / 2 ** 20);
    throw new InputError(`its size of ${megabytes} MB is over ${FILE_LIMIT}`);
  }
}

/** Whether `value` can be an entry of a distance matrix. */
export function isDistance(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= MAX_DISTANCE;
}

/** The error for an entry at `place` that is no distance. */
export function distanceError(place: string, value: number | string): InputError {
  const found = Number(value) < 0 ? `the negative distance ${value}` : `the distance ${value}`;
  return new InputError(`${place} has ${found}, expected a whole number from 0 to ${MAX_DISTANCE}`);
}
