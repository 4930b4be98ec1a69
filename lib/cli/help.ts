// The text of `broute --help`, and of each command's own.
import { VERSION } from "../base/system/self.ts";
import { greatest } from "../base/text/lists.ts";
import { Explainer } from "../base/text/terms.ts";
import { TERMS } from "../languages/report/glossary.ts";
import { WIDTH } from "../render/screen.ts";
import { toLines } from "../render/table.ts";
import type { Command } from "./arguments.ts";
import { COMMAND_GROUPS, COMMANDS } from "./command_table.ts";

const INDENT = "  ";
const NAME_WIDTH = greatest([...COMMANDS.keys()].map(({ length }) => length));

function indented(rows: string[][]): string {
  const table = { columns: [{ title: "" }, { title: "" }], rows };
  return toLines(table, WIDTH - INDENT.length).slice(1).map((line) => `${INDENT}${line}\n`).join(
    "",
  );
}

/** A help text ends with the meaning of the terms that it uses. */
function termsUsedIn(texts: readonly string[], terms: Command["terms"] = TERMS): string {
  const used = new Explainer(terms).newIn(texts.join("\n"));
  if (used.length === 0) return "";
  return `\nTerms:\n${indented(used.map(({ name, meaning }) => [name, meaning]))}`;
}

export async function generalHelp(): Promise<string> {
  const groups = await Promise.all(
    Object.entries(COMMAND_GROUPS).map(async ([question, loaders]) => {
      const commands = await Promise.all(Object.values(loaders).map((load) => load()));
      return `${question}\n${
        indented(commands.map(({ name, summary }) => [name.padEnd(NAME_WIDTH), summary]))
      }`;
    }),
  );
  return `BROUTE ${VERSION} checks, finds and compares vehicle routes, and times routing code in many languages.

Usage: broute COMMAND [options]

${groups.join("\n")}${termsUsedIn(groups)}
broute COMMAND --help shows a command's options and an example. broute --version shows the version.
Exit status: 0 fine, 1 a wrong checksum, a failed run or wrong routes, 2 bad usage or input.
`;
}

export function commandHelp(command: Command): string {
  const { name, summary, operands, details, flags, example } = command;
  const rows = Object.entries(flags).map((
    [flag, { value = "", help }],
  ) => [`--${flag} ${value}`, help]);
  const usage = ["broute", name, operands, "[options]"].filter((part) => part).join(" ");
  const opening = details ? `${summary}.\n${details}` : `${summary}.`;
  const terms = termsUsedIn([opening, ...rows.flat()], command.terms);
  return `${opening}\n\nUsage: ${usage}\n\n${indented(rows)}${terms}\nExample:\n  ${example}\n`;
}
