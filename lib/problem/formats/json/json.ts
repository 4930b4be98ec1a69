// The JSON of OSRM, openrouteservice, Valhalla, VROOM and OR-Tools, and bare arrays of rows.
import { InputError, NotAnInstanceError, quote } from "../../../base/text/errors.ts";
import { scanJson } from "../../../base/text/json_tokens.ts";
import type { Source } from "../../../base/text/source.ts";
import type { Line } from "../../../base/text/text.ts";
import { MAX_DISTANCE } from "../../limits.ts";
import { ROUNDED_EUCLIDEAN_RULE } from "../distance_rules.ts";
import type { Geometry } from "../geometry.ts";
import { type Context, type Measure, mostPoints } from "../hints.ts";
import { AdviceError, AmbiguityError, type Readings } from "../offers.ts";
import { FieldCollector, type Fields } from "./fields.ts";
import { isMatrixKey, MatrixFinder } from "./matrix_finder.ts";
import { hasOrToolsWindows, isOrToolsKey, readOrTools } from "./or_tools.ts";
import {
  hasVroomWindows,
  looksLikeVroom,
  readVroom,
  VROOM_KEYS,
  type VroomReading,
} from "./vroom.ts";

/** What routing services put around a matrix, which says nothing more about the problem. */
const HARMLESS_KEY =
  /^(matrices|code|id|name|comment|sources|destinations|targets|locations|units|algorithm|metadata|info|data_version)$/;

export function looksLikeJson(head: readonly Line[]): boolean {
  return /^(\{\s*["}]|\[\s*[[{"\]])/.test(
    head.slice(0, 2).map(({ text }) => text.slice(0, 99)).join(""),
  );
}

export function readJson(source: Source, context: Context): Geometry {
  const { hints, note, isProblem } = context;
  const others = new FieldCollector((key) => VROOM_KEYS.includes(key) || isOrToolsKey(key));
  const finder = findMatrix(source, new MatrixFinder(hints, others, mostPoints(context)));
  const { name, rows, measure } = finder;
  if (
    name === "" && rows.length > 2 && !finder.fault &&
    rows.every((row) => row.length === 2 && row.every(Number.isFinite))
  ) {
    return { points: rows.map(([x, y]) => [x, y, 0]), nativeRule: ROUNDED_EUCLIDEAN_RULE };
  }
  const wanted = isProblem && !hints.measure && measureOfProblem(others.fields, finder.measures);
  if (wanted && wanted !== measure) {
    // Only the whole file shows which matrix it needs. The first is let go, to make room.
    rows.length = 0;
    return readJson(source, { ...context, hints: { ...hints, measure: wanted } });
  }
  checkMatrix(finder);
  const unused = [...finder.measures].filter((one) => one !== measure);
  if (name) {
    note(
      `the matrix is ${quote(name)}${
        unused.length > 0 ? `, and not the ${unused.join(" or ")}` : ""
      }`,
    );
  }

  const keys = [...others.keys].filter((key) => !isMatrixKey(key) && !HARMLESS_KEY.test(key));
  const { depotRank, stated, rowOfVertex }: VroomReading = looksLikeVroom(others.fields)
    ? readVroom(others.fields, rows.length, { isProblem })
    : readOrTools(others, keys, rows.length);
  const depotRow = rowOfVertex?.[0] ?? depotRank;
  if (depotRow > 0) note(`the depot has the index ${depotRow}, and becomes vertex 0`);
  const lacksTimes = stated.windows && measure && measure !== "durations";
  const isRefused = lacksTimes && isProblem && !hints.measure;
  if (lacksTimes && !isRefused) {
    const advice = unused.includes("durations") ? ". --read-as durations takes those instead" : "";
    note(`warning: its time windows are used with the ${measure} as travel times${advice}`);
  }
  const placeOf = (row: number, column: number): string => finder.placeOf(row, column);
  const constraints = [
    isRefused &&
    `time windows, but no matrix of durations (--read-as ${measure} takes those for times)`,
    ...stated.constraints ?? [],
  ];
  return {
    rows,
    placeOf,
    depotRank,
    rowOfVertex,
    stated: { ...stated, constraints },
    matrixName: measure,
  };
}

/** Windows need travel times. Without them, VROOM minimises its costs, or else its durations. */
function measureOfProblem(fields: Fields, present: ReadonlySet<Measure>): Measure | undefined {
  const isVroom = looksLikeVroom(fields);
  const hasWindows = isVroom ? hasVroomWindows(fields) : hasOrToolsWindows(fields);
  const wanted: Measure[] = hasWindows ? ["durations"] : isVroom ? ["costs", "durations"] : [];
  return wanted.find((measure) => present.has(measure));
}

function findMatrix(source: Source, finder: MatrixFinder): MatrixFinder {
  const { hints, profiles, measures, rows } = finder;
  try {
    scanJson(source.pieces(), finder);
  } catch (error) {
    // Damage is of no interest in a file that shows no matrix.
    if (!(error instanceof InputError) || finder.name || rows.length > 0) throw error;
    finder.name = undefined;
  }
  if (profiles.size > 1 && hints.profile === undefined) {
    const readings = [...profiles].slice(0, 9).map((
      one,
    ) => [`profile=${one}`, `that of ${quote(one)}`]);
    throw new AmbiguityError("the matrix", Object.fromEntries(readings));
  }
  if (finder.name !== undefined && rows.length > 0) return finder;
  const where = hints.profile === undefined ? "" : ` for the profile ${quote(hints.profile)}`;
  if (hints.measure && measures.size > 0) {
    throw new AdviceError(`it has no matrix of ${hints.measure}${where}`, otherMatrices(finder));
  }
  const wanted = hints.measure ? quote(hints.measure) : '"distances" or "durations"';
  throw new NotAnInstanceError(`it is JSON, with no matrix of ${wanted}${where}`);
}

function otherMatrices({ measures, measure }: MatrixFinder): Readings {
  const others = [...measures].filter((one) => one !== measure);
  return Object.fromEntries(others.map((one) => [one, `To take the ${one} instead`]));
}

/** Also sets the diagonal to 0. */
function checkMatrix(finder: MatrixFinder): void {
  const { rows, hints, fault } = finder, ownDistance = rows[0][0];
  if (fault) throw new AdviceError(fault, otherMatrices(finder));
  rows.forEach((row, i) => {
    if (row.length !== rows.length) {
      throw new AdviceError(
        `${
          finder.placeOf(i)
        } has ${row.length} entries, expected ${rows.length} in a square matrix`,
        otherMatrices(finder),
      );
    }
    const isOwn = [0, Infinity, ownDistance, NaN].includes(row[i]);
    if (!isOwn && hints.content !== "matrix") {
      throw new AdviceError(
        `${finder.placeOf(i, i)} has ${row[i]} from a place to itself, so sources and ` +
          "destinations seem to differ",
        { matrix: "If they do not" },
      );
    }
    row[i] = 0;
    for (let j = 0; j < row.length; j++) {
      if (row[j] >= 0) continue;
      const found = row[j] < 0 ? `the negative distance ${row[j]}` : "no value";
      throw new AdviceError(
        `${finder.placeOf(i, j)} has ${found}, expected 0 to ${MAX_DISTANCE}`,
        otherMatrices(finder),
      );
    }
  });
}
