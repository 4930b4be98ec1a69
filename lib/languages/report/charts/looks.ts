// The colour, dashes and mark of each implementation, which are the same in every report.
import { distinct } from "../../../base/text/lists.ts";
import { type Look, LOOK_COUNT, lookAt } from "../../../render/charts/looks.ts";
import { shorten } from "../../../render/format.ts";
import type { ResultSet } from "../../analysis/result_set.ts";
import { usualName, withTrack } from "../names.ts";

/** Each has the look of its place here, so a new one goes at the end. */
const BUILT_IN =
  `cpp ts rust java go csharp pypy julia python cpp-tuned ts-tuned ts-node ts-bun numba numpy
  cpp-nested cpp-static cpp-shared ts-nested ts-static java-nested java-static julia-square pypy-nested python-flat
  rust-unchecked julia-checked cpp-int64 cpp-double cpp-linked cpp-pgo cython python-cpp python-cpp-inner`
    .split(/\s+/);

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

/** With the usual names of one set's languages as their labels. */
export class NamedLooks extends Looks {
  readonly #sets: readonly ResultSet[];

  /** With several `named` sets, the first that has an implementation names it. */
  constructor(all: readonly ResultSet[], named: readonly ResultSet[]) {
    super(all);
    this.#sets = named;
  }

  override label(implementation: string): string {
    const nameIn = (name: string): string => {
      const set = this.#sets.find(({ implementations }) => implementations.has(name));
      return set ? usualName(name, set) : name;
    };
    const name = nameIn(implementation);
    if (name === implementation) return super.label(implementation);
    // Each of two sets may have a C++ of its own, which is "C++" in both.
    const isShared = this.#sets.flatMap(({ implementations }) => [...implementations.keys()])
      .some((other) => other !== implementation && nameIn(other) === name);
    return shorten(isShared ? `${name} (${implementation})` : name);
  }
}
