import { InputError, quote } from "./errors.ts";

/** How many letters must be added, dropped or changed to make `b` of `a`. */
export function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j] + 1, previous[j + 1] + 1, previous[j] + Number(a[i] !== b[j])));
    }
    previous = row;
  }
  return previous[b.length];
}

/** The error for a name that is not among the `valid` ones, with the nearest that is. */
export function unknownName(kind: string, name: string, valid: readonly string[]): InputError {
  const typed = name.toLowerCase().slice(0, 100);
  const remoteness = (candidate: string): number =>
    candidate.toLowerCase().startsWith(typed) ? 0.5 : editDistance(typed, candidate.toLowerCase());
  const [nearest] = valid.toSorted((a, b) => remoteness(a) - remoteness(b));
  const advice = nearest === undefined ? "" : `: did you mean ${quote(nearest)}?`;
  const choices = valid.length > 1 && valid.length <= 12
    ? ` The choices are ${valid.join(", ")}.`
    : "";
  return new InputError(`Unknown ${kind} ${quote(name)}${advice}${choices}`);
}

/** Refuses an option that would otherwise be passed over in silence, such as a misspelt one. */
export function checkOptionNames<Options extends object>(
  options: Options | undefined,
  names: readonly (keyof Options & string)[],
): void {
  const stray = Object.keys(options ?? {}).find((key) => !names.some((name) => name === key));
  if (stray !== undefined) throw unknownName("option", stray, names);
}
