// Which instances the names, sizes and sample of `broute get` stand for.
import { InputError, quote } from "../../base/text/errors.ts";
import { total } from "../../base/text/lists.ts";
import { unknownName } from "../../base/text/suggest.ts";
import { entries } from "./catalogue.ts";
import { setCalled, SETS, type StandardSet } from "./sets.ts";

/** A whole set, or one instance of it. */
export interface Wish {
  readonly set: StandardSet;
  readonly instance?: string;
}

export interface Sized {
  readonly name: string;
  /** In customers. */
  readonly size: number;
}

export const isSameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** `typed` is a set, an instance, or SET/INSTANCE. */
export function wishFor(typed: string): Wish {
  const whole = setCalled(typed.replace(/\/$/, ""));
  if (whole) return { set: whole };
  const [, setName, name] = /^(?:([^/]+)\/)?(.*?)(?:\.(?:vrp|txt|tsp))?$/is.exec(typed)!;
  const known = [
    ...entries(),
    ...SETS.filter(({ unlisted }) => unlisted?.names.test(name)).map((set) => ({ set, name })),
  ];
  const fullName = (one: typeof known[number]): string => `${one.set.name}/${one.name}`;
  const found = known.filter((one) =>
    isSameName(one.name, name) && isSameName(one.set.name, setName ?? one.set.name)
  );
  if (found.length === 1) return { set: found[0].set, instance: found[0].name };
  if (found.length > 1) {
    throw new InputError(
      `Cannot get ${quote(typed)}: ${found.length} sets have an instance of that name. ` +
        `Ask for ${found.map(fullName).join(" or ")}`,
    );
  }
  const names = setName ? known.map(fullName) : [...SETS, ...known].map((one) => one.name);
  throw unknownName("set or instance", typed, names);
}

/** The number of customers of each of a set's instances, by name. */
export function sizesIn(set: StandardSet): Map<string, number> {
  return new Map(entries().filter((one) => one.set === set).map(({ name, size }) => [name, size]));
}

/**
 * Cuts the instances, in order of size, into `wanted` equal parts. From each it takes the one whose
 * classes have been taken least so far, and of several such the one nearest to the part's middle.
 */
export function sampleOf<T extends Sized>(
  all: readonly T[],
  wanted: number,
  classes?: RegExp,
): T[] {
  if (wanted >= all.length) return [...all];
  const sorted = all.toSorted((a, b) => a.size - b.size || (a.name < b.name ? -1 : 1));
  const classesOf = ({ name }: T): string[] =>
    classes?.exec(name)?.slice(1).map((text, group) => `${group} ${text}`) ?? [];
  const taken = new Map<string, number>();
  const timesTaken = (one: T): number => total(classesOf(one).map((name) => taken.get(name) ?? 0));
  return Array.from({ length: wanted }, (_, index) => {
    const [start, end] = [index, index + 1].map((i) => Math.floor(i * all.length / wanted));
    const [{ one }] = sorted.slice(start, end)
      .map((one, i) => ({
        one,
        times: timesTaken(one),
        offCentre: Math.abs(i - (end - start - 1) / 2),
      }))
      .sort((a, b) => a.times - b.times || a.offCentre - b.offCentre);
    for (const name of classesOf(one)) taken.set(name, (taken.get(name) ?? 0) + 1);
    return one;
  });
}
