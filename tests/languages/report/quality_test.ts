// What time buys, on implementations whose times are given and steps that are written by hand.
import assert from "node:assert/strict";
import { join } from "node:path";
import { qualityCharts } from "../../../lib/languages/report/charts/quality_chart.ts";
import { brouteOk, temporary } from "../../support/cli.ts";
import { CASES, records } from "../../support/data.ts";
import {
  assertClose,
  assertTable,
  chartInputs,
  curvesOfChart,
  TABLE_READERS,
} from "../../support/figures.ts";
import { server } from "../../support/servers.ts";

/** Steady time over that of `base`, which ran the steps, and seconds of warm-up. */
const SPEEDS = { fast: [0.25, 0], base: [1, 0], jit: [2, 1.2], slow: [100, 0] };
const NAMES = Object.keys(SPEEDS) as (keyof typeof SPEEDS)[];
const FILES = ["a.txt", "b.txt"];
/** The least cost is 1000 on a.txt and 2000 on b.txt, which alone has a fourth step. */
const STEPS = [
  ["a.txt", 1024, 0.1, [1080, 1100, 1120]],
  ["a.txt", 4096, 0.3, [1040, 1040, 1040]],
  ["a.txt", 16384, 2, [1000, 1010, 1020]],
  ["b.txt", 1024, 0.2, [2120, 2120, 2120]],
  ["b.txt", 4096, 0.9, [2040, 2040, 2040]],
  ["b.txt", 16384, 2.8, [2020, 2020, 2020]],
  ["b.txt", 65536, 11, [2000, 2000, 2000]],
] as const;
const GAPS = [10, 4, 1, 6, 2, 1, 0];
/** The seconds and the gap of each step that both instances have. */
const MEANS = [[0.15, 8], [0.6, 3], [2.4, 1]];

const secondsOf = (name: keyof typeof SPEEDS, seconds: number) =>
  seconds * SPEEDS[name][0] + SPEEDS[name][1];

Deno.test("each implementation's gap follows from the steps, its ratio and its warm-up", async () => {
  using folder = temporary();
  const text = Deno.readTextFileSync(join(CASES, "uniform-12.txt"));
  const args = [
    ...["compare", ...FILES.map((name) => folder.write(name, text)), "--seeds=2", "--repeat=2"],
    ...["--benchmark=solver", `--impl=${NAMES}`, "--baseline=base", "--out", folder.path("out")],
    ...NAMES.flatMap((name) => {
      const [ratio, loss] = SPEEDS[name];
      return server(
        folder,
        name,
        `request.time = request.count * ${ratio / 10} + (request.index ? 0 : ${loss});`,
      );
    }),
  ];
  const gapColumn = /gap at/;
  assert.doesNotMatch((await brouteOk(args)).stdout, gapColumn);
  const { cpu } = JSON.parse(folder.read("out/launches.jsonl").split("\n")[0]);
  const lines = STEPS.map(([instance, iterations, seconds, costs]) =>
    JSON.stringify({ instance, n: 12, implementation: "base", cpu, iterations, costs, seconds })
  );
  folder.write("out/steps.jsonl", `${lines.join("\n")}\n{"instance":"torn`);
  const { stdout } = await brouteOk([...args, "--details"]);

  // The last step takes 2.4 s, so the limit is 2 s. By then jit has had 0.4 s of base's time.
  const between = (from: number, seconds: number) =>
    MEANS[from][1] +
    (MEANS[from + 1][1] - MEANS[from][1]) * Math.log(seconds / MEANS[from][0]) / Math.log(4);
  const [base, jit] = [between(1, 2), between(0, 0.4)];
  // The report's table also has the range over the instances, and the number of launches.
  // The first step of slow takes 15 s, so there is a second limit of 20 s.
  const gaps = { fast: [1, 1], base: [base, 1], jit: [jit, 1], slow: [between(0, 0.2)] };
  const expected = (...launches: number[]): [string[], number[]][] =>
    NAMES.map((name) => {
      const [ratio, warmUp] = SPEEDS[name], isOnScreen = launches.length === 0;
      const figures = Array(name === "base" ? 1 : isOnScreen ? 3 : 5).fill(ratio);
      const shown = isOnScreen ? gaps[name] : gaps[name].slice(0, -1);
      const words =
        { fast: isOnScreen ? ["≤1.00%"] : ["at", "most"], slow: ["none", "yet"] }[name as string];
      return [[name, ...words ?? []], [...figures, warmUp, ...launches, ...shown]];
    });
  assertTable(stdout.match(/^external .*/gm)!, expected());
  assert.match(stdout, new RegExp(`warm-up +${gapColumn.source} 2 s +at 20 s`));
  assert.match(
    stdout.replaceAll("\n", " "),
    /than the best found, .* 3 runs of base .* 16,384 iterations/,
  );
  const answer = /Given .*?, base .*?, and jit .*? longer\./.exec(stdout.replaceAll("\n", " "))![0];
  assert.deepEqual(answer.match(/[\d.]+(?= s|%)/g), ["2", base.toFixed(2), jit.toFixed(2)]);

  await brouteOk(["report", folder.path("out"), "--out", folder.path("again")]);
  for (const [file, read] of Object.entries(TABLE_READERS)) {
    const [ratios, both] = read(folder.read(`again/${file}`));
    assertTable(ratios, expected(4));
    assertTable(both, NAMES.map((name) => [[name], gaps[name]]));
  }
  const csv = folder.read("again/quality.csv"), rows = records(csv);
  assert.ok(csv.startsWith("instance,n,iterations,cost,reference,gap,implementation,seconds\n"));
  assert.equal(rows.length, STEPS.length * NAMES.length);
  STEPS.forEach(([instance, iterations, time, costs], i) => {
    for (const name of NAMES) {
      const { n, cost, reference, gap, seconds } = rows.find((row) =>
        row.instance === instance && row.iterations === `${iterations}` &&
        row.implementation === name
      )!;
      assertClose([n, cost, reference, gap, seconds], [
        12,
        costs[1],
        i < 3 ? 1000 : 2000,
        GAPS[i],
        secondsOf(name, time),
      ]);
    }
  });

  const { summary, looks } = chartInputs(folder.path("out"));
  const curves = curvesOfChart(qualityCharts(summary, looks)[0]);
  for (const name of NAMES) {
    assertClose(
      curves[name].flatMap(({ x, y }) => [x, y]),
      MEANS.flatMap(([x, y]) => [secondsOf(name, x), y]),
    );
  }
  assert.match(folder.read("again/report.html").split("</section>")[0], /<b>What time buys/);

  // A stored best known cost that was not judged may be that of another problem.
  const manifest = JSON.parse(folder.read("out/manifest.json"));
  const referenceWith = (facts: object) => {
    for (const cell of manifest.plan.cells) cell.facts = facts;
    folder.write("out/manifest.json", JSON.stringify(manifest));
    return chartInputs(folder.path("out")).summary.qualities[0].results
      .find(({ instance }) => instance === "a.txt")!.reference;
  };
  assert.deepEqual(
    [{ bestKnownCost: 900 }, { bestKnownCost: 1900 }, {
      bestKnownCost: 1900,
      isBestKnownJudged: true,
    }]
      .map(referenceWith),
    [900, 1000, 1900],
  );
});
