// `broute report` on 100,000 rows, in a process of its own. It should take under 10 s.
import { join } from "node:path";
import { runDeno } from "../scripts/shell.ts";
import { sampleResults } from "../tests/support/sample_results.ts";

const MAX_PAGE_BYTES = 5e6;
const folder = Deno.makeTempDirSync();
addEventListener("unload", () => Deno.removeSync(folder, { recursive: true }));
const results = join(folder, "results.csv");
Deno.writeTextFileSync(results, sampleResults(1389));

Deno.bench("report on 100,000 rows", { n: 2, warmup: 0 }, async () => {
  await runDeno(["run", "-A", "cli.ts", "report", results, "--out", folder]);
  const { size } = Deno.statSync(join(folder, "report.html"));
  if (size > MAX_PAGE_BYTES) throw new Error(`The page has ${size} bytes, over ${MAX_PAGE_BYTES}`);
});
