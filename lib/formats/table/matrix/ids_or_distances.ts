// A square of numbers is a matrix, or else ids around one with a number in the corner.
import type { Context } from "../../hints.ts";
import { AmbiguityError } from "../../offers.ts";
import { hasWordsPastCorner, isNumbering } from "../rows.ts";
import type { MatrixArea } from "./area.ts";

/** Enough to judge by. */
const SAMPLE = 40;

/** Chooses between the whole square, and the same with its first row and column as labels. */
export function chooseIdsOrDistances(
  whole: MatrixArea,
  inner: MatrixArea,
  { note }: Context,
): MatrixArea {
  const header = inner.header!;
  const ids = inner.rows.map(({ values }) => values[inner.labels - 1]);
  const areIds = inner.isMatched && ids.every(Number.isInteger) && new Set(ids).size === ids.length;
  if (inner.isMatched && inner.hasDiagonal && hasWordsPastCorner(header)) return inner;
  const corner = header.values[0], own = inner.rows[0].values[inner.first + inner.order[0]] ?? NaN;
  if (!Object.is(corner, own)) {
    const isNumbered = isNumbering(ids) && isNumbering(header.values.subarray(1, ids.length + 1));
    const hasIdsAround = (Number.isNaN(corner) && (header.texts[0] === "" || ids.every((id) =>
      !(id % 1)
    ))) ||
      (inner.hasDiagonal && (areIds || isNumbered) && (ids.length > 2 || !whole.hasDiagonal));
    return hasIdsAround ? inner : whole;
  }
  if (areIds && inner.hasDiagonal && !whole.hasDiagonal) return inner;
  if (!areIds || !inner.hasDiagonal || ids.length < 3) return whole;

  // Both have a diagonal, so ask how well the ids would do as distances from a first place.
  let pairs = 0, odd = 0, absurd = 0, fractions = 0, remote = 0, isSymmetric = true;
  const distance = (i: number, j: number): number =>
    inner.rows[i].values[inner.first + inner.order[j]];
  for (let i = 0; i < Math.min(ids.length, SAMPLE); i++) {
    for (let j = 0; j < i; j++, pairs++) {
      const apart = distance(i, j), least = Math.abs(ids[i] - ids[j]), most = ids[i] + ids[j];
      if (apart < least || apart > most) odd++;
      if (2 * apart < least || apart > 2 * most) absurd++;
      if (most > 40 * apart) remote++;
      if (!Number.isInteger(apart)) fractions++;
      isSymmetric &&= apart === distance(j, i);
    }
  }
  const isCounting = isNumbering(ids);
  const isAbsurd = 2 * absurd > pairs, isUnlike = 2 * fractions > pairs || !isSymmetric;
  const isRising = ids.length > 3 && ids.every((id, i) => i === 0 || id > ids[i - 1]);
  const isEven = isRising && ids.every((id, i) => id === ids[0] + i * (ids[1] - ids[0]));
  if (isCounting && (isAbsurd || isUnlike)) {
    note(
      `line ${header.line} and the first column are taken for ids. If they are distances, add --read-as no-labels`,
    );
    return inner;
  }
  if (isCounting && ids[0] === 1 && (odd === 0 || ids.length === 3)) return whole;
  const isDoubtful = isCounting || (ids.length > 3 && (absurd > 0.8 * pairs || remote === pairs)) ||
    (isRising && isUnlike) || (isEven && odd > 0);
  if (!isDoubtful) return whole;
  throw new AmbiguityError(`line ${header.line} and the first column`, {
    labels: "ids",
    "no-labels": "distances",
  });
}
