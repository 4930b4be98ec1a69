// A real solver, OR-Tools, races against BROUTE's own through the script in the manual.
import assert from "node:assert/strict";
import { join } from "node:path";
import { brouteOk, type Temporary, temporary } from "../../support/cli.ts";
import { PUBLISHED, PUBLISHED_DATA, records, ROOT } from "../../support/data.ts";
import { programs, testNeeding } from "../../support/needs.ts";
import { SLURM, SLURM_ENV, untilQueueIsEmpty } from "../../support/slurm.ts";

const SET = join(PUBLISHED, "solver"), INSTANCES = ["X-n101-k25.vrp", "X-n200-k36.vrp"];
const RACE = [
  ...["race", ...INSTANCES.map((name) => join(SET, name)), "--time", "3", "--grace", "30"],
  ...["--repeat", "2", "--solver", "broute", "--solver"],
  `or-tools=python-or-tools '${join(ROOT, "docs/example/or_tools.py")}' {instance} {seconds}`,
];

/** The cost of routes on an X instance, with nothing from the product. */
function plainCost(instance: string, solution: string) {
  const points = [...instance.matchAll(/^\d+\s+(\d+)[ \t]+(\d+)\s*$/gm)].map((
    [, x, y],
  ) => [+x, +y]);
  const stops = [
    0,
    ...[...solution.matchAll(/:(.*)/g)].flatMap((
      [, route],
    ) => [...route.trim().split(" ").map(Number), 0]),
  ];
  assert.equal(new Set(stops).size, points.length);
  return stops.slice(1).reduce((sum, stop, i) => {
    const [[x, y], [u, v]] = [points[stops[i]], points[stop]];
    return sum + Math.round(Math.hypot(x - u, y - v));
  }, 0);
}

async function assertRaced(folder: Temporary, out: string) {
  const runs = records(folder.read(`${out}/runs.csv`));
  assert.deepEqual(runs.map(({ status }) => status), Array(2 * 2 * 2).fill("ok"));
  for (const { solver, instance, seed, cost, gap, primal_integral } of runs) {
    const [text, known] = [instance, instance.replace(".vrp", ".sol")].map((name) =>
      Deno.readTextFileSync(join(SET, name))
    );
    const best = Number(/Cost (\d+)/.exec(known)![1]);
    assert.equal(
      Number(cost),
      plainCost(text, folder.read(`${out}/runs/${solver}/${instance}-3-seed${seed}.sol`)),
    );
    assert.ok(Math.abs(Number(gap) - 100 * (Number(cost) / best - 1)) < 1e-6);
    assert.ok(Number(primal_integral) > 0);
  }
  await brouteOk(["check", folder.path(out)]);
}

testNeeding(
  { ...PUBLISHED_DATA, ...programs("python-or-tools"), ...SLURM },
  "slow: OR-Tools races against broute",
  async (test) => {
    using folder = temporary();
    const options = { cwd: folder.path(), env: SLURM_ENV };

    await test.step("on this machine", async () => {
      const { stdout } = await brouteOk([...RACE, "--out", "here"], options);
      assert.equal(stdout.match(/^On these instances, /gm)!.length, 1);
      assert.ok(folder.read("here/figures/profile.pdf").startsWith("%PDF"));
      await assertRaced(folder, "here");
    });
    await test.step("through Slurm", async () => {
      const args = [...RACE, "--out", "it's 100% $(out)", "--slurm", "--tasks", "2", "--no-report"];
      assert.match((await brouteOk([...args, "--dry-run"], options)).stdout, /--array=0-1$/m);
      assert.match(
        (await brouteOk([...args, "--sbatch=--chdir=/"], options)).stdout,
        /8 runs in 2 tasks/,
      );
      assert.match((await brouteOk(args, options)).stdout, /^\d+ runs still queued or running/);
      await untilQueueIsEmpty();
      assert.match((await brouteOk(args, options)).stdout, /^On these instances, /m);
      await assertRaced(folder, "it's 100% $(out)");
      // BROUTE's own solver has the task's caches, and not those in the shared home.
      const log = folder.read(`it's 100% $(out)/runs/broute/${INSTANCES[0]}-3-seed1.log`);
      assert.match(log, /^\$ \S*env DENO_DIR=\S*\/tmp\.\w+ /);
    });
  },
);
