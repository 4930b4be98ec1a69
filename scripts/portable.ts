// Builds one executable file from the Deno that runs this script, with nothing to download.
import { readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { digest } from "../lib/base/system/cache.ts";
import { ROOT, runDeno, runTool } from "./shell.ts";

const { values } = parseArgs({ options: { out: { type: "string", default: "dist/broute" } } });
const out = resolve(ROOT, values.out);
const work = Deno.makeTempDirSync();
addEventListener("unload", () => Deno.removeSync(work, { recursive: true }));
const [content, archive] = [join(work, "content"), join(work, "content.tgz")];

// pdfkit's Node build reads files beside itself. Splitting keeps the charts out of start-up.
await runDeno([
  ...["bundle", "--quiet", "--platform=browser", "--external=node:*", "--code-splitting"],
  ...["--outdir", content, "cli.ts"],
]);
Deno.copyFileSync(Deno.execPath(), join(content, "deno"));
await runTool("chmod", ["-R", "go-w", content]);
await runTool("tar", ["-czf", archive, "-C", content, "."]);

const payload = Deno.readFileSync(archive);
const launcher = Deno.readTextFileSync(join(ROOT, "scripts/launcher.sh"));
const header = launcher
  .replace("@FILES@", readdirSync(content).sort().join(" "))
  .replace("@DIGEST@", digest(payload))
  .replace("@LINE@", String(launcher.split("\n").length));
Deno.mkdirSync(dirname(out), { recursive: true });
Deno.writeTextFileSync(out, header, { mode: 0o755 });
Deno.writeFileSync(out, payload, { append: true });
console.log(`Wrote ${out}`);
