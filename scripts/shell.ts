import { dirname } from "node:path";

/** The checkout. */
export const ROOT: string = dirname(import.meta.dirname!);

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
