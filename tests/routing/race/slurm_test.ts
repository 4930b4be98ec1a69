import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { broute, brouteOk, succeed, temporary, until } from "../../support/cli.ts";
import { records } from "../../support/data.ts";
import { testNeeding } from "../../support/needs.ts";
import { lineInstance, lineRoutes } from "../../support/races.ts";
import { SLURM, SLURM_ENV, untilQueueIsEmpty } from "../../support/slurm.ts";

testNeeding(SLURM, "slow: a run that Slurm cancels is no failure, and is made again", async () => {
  using folder = temporary();
  folder.write("best", lineRoutes(0, 5));
  folder.write(
    "solver",
    `echo "$1" >>calls
[ "$1" = 1 ] && exit 1
[ "$1" = 3 ] && [ ! -e go ] && touch waiting && sleep 600
cat best`,
  );
  const options = { cwd: folder.path(), env: SLURM_ENV };
  const args = [
    ...["race", folder.write("a.vrp", lineInstance(5)), "--time", "200", "--no-report"],
    ...["--solver", "x=sh solver {seed} {instance}"],
  ];
  const { stdout } = await brouteOk([...args, "--slurm", "--tasks", "1"], options);
  await until("the third run has begun", () => existsSync(folder.path("waiting")));
  await succeed(["scancel", /job (\d+)/.exec(stdout)![1]], options);
  await untilQueueIsEmpty();

  folder.write("go", "");
  const { code, stderr } = await broute(args, options);
  assert.match(stderr, /got cancelled[^]*1 run \(2 already stored\)/);
  assert.deepEqual(
    [code, folder.read("calls"), records(folder.read("race/runs.csv")).map(({ status }) => status)],
    [1, "1\n2\n3\n3\n", ["crashed", "ok", "ok"]],
  );
});
