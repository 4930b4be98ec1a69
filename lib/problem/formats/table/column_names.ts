// The names by which a header shows the columns of points or of edges.
import { InputError, quote } from "../../../base/text/errors.ts";
import type { Hints, Measure } from "../hints.ts";
import { AmbiguityError } from "../offers.ts";

export type Axis = "x" | "y" | "latitude" | "longitude";

/** The two coordinate columns: x and y, or latitude and longitude. */
export type PointColumns = readonly { readonly axis: Axis; readonly index: number }[];

export interface EdgeColumns {
  readonly from: number;
  readonly to: number;
  readonly value: number;
  /** The header, where there is one. */
  readonly names?: readonly string[];
}

/** Whole names, without their units and punctuation. */
const AXES: Readonly<Record<Axis, RegExp>> = {
  x: /^(x|xcoo?rd(inate)?s?|coo?rd(inate)?x|xpos|posx|easting)$/,
  y: /^(y|ycoo?rd(inate)?s?|coo?rd(inate)?y|ypos|posy|northing)$/,
  latitude: /^lat(itude)?(deg(rees)?)?$/,
  longitude: /^(lon|lng|long|longitude)(deg(rees)?)?$/,
};
/** One word within a name, as in `stop_lat`. */
const AXIS_WORDS: Readonly<Record<Axis, RegExp>> = {
  x: /^x$/,
  y: /^y$/,
  latitude: /^(lat|.*latitud[eo]?|latitudine|breitengrad)$/,
  longitude: /^(lon|lng|long|.*longitud[eo]?|longitudine|längengrad)$/,
};
const ID = "(id|node|name|stop|stopid|index|idx|city|location|place|vertex|point)?";
const FROM = new RegExp(`^${ID}(from|orig(in)?|source|src|start|tail|input|i|u|o|1|a)${ID}$`);
const TO = new RegExp(`^${ID}(to|dest(ination)?|target|dst|end|head|j|v|d|2|b)${ID}$`);
/** From the most wanted. */
const VALUES: readonly (readonly [Measure, RegExp])[] = [
  ["distances", /dist/],
  ["distances", /^(length|km|miles|met(er|re)s)/],
  ["costs", /cost|^(weight|value)/],
  ["durations", /dur|time|^(seconds|minutes)/],
];

const squeezed = (cell: string): string => cell.toLowerCase().replace(/\([^(]*\)|[^a-z\d]/g, "");
export const wordsOf = (cell: string): string[] =>
  cell.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().split(/[^\p{L}]+/u);

export function findPointColumns(
  cells: readonly string[],
  line: number,
  { content }: Hints,
): PointColumns | undefined {
  const names = cells.map(squeezed);
  // A matrix may have places called X and Y, but then its corner is blank and it has more places.
  if (cells[0] === "" && names.includes("z") && !content) return undefined;
  const pairsBy = (matches: (axis: Axis, index: number) => boolean): PointColumns[] => {
    const named = (axis: Axis): PointColumns =>
      cells.flatMap((_, index) => matches(axis, index) ? [{ axis, index }] : []);
    const [plane, globe] = [[named("x"), named("y")], [named("latitude"), named("longitude")]];
    return (content === "points" ? [plane] : content ? [globe] : [plane, globe])
      .filter((pair) => pair.every(({ length }) => length > 0)).map((pair) => pair.flat());
  };
  let pairs = pairsBy((axis, i) => AXES[axis].test(names[i]));
  if (pairs.length === 0) {
    const byWord = pairsBy((axis, i) =>
      wordsOf(cells[i]).some((word) => AXIS_WORDS[axis].test(word))
    );
    // The two names must differ in that word alone, or "Long Beach" would be a longitude.
    const stemOf = ({ axis, index }: PointColumns[0]): string =>
      wordsOf(cells[index]).filter((word) => !AXIS_WORDS[axis].test(word) && !/^[nsew]$/.test(word))
        .join("");
    pairs = byWord.map((columns) =>
      columns.filter((one) =>
        columns.some((other) => other.axis !== one.axis && stemOf(other) === stemOf(one))
      )
    ).filter(({ length }) => length > 0);
  }
  const listed = (columns: PointColumns): string =>
    columns.map(({ index }) => quote(cells[index])).join(" and ");
  if (pairs.length > 1) {
    throw new AmbiguityError(`the coordinates in line ${line}`, {
      points: listed(pairs[0]),
      "lat-lon": listed(pairs[1]),
    });
  }
  if (pairs[0]?.length > 2) {
    throw new InputError(
      `line ${line} has the coordinate columns ${listed(pairs[0])}: keep only one pair`,
    );
  }
  return pairs[0];
}

export function findEdgeColumns(
  cells: readonly string[],
  { measure }: Hints,
): EdgeColumns | undefined {
  const names = cells.map(squeezed);
  const [from, to] = [FROM, TO].map((pattern) => names.findIndex((name) => pattern.test(name)));
  if (from < 0 || to < 0 || cells.length > 20) return undefined;
  const others = [...names.keys()].filter((i) => i !== from && i !== to && names[i] !== "");
  const found = VALUES.flatMap(([kind, pattern]) =>
    others.filter((i) => pattern.test(names[i])).map((index) => ({ kind, index }))
  );
  const chosen = found.find(({ kind }) => kind === measure) ?? found[0];
  const value = chosen?.index ??
    (others.length === 1 && names[from] === "from" ? others[0] : undefined);
  if (value === undefined) return undefined;
  if (measure && chosen?.kind !== measure) {
    throw new InputError(`its edges have ${quote(cells[value])}, and no column of ${measure}`);
  }
  return { from, to, value, names: cells };
}

/** Whether a header has the names that a tool gives to columns without any: V1 and V2, say. */
export function isAutomatic(cells: readonly string[]): boolean {
  return cells.every((cell) => /^((v|x|var|col(umn)?|field)[ _]?)?\d+$/i.test(cell));
}
