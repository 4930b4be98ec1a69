// The looks of a report, with the usual names of one set's languages as their labels.
import type { ResultSet } from "../../analysis/result_set.ts";
import { shorten } from "../format.ts";
import { usualName } from "../names.ts";
import { Looks } from "./looks.ts";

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
