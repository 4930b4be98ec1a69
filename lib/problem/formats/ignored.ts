// What is said of the parts of a file that are not used.
import { quote } from "../../base/text/errors.ts";
import { editDistance } from "../../base/text/suggest.ts";
import { BACKHAULS, DEPOTS, DURATION_LIMIT, PICKUPS, RELEASES, WINDOWS } from "../constraints.ts";

const MOST_LISTED = 12;

/** Without those that are false, and so not in the file. */
export function namesIn(parts: readonly (string | false | undefined)[] = []): string[] {
  return [...new Set(parts)].filter((part) => typeof part === "string");
}

/** One note that lists the parts, or none. */
export function ignoredNotes(parts: readonly string[]): string[] {
  if (parts.length === 0) return [];
  const more = parts.length - MOST_LISTED;
  return [
    `ignored: ${parts.slice(0, MOST_LISTED).join(", ")}${more > 0 ? `, and ${more} more` : ""}`,
  ];
}

const TELLING_NAMES: readonly (readonly [RegExp, string])[] = [
  [/back.?haul/i, BACKHAULS],
  [/pick.?up/i, PICKUPS],
  [
    /max.*(dur|dist|time|length)|(dur|dist|time|length).*(max|limit)|^(route.?)?duration$/i,
    DURATION_LIMIT,
  ],
  [/window/i, WINDOWS],
  [/^depots$/i, DEPOTS],
  [/^release/i, RELEASES],
  [
    /^(breaks?|skills?|setup(.?times?)?|depot.?capacity|vehicle.?(un)?load.?time)$/i,
    "a further constraint",
  ],
];

/**
 * What a key or a column that is not read asks for, where its name tells, or is nearly one of the
 * `known` ones. To pass over it could make routes feasible that are not.
 */
export function constraintCalled(name: string, known: readonly string[] = []): string | undefined {
  const typed = name.toLowerCase().slice(0, 100);
  const meant = known.find((one) =>
    editDistance(typed, one.toLowerCase()) <= (one.length > 7 ? 2 : 1)
  );
  if (meant) return `${quote(name)}, which is not read (did you mean ${quote(meant)}?)`;
  const meaning = TELLING_NAMES.find(([pattern]) => pattern.test(name))?.[1];
  return meaning && `${meaning} (${quote(name)})`;
}

/** Parts the keys that are not read into those that `constraintOf` has a name for, and the remarks. */
export function sortUnread(
  keys: Iterable<string>,
  constraintOf: (key: string) => string | undefined,
): { unsupported: string[]; ignored: string[] } {
  const unsupported: string[] = [], ignored: string[] = [];
  for (const key of keys) {
    const constraint = constraintOf(key);
    if (constraint) unsupported.push(constraint);
    else ignored.push(quote(key));
  }
  return { unsupported, ignored };
}
