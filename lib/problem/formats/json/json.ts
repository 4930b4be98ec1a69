// The JSON of OSRM, openrouteservice, Valhalla, VROOM and OR-Tools, and bare arrays of rows.
import { InputError, NotAnInstanceError, quote } from "../../../base/text/errors.ts";
import { type JsonListener, scanJson } from "../../../base/text/json_tokens.ts";
import { distinct } from "../../../base/text/lists.ts";
import type { Source } from "../../../base/text/source.ts";
import type { Line } from "../../../base/text/text.ts";
import { MAX_DISTANCE } from "../../limits.ts";
import { ROUNDED_EUCLIDEAN_RULE } from "../distance_rules.ts";
import type { Geometry, Matrix } from "../geometry.ts";
import type { Context, Hints, Measure } from "../hints.ts";
import { AdviceError, AmbiguityError, type Readings } from "../offers.ts";
import type { StatedRoads } from "../stated.ts";
import { FieldCollector } from "./fields.ts";
import { isMatrixKey, MatrixFinder } from "./matrix_finder.ts";
import { isOrToolsKey, readOrTools } from "./or_tools.ts";
import { readVroom } from "./vroom.ts";
import { itemsOf, looksLikeVroom, VROOM_KEYS } from "./vroom_items.ts";
import { distanceMeasureOf, paysByDistance, profileOf } from "./vroom_vehicles.ts";

/** What routing services put around a matrix, which says nothing more about the problem. */
const HARMLESS_KEY =
  /^(matrices|code|id|name|comment|sources|destinations|targets|locations|units|algorithm|metadata|info|data_version)$/;

export function looksLikeJson(head: readonly Line[]): boolean {
  return /^(\{\s*["}]|\[\s*[[{"\]])/.test(
    head.slice(0, 2).map(({ text }) => text.slice(0, 99)).join(""),
  );
}

export function readJson(source: Source, context: Context): Geometry {
  const { hints, note, mostPoints } = context;
  const others = new FieldCollector((key) => VROOM_KEYS.includes(key) || isOrToolsKey(key));
  const scan = (
    wanted: Hints,
    listener: JsonListener = new FieldCollector(() => false),
  ): MatrixFinder => scanFor(source, new MatrixFinder(wanted, listener, mostPoints));
  let finder = scan(hints, others);
  const vehicles = itemsOf(others.fields, "vehicles"), { profiles, measures } = finder;
  const wantedProfiles = hints.profile !== undefined || profiles.size === 0
    ? [hints.profile]
    : distinct(vehicles.map(profileOf));
  if (profiles.size > 1 && hints.profile === undefined) {
    // Only the whole file shows which matrix its vehicles use.
    if (!profiles.has(wantedProfiles[0]!)) throw profileQuestion(profiles, wantedProfiles[0]);
    finder.rows.length = 0;
    finder = scan({ ...hints, profile: wantedProfiles[0] });
  }
  const { name, rows, measure } = withMatrix(finder);
  if (
    name === "" && rows.length > 2 && !finder.fault &&
    rows.every((row) => row.length === 2 && row.every(Number.isFinite))
  ) {
    return { points: rows.map(([x, y]) => [x, y, 0]), nativeRule: ROUNDED_EUCLIDEAN_RULE };
  }
  checkMatrix(finder);

  const isVroom = looksLikeVroom(others.fields), n = rows.length;
  const keys = [...others.keys].filter((key) => !isMatrixKey(key) && !HARMLESS_KEY.test(key));
  const routeMeasure = (): Measure | undefined =>
    hints.measure ?? (isVroom && measure ? distanceMeasureOf(vehicles, measures) : measure);
  const paysForBoth = (): boolean =>
    !hints.measure && routeMeasure() === "distances" && measures.has("durations");
  const { depotRank, stated } = isVroom
    ? readVroom(others.fields, n, paysForBoth)
    : readOrTools(others.fields, keys, n);
  if (depotRank > 0) note(`the depot has the index ${depotRank}, and becomes vertex 0`);
  const matrixIn = (one: MatrixFinder): Matrix => ({
    rows: one.rows,
    placeOf: (row, column) => one.placeOf(row, column),
    matrixName: one.measure,
    depotRank,
  });

  const allKeys = [...keys, ...vehicles.flatMap(({ fields }) => [...fields.keys()])].join();
  const limitsTravel = /max_?travel_?time/i.test(allKeys);
  const needsDistances = /max_?(travel_?)?distance/i.test(allKeys) || vehicles.some(paysByDistance);
  const isTimed = Boolean(stated.windows) || limitsTravel,
    hasTimes = !hints.measure && measures.has("durations");
  const roads = (): StatedRoads[] => {
    const wanted = routeMeasure(),
      isKept = wanted === measure || (measure === "durations" && hasTimes);
    // A matrix may take 200 MB, so one that routes do not need is let go first.
    if (!isKept) rows.length = 0;
    const matrixOf = (profile: string | undefined, one: Measure | undefined): Matrix => {
      if (isKept && one === measure && profile === wantedProfiles[0]) return matrixIn(finder);
      const other = withMatrix(scan({ ...hints, profile, measure: one }));
      checkMatrix(other);
      if (other.rows.length === n) return matrixIn(other);
      throw new InputError(
        `${quote(other.name!)} has ${other.rows.length} rows, but ${quote(name!)} has ${n}`,
      );
    };
    return (wantedProfiles.length > 0 ? wantedProfiles : [undefined]).map((profile) => ({
      distances: matrixOf(profile, wanted),
      times: wanted !== "durations" && hasTimes && (isTimed || (isVroom && paysForBoth()))
        ? matrixOf(profile, "durations")
        : undefined,
    }));
  };
  const hasOwnRoads = wantedProfiles.length > 1 ||
    (!hints.measure && measures.size > 1 && (isVroom || isTimed));
  const lacksTimes = isTimed && measure && measure !== "durations";
  const unused = [...measures].filter((one) => one !== measure);
  const matrixNotes = [
    name &&
    `the matrix is ${quote(name)}${
      unused.length > 0 ? `, and not the ${unused.join(" or ")}` : ""
    }`,
    stated.windows && lacksTimes &&
    `warning: its time windows are used with the ${measure} as travel times${
      hasTimes || unused.includes("durations") ? ". --read-as durations takes those instead" : ""
    }`,
  ];
  const strayProfile = profiles.size > 0 && wantedProfiles.find((one) => !profiles.has(one!));
  const unsupported = [
    lacksTimes && !hasTimes && !hints.measure &&
    `${
      stated.windows ? "time windows" : "a limit on travel time"
    }, but no matrix of durations (--read-as ${measure} takes those for times)`,
    needsDistances && measure && !measures.has("distances") && !hints.measure &&
    `a limit or a cost by distance, but no matrix of distances (--read-as ${measure} takes those for distances)`,
    strayProfile && `vehicles of the profile ${quote(strayProfile)}, for which it has no matrix`,
    ...stated.unsupported ?? [],
  ];
  return {
    ...matrixIn(finder),
    notes: matrixNotes.filter((text): text is string => Boolean(text)),
    stated: { ...stated, unsupported, roads: hasOwnRoads && !strayProfile ? roads : undefined },
  };
}

function scanFor(source: Source, finder: MatrixFinder): MatrixFinder {
  try {
    scanJson(source.pieces(), finder);
  } catch (error) {
    // Damage is of no interest in a file that shows no matrix.
    if (!(error instanceof InputError) || finder.name || finder.rows.length > 0) throw error;
    finder.name = undefined;
  }
  return finder;
}

function profileQuestion(profiles: ReadonlySet<string>, wanted: string | undefined): InputError {
  const readings = [...profiles].slice(0, 9).map((
    one,
  ) => [`profile=${one}`, `that of ${quote(one)}`]);
  const subject = wanted === undefined
    ? "the matrix"
    : `it has no matrix for the profile ${quote(wanted)}, so the matrix`;
  return new AmbiguityError(subject, Object.fromEntries(readings));
}

/** Refuses a file in which the finder has found none. */
function withMatrix(finder: MatrixFinder): MatrixFinder {
  const { hints, measures, rows } = finder;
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
