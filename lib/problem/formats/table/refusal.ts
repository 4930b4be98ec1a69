// Says why a table is neither a matrix nor points.
import { InputError, NotAnInstanceError } from "../../../base/text/errors.ts";
import { describeReadings, Offer } from "../offers.ts";
import { type DataRows, UNKNOWN } from "./data_rows.ts";
import { cellError, checkWidth, usualWidth } from "./rows.ts";

/** A table that starts as a matrix does is a damaged one. Any other is of an unknown kind. */
export function explainRefusal({ header, rows, names }: DataRows): InputError {
  const width = usualWidth(rows), columns = width - names;
  const found = `lines ${rows[0].line} to ${
    rows.at(-1)!.line
  } hold ${rows.length} rows of ${columns} numbers`;
  const startsAsMatrix = (skipped: number, first: number): boolean =>
    rows.slice(skipped, skipped + 2).every(({ values }, i) => values[first + i] === 0);
  if (
    columns > 2 && rows.length > 1 &&
    [[0, names], [0, 1], [1, 1]].some(([skipped, first]) => startsAsMatrix(skipped, first))
  ) {
    rows.forEach((row) => checkWidth(row, width));
    return new InputError(`${found}, expected a square matrix or one triangle`);
  }
  const stray = rows.find(({ words }) => [...words.keys()].some((j) => j >= names));
  if (header && names > 0 && rows.some(({ texts }) => header.texts.includes(texts[names - 1]))) {
    if (stray) return cellError(stray, [...stray.words.keys()].find((j) => j >= names)!);
    return new InputError(`${found}, expected a square matrix or one triangle`);
  }
  if (header) {
    return new NotAnInstanceError(
      `${UNKNOWN}: line ${header.line} names no coordinates or edges, and the table is not a distance matrix`,
    );
  }
  if (stray || rows.length < 2) return new NotAnInstanceError(UNKNOWN);
  const readings = {
    points: "x and y first",
    "points,labels": "an id, x and y",
    ...columns === 3 && { edges: "from, to and a distance" },
  };
  return new Offer(columns > 2 ? readings : {}, (fitting) => {
    const offer = describeReadings(fitting);
    return new NotAnInstanceError(`${UNKNOWN}: ${found}${offer && `, which could be ${offer}`}`);
  });
}
