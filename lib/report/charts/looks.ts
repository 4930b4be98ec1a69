// The colour, dashes and mark of each implementation, which are the same in every report.
import type { ResultSet } from "../../analysis/result_set.ts";
import { distinct } from "../../text/lists.ts";
import { withTrack } from "../format.ts";

/** From the palettes of Okabe and Ito, and of Tol: the colours that show on both white and black. */
const COLOURS = [
  ...["#0072b2", "#d55e00", "#009e73", "#e69f00", "#cc79a7", "#56b4e9"],
  ...["#999933", "#aa4499", "#888888", "#44aa99", "#cc6677", "#117733"],
];
// These have coprime lengths, so that no two of the first 56 looks are alike in black and white.
const DASHES = [[], [7, 3], [2, 2], [9, 3, 2, 3], [4, 4], [12, 3], [2, 5]];
const SHAPES = [
  "circle",
  "square",
  "triangle-up",
  "diamond",
  "cross",
  "triangle-down",
  "triangle-left",
  "triangle-right",
];
const LOOK_COUNT = DASHES.length * SHAPES.length;

/** Each has the look of its place here, so a new one goes at the end. */
const BUILT_IN =
  `cpp ts rust java go csharp pypy julia python cpp-tuned ts-tuned ts-node ts-bun numba numpy
  cpp-nested cpp-static cpp-shared ts-nested ts-static java-nested java-static julia-square pypy-nested python-flat
  rust-unchecked julia-checked cpp-int64 cpp-double cpp-linked cpp-pgo cython python-cpp python-cpp-inner`
    .split(/\s+/);

export interface Look {
  readonly colour: string;
  readonly dash: number[];
  readonly shape: string;
}

export function lookAt(place: number): Look {
  return {
    colour: COLOURS[place % COLOURS.length],
    dash: DASHES[place % DASHES.length],
    shape: SHAPES[place % SHAPES.length],
  };
}

export class Looks {
  readonly #places = new Map<string, number>(BUILT_IN.map((name, place) => [name, place]));
  readonly #tracks: Map<string, string>;

  constructor(sets: readonly ResultSet[]) {
    const rows = sets.flatMap((set) => [...set.implementations.values(), ...set.failures]);
    this.#tracks = new Map(rows.map((row) => [row.implementation, row.track]));
    const spare = LOOK_COUNT - BUILT_IN.length, taken = new Set<number>();
    // Any other has a place by its name, unless another in the same report has that place.
    for (
      const name of distinct(this.#tracks.keys()).filter((name) => !this.#places.has(name)).sort()
    ) {
      let place = [...name].reduce(
        (hash, letter) => (hash * 37 + letter.codePointAt(0)!) % spare,
        0,
      );
      while (taken.has(place) && taken.size < spare) place = (place + 1) % spare;
      taken.add(place);
      this.#places.set(name, BUILT_IN.length + place);
    }
  }

  of(name: string): Look {
    return lookAt(this.#places.get(name) ?? 0);
  }

  /** The name, with its track unless that is like-for-like. */
  label(name: string): string {
    return withTrack({ implementation: name, track: this.#tracks.get(name) ?? "" });
  }
}
