// Whether a command ends when it should, on published instances of the sizes that people work on.
import { distinct } from "../../lib/base/text/lists.ts";
import { published } from "../shell.ts";
import { compare, INSTANCE } from "./comparison.ts";
import { percent } from "./percent.ts";

const LARGE = published("solver/X-n1001-k43.vrp");
const BY_SIZE = { 60: INSTANCE, 303: published("solver/X-n303-k21.vrp"), 1001: LARGE };

/** With the default benchmarks, and with every default implementation as well as with two. */
export async function budgets(): Promise<void> {
  await compare("builds", [INSTANCE, "--benchmark=split", "--cold", "--seeds=1", "--repeat=1"]);
  for (const [budget, flags] of [[20, []], [20, ["--impl=cpp,ts"]], [60, []]] as const) {
    const found: string[] = [];
    for (const [n, file] of Object.entries(BY_SIZE)) {
      const { seconds, rows } = await compare(`budget-${n}`, [
        file,
        `--budget=${budget}`,
        ...flags,
      ]);
      found.push(`${percent(seconds / budget)} at n = ${n}, with ${rows.length} ratios`);
    }
    console.log(`Budget of ${[`${budget} s`, ...flags].join(" ")}: ${found.join("; ")}`);
  }
}

/** `compare` with no flag. */
export async function ownFiles(): Promise<void> {
  const small = ["formats/berlin52.tsp", "solver/X-n101-k25.vrp"].map(published);
  for (const [name, files] of Object.entries({ large: [LARGE], small })) {
    const { rows, seconds } = await compare(`files-${name}`, files);
    const wanted = files.length * distinct(rows.map((row) => row.implementation)).length;
    const whole = rows.filter((row) => row.benchmark === "sisr" && row.low !== "").length;
    console.log(
      `Files, ${name}: ${seconds.toFixed(0)} s, and ${whole} of ${wanted} intervals on sisr`,
    );
  }
}
