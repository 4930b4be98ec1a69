import { dirname, join } from "node:path";
import { unknownName } from "../lib/base/text/suggest.ts";

/** The checkout. */
export const ROOT: string = dirname(import.meta.dirname!);

/** A published file, whose licence keeps it out of the repository. */
export function published(name: string): string {
  return join(Deno.env.get("BROUTE_TEST_DATA") ?? join(ROOT, "../shared/data"), name);
}

/** Runs a program in the checkout and gives its standard output. A failure ends the script. */
export async function runTool(program: string, args: string[]): Promise<string> {
  const command = new Deno.Command(program, { args, cwd: ROOT, stderr: "inherit" });
  const { code, stdout } = await command.output();
  if (code !== 0) Deno.exit(code);
  return new TextDecoder().decode(stdout);
}

/** Runs the Deno that runs this script. */
export function runDeno(args: string[]): Promise<string> {
  return runTool(Deno.execPath(), args);
}

/** The keys that the script's arguments name, or all of them. An unknown one ends the script. */
export function namedIn(table: object, kind: string): string[] {
  const unknown = Deno.args.find((name) => !Object.hasOwn(table, name));
  if (unknown === undefined) return Deno.args.length > 0 ? Deno.args : Object.keys(table);
  console.error(unknownName(kind, unknown, Object.keys(table)).message);
  Deno.exit(2);
}
