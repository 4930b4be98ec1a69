// The JSON of OSRM, openrouteservice, Valhalla, VROOM and OR-Tools, and bare arrays of rows.
import { MAX_DISTANCE } from "../../instance/limits.ts";
import { InputError, NotAnInstanceError, quote } from "../../text/errors.ts";
import { scanJson } from "../../text/json_tokens.ts";
import type { Source } from "../../text/source.ts";
import type { Line } from "../../text/text.ts";
import { ROUNDED_EUCLIDEAN_RULE } from "../distance_rules.ts";
import type { Geometry } from "../geometry.ts";
import type { Context } from "../hints.ts";
import { AdviceError, AmbiguityError, type Readings } from "../offers.ts";
import { FieldCollector } from "./fields.ts";
import { isMatrixKey, MatrixFinder } from "./matrix_finder.ts";
import { isOrToolsKey, readOrTools } from "./or_tools.ts";
import { looksLikeVroom, readVroom, VROOM_KEYS } from "./vroom.ts";

/** What routing services put around a matrix, which says nothing more about the problem. */
const HARMLESS_KEY =
  /^(matrices|code|id|name|comment|sources|destinations|targets|locations|units|algorithm|metadata|info|data_version)$/;

export function looksLikeJson(head: readonly Line[]): boolean {
  return /^(\{\s*["}]|\[\s*[[{"\]])/.test(
    head.slice(0, 2).map(({ text }) => text.slice(0, 99)).join(""),
  );
}

export function readJson(source: Source, { hints, note }: Context): Geometry {
  const others = new FieldCollector((key) => VROOM_KEYS.includes(key) || isOrToolsKey(key));
  const finder = findMatrix(source, new MatrixFinder(hints, others));
  const { name, rows, measure } = finder;
  if (
    name === "" && rows.length > 2 && !finder.fault &&
    rows.every((row) => row.length === 2 && row.every(Number.isFinite))
  ) {
    return { points: rows.map(([x, y]) => [x, y, 0]), nativeRule: ROUNDED_EUCLIDEAN_RULE };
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
  const { depotRank, stated } = looksLikeVroom(others.fields)
    ? readVroom(others.fields, rows.length)
    : readOrTools(others, keys, rows.length);
  if (depotRank > 0) note(`the depot has the index ${depotRank}, and becomes vertex 0`);
  if (stated.windows && measure && measure !== "durations") {
    const advice = unused.includes("durations") ? ". --read-as durations takes those instead" : "";
    note(`warning: its time windows are used with the ${measure} as travel times${advice}`);
  }
  const placeOf = (row: number, column: number): string => finder.placeOf(row, column);
  return { rows, placeOf, depotRank, stated, matrixName: measure };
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
