// Which instances and placements the launches take, and what the intervals then claim.
import assert from "node:assert/strict";
import { fixedQuota } from "../../../lib/languages/comparison/quota.ts";
import { allWaiting } from "../../../lib/languages/comparison/schedule.ts";
import { meanRatio } from "../../support/arithmetic.ts";
import { brouteOk, type Temporary, temporary } from "../../support/cli.ts";
import { records } from "../../support/data.ts";
import { assertClose, assertShows } from "../../support/figures.ts";
import { ALL_STORED, PARTIAL_RATIO, UNFINISHED, verified } from "../../support/phrases.ts";
import { compareServers, server, steadyRow } from "../../support/servers.ts";
import { designOf } from "../../support/stand_in.ts";

const flat = (text: string) => text.replace(/\s+/g, " ");

Deno.test("launch numbers meet the four positions evenly, on each instance and over them all", () => {
  const spread = (numbers: number[]) => {
    const counts = [0, 1, 2, 3].map((position) =>
      numbers.filter((one) => one % 4 === position).length
    );
    return Math.max(...counts) - Math.min(...counts);
  };
  for (let instances = 1; instances <= 9; instances++) {
    for (let repeats = 1; repeats <= 9; repeats++) {
      const design = designOf(["lns"], { repeats, sizes: Array(instances).fill(9) });
      const launches = allWaiting(design, fixedQuota(design), () => false);
      assert.deepEqual(
        launches.map((one) => one.launchNumber!).sort((a, b) => a - b),
        Array.from({ length: instances * repeats }, (_, i) => i + 1),
      );
      for (const own of Map.groupBy(launches, ({ instance }) => instance.name).values()) {
        assert.ok(spread(own.map((one) => one.launchNumber!)) <= 1, `${instances} by ${repeats}`);
      }
    }
  }
});

/** The ratio of `other` in the launch of each number. */
const RATIOS = [2, 2.2, 2.1, 2.5, 2.3, 2.4, 2.2, 2.6];
const BY_NUMBER = `request.time *= ${JSON.stringify(RATIOS)}[(request.number - 1) % 8];`;

function compareByDefault(folder: Temporary, out: string, code: string, ...flags: string[]) {
  return brouteOk([
    ...[
      "compare",
      "--benchmark=2-opt",
      "--impl=base,other",
      "--baseline=base",
      "--out",
      folder.path(out),
    ],
    ...[...server(folder, "base"), ...server(folder, "other", code), ...flags],
  ]);
}

function launchesOf(folder: Temporary, out: string) {
  return records(folder.read(`${out}/results.csv`)).filter((row) => row.implementation === "other")
    .map((row) => `${/s60(\d+)/.exec(row.instance)![1]}.${row.repeat}`).sort();
}

Deno.test("by default each launch takes a new instance, and a given --repeat keeps to two", async () => {
  using folder = temporary();
  const { stdout } = await compareByDefault(folder, "out", BY_NUMBER);
  assert.deepEqual(launchesOf(folder, "out"), ["01.1", "02.1", "03.1", "04.1"]);
  assert.match(flat(stdout), /95% interval for instances like these/);
  assert.match(flat(stdout), verified(8));
  const drawn = steadyRow(folder, "other"), wanted = meanRatio([{ ratios: RATIOS.slice(0, 4) }]);
  assertClose(
    [drawn.ratio, drawn.low, drawn.high, drawn.instances, drawn.instance_low, drawn.instance_high],
    [wanted.ratio, wanted.low, wanted.high, 4, 2, 2.5],
  );

  // The pilot's logarithms have s = 0.0886, and (2.365 s / ln 1.07)^2 is 9.6.
  const precise = await compareByDefault(folder, "out", BY_NUMBER, "--precision=7", "--details");
  assert.deepEqual(launchesOf(folder, "out").slice(-2), ["09.1", "10.1"]);
  assert.match(flat(precise.stdout), /±7% asked for is reached/);
  for (const caution of [PARTIAL_RATIO, UNFINISHED]) {
    assert.doesNotMatch(flat(precise.stdout), caution);
  }

  const slower = `${BY_NUMBER} request.time *= 1.5;`;
  const given = await compareByDefault(folder, "given", slower, "--repeat=2", "--details");
  assert.deepEqual(launchesOf(folder, "given"), ["01.1", "01.2", "02.1", "02.2"]);
  assert.match(flat(given.stdout), /on these instances, and no others: they come from the repeats/);
  assert.match((await compareByDefault(folder, "given", slower)).stderr, ALL_STORED);
  // One instance has the launches 1 and 3, and the other 2 and 4.
  const variance = (Math.log(2.1 / 2) ** 2 + Math.log(2.5 / 2.2) ** 2) / 4;
  const [, row] = records(folder.read("given/steady.csv"));
  assertClose([row.ratio, Math.log(Number(row.high) / Number(row.ratio))], [
    1.5 * wanted.ratio,
    4.303 * Math.sqrt(variance / 4),
  ]);
  assert.deepEqual([drawn.interval_for, row.interval_for], [
    "instances like these",
    "these instances",
  ]);

  // Only two launches pair up, so the repeats of one set give the interval.
  const change = 1.5 * wanted.ratio / Math.sqrt(2 * 2.2),
    factor = Math.exp(4.303 * Math.sqrt(variance * 3 / 4));
  const diff = await brouteOk(["diff", folder.path("out"), folder.path("given")]);
  assertShows(/^2-opt +other .*?slower/m.exec(diff.stdout)![0], [
    change,
    change / factor,
    change * factor,
    2,
  ]);
});

Deno.test("slow: a small difference has a caution unless both say that their placement varies", async () => {
  using folder = temporary();
  const args = compareServers(folder, {
    base: "",
    near: "request.time *= 1.04 + request.number / 1000;",
    far: "request.time *= 1.06 + request.number / 1000;",
  });
  const declare = (name: string) =>
    folder.write(`${name}/serve.sh`, `# varies placement\n${folder.read(`${name}/serve.sh`)}`);
  declare("base");
  const { stdout } = await brouteOk([...args, "--details"]);
  const caution = /placement/;
  assert.match(stdout, caution);
  assert.match(stdout, /^external +near .*perhaps only placement$/m);
  assert.match(
    flat(stdout),
    /the code of near is not known to move between repeats\. This concerns near on 2-opt\./,
  );
  assert.deepEqual(["near", "far"].map((name) => steadyRow(folder, name).may_be_placement), [
    "true",
    "false",
  ]);
  declare("near");
  Deno.removeSync(folder.path("out"), { recursive: true });
  assert.doesNotMatch((await brouteOk(args)).stdout, caution);
});

Deno.test("slow: an overall tie names the benchmarks on which the two can be told apart", async () => {
  using folder = temporary();
  const code = `request.time *= { "2-opt": 1.1, "lns": 1 / 1.1, "Or-opt": 1 }[request.benchmark] *
    [0.99, 1, 1.01][request.number % 3];`;
  const { stdout } = await brouteOk([
    ...compareServers(folder, { base: "", mine: code }),
    "--benchmark=Or-opt,lns",
    "--details",
  ]);
  assert.match(
    flat(stdout),
    / 0\.909 to 1\.10 \S+ s cannot be told apart from base, except on 2-opt and lns /,
  );
  assert.match(
    flat(stdout),
    /base overall \(\D*0\.91 on lns\D*1\.10 on 2-opt\)\D*2-opt \(1\.10 .*\) and lns \(0\.91 .*\)\./,
  );
});
