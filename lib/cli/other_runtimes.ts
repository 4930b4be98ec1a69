// The library runs on Node and Bun, but the command line does not.
import { existsSync, realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";

const { process } = globalThis;

/** Node 20 has no `import.meta.main`. */
export function isNodeMain(url: string): boolean {
  const script = process.argv[1];
  return url.startsWith("file:") && existsSync(script ?? "") &&
    realpathSync(script) === fileURLToPath(url);
}

export function pointToDeno(): void {
  console.error(
    "The command line needs Deno. Run `npx broute` where the package is installed, or " +
      "`npx -y deno@2.9.6 run -A` with this file. On this runtime, it can be imported as a library.",
  );
  process.exitCode = 2;
}
