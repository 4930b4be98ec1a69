// Has a built-in implementation run the whole solver on a list of instances.
import assert from "node:assert/strict";
import { join } from "node:path";
import { findBuiltIn, findRecipe } from "../../lib/languages/runners/built_in.ts";
import { stageInstance } from "../../lib/languages/runners/staging.ts";
import { withCustomers } from "../../lib/problem/customers.ts";
import { succeed } from "./cli.ts";
import { ROOT } from "./data.ts";
import type { SearchCase } from "./sisr_cases.ts";

/**
 * These languages compile for seconds at each start. So a driver calls the port's own `main` for
 * one file after another. Its arguments are that script, the layout, and each file and request.
 */
const DRIVERS: Record<string, { folder: string; flag: string; code: string }> = {
  Julia: {
    folder: "julia",
    flag: "-e",
    code: `script, layout, jobs = ARGS[1], ARGS[2], ARGS[3:end]
empty!(ARGS)
include(script)
for i in 1:2:length(jobs)
    mktemp() do path, file
        println(file, jobs[i + 1])
        close(file)
        open(input -> redirect_stdin(() -> main(layout, "sisr", jobs[i], "0"), input), path)
    end
end`,
  },
  Python: {
    folder: "python",
    flag: "-c",
    code: `import functools, io, os, sys
script, layout, *jobs = sys.argv[1:]
sys.path.insert(0, os.path.dirname(script))
import main
main.load_kernels = functools.cache(main.load_kernels)
for path, request in zip(jobs[::2], jobs[1::2]):
    sys.stdin = io.StringIO(request)
    main.main(layout, "sisr", path, "0")`,
  },
};

const stage = ({ name, instance }: SearchCase) =>
  stageInstance({ name, instance: withCustomers(instance) });

export async function searchEach(name: string, cases: readonly SearchCase[]) {
  const runner = (await findBuiltIn(name))!;
  // Python with compiled parts has main programs of its own, which start quickly.
  const driver = (await findRecipe(name))!.compiledSolver ? undefined : DRIVERS[runner.language!];
  if (driver) {
    const command = (await findRecipe(name))!.command(
      join(ROOT, "lib/languages/ports", driver.folder),
    );
    const { stdout } = await succeed([
      ...command.toSpliced(-2, 0, driver.flag, driver.code),
      ...cases.flatMap((
        one,
      ) => [stage(one).path, `0 ${one.instance.seedCount} ${one.stageLength}`]),
    ]);
    return stdout.split("ready\n").slice(1).map((line) => {
      const [checksum, , , , leastCost] = line.split(" ").map(Number);
      return { checksum, leastCost };
    });
  }
  const answers = [];
  for (const one of cases) {
    const server = await serveSisr(name, one);
    const outcome = await server.search!(
      { first: 0, count: one.instance.seedCount },
      one.stageLength,
      120,
    )
      .finally(() => server.close());
    assert.ok(outcome.status === "ok", JSON.stringify(server.transcript));
    answers.push({ checksum: Number(outcome.checksum), leastCost: outcome.leastCost });
  }
  return answers;
}

export async function serveSisr(name: string, one: SearchCase) {
  const job = { benchmark: "sisr", untimedPasses: 0, labelMegabytes: 512 } as const;
  return (await findBuiltIn(name))!.serve({ ...job, instance: stage(one) });
}
