// One experiment through the real commands, on implementations whose times are given below. Every
// figure is worked out from those by plain arithmetic.
import assert from "node:assert/strict";
import { join } from "node:path";
import { benchmarkCharts } from "../../../lib/languages/report/charts/benchmark_charts.ts";
import { rankingCharts } from "../../../lib/languages/report/charts/ranking_charts.ts";
import { average, type Figure, meanRatio, middle } from "../../support/arithmetic.ts";
import { broute, temporary } from "../../support/cli.ts";
import { CASES, records } from "../../support/data.ts";
import {
  assertClose,
  assertShows,
  assertTable,
  chartInputs,
  curvesOfChart,
  type ExpectedRow,
  rowsOfChart,
  TABLE_READERS,
} from "../../support/figures.ts";
import { server } from "../../support/servers.ts";

const [N, SEEDS, LAUNCHES] = [12, 10, 3];
const WEIGHTS: Record<string, number> = {
  "2-opt": 1,
  "lns": 1,
  "espprc": 0.5,
  "espprc-index": 0.5,
};
const BENCHMARKS = Object.keys(WEIGHTS);
/** The baseline's seconds for one seed. */
const SECONDS: Record<string, number> = {
  "2-opt": 0.1,
  "lns": 0.2,
  "espprc": 0.3,
  "espprc-index": 0.4,
};
const everywhere = (values: number[]) =>
  Object.fromEntries(BENCHMARKS.map((name) => [name, values]));

/** In each launch: its steady time over the baseline's, and the seconds that its cold pass loses. */
const SCRIPTS: Record<string, Record<"ratios" | "losses", Record<string, number[]>>> = {
  cheat: { ratios: everywhere([0.5, 0.52, 0.55]), losses: everywhere([0, 0, 0]) },
  base: { ratios: everywhere([1, 1, 1]), losses: everywhere([0.2, 0.2, 0.2]) },
  jit: {
    ratios: {
      "2-opt": [2, 2.2, 2.5],
      "lns": [3, 3.03, 3.06],
      "espprc": [6, 6.1, 6.3],
      "espprc-index": [1.5, 1.52, 1.6],
    },
    losses: { ...everywhere([1, 1.5, 4]), "lns": [3, 3.5, 3.6] },
  },
};
/** From the fastest to the slowest. */
const NAMES = Object.keys(SCRIPTS);
/** One wrong answer in its last launch discredits the two before it as well. */
const CHEAT = 'if (request.benchmark === "lns" && request.launch >= 3) request.checksum++;';
const soundOf = (name: string) => BENCHMARKS.filter((one) => name !== "cheat" || one !== "lns");
const PAIRS = BENCHMARKS.flatMap((benchmark) =>
  NAMES.filter((name) => soundOf(name).includes(benchmark)).map((name) => [benchmark, name])
);

const steady = (name: string, benchmarks = soundOf(name)) =>
  meanRatio(benchmarks.map((one) => ({ ratios: SCRIPTS[name].ratios[one], weight: WEIGHTS[one] })));
const warmUp = (name: string, benchmarks = soundOf(name)) =>
  average(benchmarks.map((one) => middle(SCRIPTS[name].losses[one])));
const perSeed = (name: string, one: string) => SECONDS[one] * average(SCRIPTS[name].ratios[one]);
const coldTimes = (name: string, one: string) =>
  SCRIPTS[name].ratios[one].map((ratio, i) =>
    SEEDS * SECONDS[one] * ratio + SCRIPTS[name].losses[one][i]
  );
const coldTime = (name: string, one: string) => middle(coldTimes(name, one));
const cold = (name: string, benchmarks = soundOf(name)) =>
  meanRatio(benchmarks.map((one) => ({
    ratios: Array(LAUNCHES).fill(coldTime(name, one) / coldTime("base", one)),
    weight: WEIGHTS[one],
  }))).ratio;

const ends = ({ ratio, low, high }: Figure) => [ratio, low, high];
const shown = (name: string, figure: Figure) => name === "base" ? [1] : ends(figure);
const percent = ({ ratio, high }: Figure) => 100 * (high / ratio - 1);
/** The least and the greatest of its ratios on one benchmark. */
function range(name: string, kind: "steady" | "cold" = "steady") {
  const ratios = soundOf(name).map((one) =>
    kind === "cold" ? cold(name, [one]) : steady(name, [one]).ratio
  );
  return name === "base" ? [] : [Math.min(...ratios), Math.max(...ratios)];
}
const RANKING = NAMES.map((
  name,
): ExpectedRow => [[name], [...shown(name, steady(name)), ...range(name), warmUp(name)]]);

function behaviour(name: string) {
  return `const { ratios, losses } = ${JSON.stringify(SCRIPTS[name])};
const { benchmark, count, index } = request, launch = (request.launch - 1) % ${LAUNCHES};
request.time = count * ${JSON.stringify(SECONDS)}[benchmark] * ratios[benchmark][launch];
if (index === 0) request.time += losses[benchmark][launch];
${name === "cheat" ? CHEAT : ""}`;
}

Deno.test("every figure of a scripted experiment is the one that arithmetic gives", async (test) => {
  using folder = temporary();
  const { code, stdout } = await broute([
    ...[
      "compare",
      join(CASES, "uniform-12.txt"),
      "--seeds",
      `${SEEDS}`,
      "--out",
      folder.path("out"),
      "--details",
    ],
    ...["--benchmark", BENCHMARKS.join(), "--impl", NAMES.join(), "--baseline", "base"],
    ...NAMES.flatMap((name) => server(folder, name, behaviour(name))),
  ], { hasReport: true });
  assert.equal(code, 1);
  const results = records(folder.read("out/results.csv"));
  const coldRows = records(folder.read("out/summary.csv"));
  const peakKib = (name: string, benchmark: string) =>
    Math.max(
      ...results.filter((row) => row.implementation === name && row.benchmark === benchmark)
        .map((row) => Number(row.peak_memory_kib)),
    );

  await test.step("on the screen", () => {
    const text = stdout.replaceAll("\n", " ");
    assertTable(stdout.match(/^external .*/gm)!, RANKING);
    assertTable(
      stdout.match(/^\w+ \[external\] {2}.*/gm)!,
      ["cheat", "jit"].map((name) => [
        [name],
        soundOf(name).map((one) => steady(name, [one])).flatMap((one) => [one.ratio, percent(one)]),
      ]),
    );
    assertShows(/cheat \(without lns\) takes .*? as long as base \(.*?\)/.exec(text)![0], [
      ...ends(steady("cheat")),
      ...range("cheat"),
    ]);
    assertShows(/jit takes .*? as long as base \(.*?\)/.exec(text)![0], [
      ...ends(steady("jit")),
      ...range("jit"),
    ]);
    assert.match(text, /on espprc-index to \S+ on espprc\)/);
    assert.match(text, /Intervals are for the ratio on these instances, and no others/);
    const margins = PAIRS.filter(([, name]) => name !== "base").map(([one, name]) =>
      percent(steady(name, [one]))
    );
    assertShows(/Precision on .*?\(jit on 2-opt\)/.exec(text)![0], [
      LAUNCHES,
      middle(margins),
      Math.max(...margins),
    ]);
    assertShows(
      /their ranges, are: cheat .*?jit .*?\)/.exec(text)![0],
      ["cheat", "jit"].flatMap((name) => [cold(name), ...range(name, "cold")]),
    );
    assert.match(text, /Checksums of 36 runs: 1 wrong, 35 equal to a known value/);
  });

  await test.step("in the CSV files", () => {
    const steadyRows = records(folder.read("out/steady.csv"));
    for (const rows of [steadyRows, coldRows]) {
      assert.deepEqual(rows.map((row) => [row.benchmark, row.implementation]), PAIRS);
    }
    PAIRS.forEach(([one, name], i) => {
      const { n, ratio, low, high, launches, warmup_seconds, seconds_per_seed } = steadyRows[i];
      assertClose(
        [n, ratio, low, high, launches, warmup_seconds, seconds_per_seed],
        [N, ...ends(steady(name, [one])), LAUNCHES, warmUp(name, [one]), perSeed(name, one)],
      );
      const row = coldRows[i];
      assertClose(
        [
          row.ratio,
          row.time,
          row.instances,
          row.instances_tried,
          row.instances_too_short,
          row.peak_memory_kib,
        ],
        [cold(name, [one]), coldTime(name, one), 1, 1, 0, peakKib(name, one)],
      );
      // The bootstrap leans the interval to one side, and leaves it as wide as Student's.
      const student = meanRatio([{
        ratios: coldTimes(name, one).map((time) => time / coldTime("base", one)),
      }]);
      assertClose([Number(row.high) / Number(row.low)], [student.high / student.low]);
      assert.ok(Number(row.low) <= Number(row.ratio) && Number(row.ratio) <= Number(row.high));
      const own = results.filter((row) => row.implementation === name && row.benchmark === one);
      assertClose(own.map((row) => row.time), coldTimes(name, one));
    });
  });

  for (const [file, read] of Object.entries(TABLE_READERS)) {
    await test.step(`in ${file}`, () => {
      const [ranking, each, coldEach, coldRanking, steadyTimes, coldPasses, ...rest] = read(
        folder.read(`out/${file}`),
      );
      assert.deepEqual(rest, []);
      assertTable(ranking, RANKING);
      assertTable(
        each,
        PAIRS.map(([one, name]) => [
          [one, name],
          [...shown(name, steady(name, [one])), warmUp(name, [one]), LAUNCHES],
        ]),
      );
      assertTable(
        coldEach,
        PAIRS.map(([one, name], i) => {
          const figure = {
            ratio: cold(name, [one]),
            low: Number(coldRows[i].low),
            high: Number(coldRows[i].high),
          };
          return [[one, name], [...shown(name, figure), 1, peakKib(name, one) / 1024]];
        }),
      );
      assertTable(
        coldRanking.map((row) => row.replace(/[\d.]+ to [\d.]+/, "")),
        NAMES.map((name) => [[name], [cold(name), ...range(name, "cold")]]),
      );
      for (const [rows, seconds] of [[steadyTimes, perSeed], [coldPasses, coldTime]] as const) {
        assertTable(
          rows,
          NAMES.map((name) => [[name], soundOf(name).map((one) => 1000 * seconds(name, one))]),
        );
      }
    });
  }

  await test.step("in the charts", () => {
    const { summary, looks } = chartInputs(folder.path("out"));
    const dots = rowsOfChart(rankingCharts(summary, looks)[0]);
    NAMES.forEach((name, i) => {
      assertClose([dots[i].value, dots[i].low, dots[i].high], ends(steady(name)));
      assertClose([dots[i].least, dots[i].greatest], name === "base" ? [1, 1] : range(name));
      assertShows(`${dots[i].text}`, [steady(name).ratio, warmUp(name)]);
      assert.ok(folder.read("out/figures/ranking.svg").includes(`>${dots[i].text}<`));
    });
    for (const one of BENCHMARKS) {
      const charts = Object.fromEntries(
        benchmarkCharts(summary, one, looks).map((chart) => [chart.id, chart]),
      );
      const names = NAMES.filter((name) => soundOf(name).includes(one));
      const [jobs, profiles] = [charts["job-length"], charts.profile].map(curvesOfChart);
      assert.deepEqual(Object.keys(jobs), names);
      for (const name of names) {
        const relative = (seconds: number) =>
          (steady(name, [one]).ratio * seconds + warmUp(name, [one])) /
          (seconds + warmUp("base", [one]));
        assertClose([jobs[name][0].x], [SEEDS * SECONDS[one]]);
        assertClose(jobs[name].map(({ y }) => y), jobs[name].map(({ x }) => relative(x)));
        assertClose([profiles[name][1].x, profiles[name][1].y], [
          coldTime(name, one) / coldTime(names[0], one),
          1,
        ]);
      }
      assertClose(
        rowsOfChart(charts.memory).map(({ value }) => value),
        names.map((name) => peakKib(name, one) / 1024).sort((a, b) => a - b),
      );
    }
  });
});
