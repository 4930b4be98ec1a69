// Builds the npm tarball: what `deno pack` makes, with the `broute` command that it cannot add.
import { cpSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { scratchFolder } from "../lib/base/system/scratch.ts";
import { ROOT, runDeno, runTool } from "./shell.ts";

const { values } = parseArgs({ options: { out: { type: "string", default: "dist/broute.tgz" } } });
const out = resolve(ROOT, values.out), work = scratchFolder();
const [packed, content] = [join(work, "packed.tgz"), join(work, "package")];

// Without --quiet it names each module that has no public type, and so no .d.ts file.
await runDeno(["pack", "--quiet", "--allow-dirty", "--output", packed]);
await runTool("tar", ["-xzf", packed, "-C", work]);
cpSync(join(ROOT, "bin"), join(content, "bin"), { recursive: true });
const [{ bin, description }, manifest] = [ROOT, content].map((folder) =>
  JSON.parse(Deno.readTextFileSync(join(folder, "package.json")))
);
Deno.writeTextFileSync(
  join(content, "package.json"),
  JSON.stringify({ ...manifest, description, bin }, null, 2),
);
Deno.mkdirSync(dirname(out), { recursive: true });
await runTool("tar", ["-czf", out, "-C", work, "package"]);
console.log(`Wrote ${out}`);
