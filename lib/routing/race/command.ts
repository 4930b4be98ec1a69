// A solver's command: its placeholders, and the shell script that they are filled into.
import { basename, dirname, join } from "node:path";
import { accessing } from "../../base/system/files.ts";
import { shellWord } from "../../base/system/programs.ts";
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
export type Outlet = "solution" | "folder" | "output";

export function outletOf(command: string): Outlet {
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
export function fillIn(command: string, values: Partial<Record<Placeholder, string>>): string {
  return command.replace(PLACEHOLDER, (typed, name: Placeholder) => values[name] ?? typed);
}

/**
 * The path itself, or else one through a link, so that no shell can take a part of it for code. Where
 * only the folder is awkward, the link is to that, and the file keeps its name and its neighbours.
 * `folder` is a free path for the link.
 */
export function plainPathTo(path: string, folder: string): string {
  if (shellWord(path) === path) return path;
  const name = basename(path);
  const plainName = name.replace(/[^\w.+-]/g, "_");
  accessing("write", folder, () => {
    if (shellWord(name) === name) return Deno.symlinkSync(dirname(path), folder);
    Deno.mkdirSync(folder);
    Deno.symlinkSync(path, join(folder, plainName));
  });
  return join(folder, shellWord(name) === name ? name : plainName);
}
