// A solver's command: its placeholders, and the shell script that they are filled into.
import { editDistance } from "../../base/text/suggest.ts";

export const PLACEHOLDERS = ["instance", "solution", "folder", "seconds", "seed"] as const;
export type Placeholder = typeof PLACEHOLDERS[number];

/** What people write for a placeholder when they guess at its name. */
const GUESSES: Readonly<Record<Placeholder, RegExp>> = {
  instance: /^(in|input|file|problem|inst)$/,
  solution: /^(out|output|sol|routes)$/,
  folder: /^(dir|directory|outdir)$/,
  seconds: /^(time|limit|timeout|time_?limit|secs?)$/,
  seed: /^(rng|random)$/,
};
/** With a `$` in front, braces are the shell's own. */
const PLACEHOLDER = new RegExp(`(?<!\\$)\\{(${PLACEHOLDERS.join("|")})\\}`, "g");

/** Where a command leaves its routes. */
export function outletOf(command: string): "solution" | "folder" | "output" {
  return (["solution", "folder"] as const).find((name) => hasPlaceholder(command, name)) ??
    "output";
}

export function hasPlaceholder(command: string, name: Placeholder): boolean {
  return [...command.matchAll(PLACEHOLDER)].some(([, found]) => found === name);
}

/** The words in braces that are no placeholders but look like one. */
export function misspellings(command: string): { typed: string; meant: Placeholder }[] {
  return [...command.replace(PLACEHOLDER, "").matchAll(/(\$?)\{ ?([\w-]{2,20}) ?\}/g)]
    .flatMap(([typed, dollar, word]) => {
      const lower = word.toLowerCase();
      const meant = PLACEHOLDERS.find((name) =>
        dollar
          ? word === name
          : GUESSES[name].test(lower) || editDistance(lower, name) <= (lower.length > 3 ? 2 : 1)
      );
      return meant ? [{ typed, meant }] : [];
    });
}

/** The values must be plain words, which no shell would act on. */
export function fillIn(command: string, values: Readonly<Record<Placeholder, string>>): string {
  return command.replace(PLACEHOLDER, (_, name: Placeholder) => values[name]);
}
