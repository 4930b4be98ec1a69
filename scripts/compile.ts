// Builds a native executable with `deno compile`, which downloads its runtime on first use.
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { ROOT, runDeno } from "./shell.ts";

const { values: { out, target } } = parseArgs({
  options: { out: { type: "string", default: "dist/broute" }, target: { type: "string" } },
});
await runDeno([
  // A cache of compiled code, which runs would share in a temporary folder, could change cold times.
  ...[
    "compile",
    "--allow-all",
    "--no-code-cache",
    "--exclude-unused-npm",
    "--output",
    resolve(ROOT, out),
  ],
  ...target ? ["--target", target] : [],
  "cli.ts",
]);
