// The charts of one benchmark: job length, box plots, performance profiles, time against n, and memory.
import { performanceProfiles } from "../../../base/statistics/profile.ts";
import { quartiles } from "../../../base/statistics/quartiles.ts";
import { instanceRatios, typicalTime } from "../../../base/statistics/ratio.ts";
import { distinct } from "../../../base/text/lists.ts";
import { count } from "../../../base/text/text.ts";
import { type Curve, lineChart, thin } from "../../../render/charts/line_chart.ts";
import { boxChart, type BoxRow, dotChart, type Panel } from "../../../render/charts/row_charts.ts";
import { type Chart, COLD } from "../../../render/charts/style.ts";
import { AS_FAST } from "../../../render/format.ts";
import { isTuning } from "../../analysis/claims.ts";
import type { Line } from "../../analysis/comparison.ts";
import type { Summary } from "../../analysis/summary.ts";
import { instanceKey, isDifferentWork, isRealFailure } from "../../results/rows.ts";
import { AS_LONG } from "../sentences/wording.ts";
import { jobLengthCharts } from "./job_length_chart.ts";
import type { Looks } from "./looks.ts";

const MAX_BOX_PANELS = 6;
/** More points than this on a line add bytes and nothing that shows. */
const MAX_POINTS = 120;

interface Context {
  readonly summary: Summary;
  readonly benchmark: string;
  readonly lines: readonly Line[];
  /** By instance key. */
  readonly sizes: ReadonlyMap<string, number>;
  readonly looks: Looks;
}

/** Those that the data allows. Their ids are suffixes. */
export function benchmarkCharts(summary: Summary, benchmark: string, looks: Looks): Chart[] {
  const lines = summary.cold.lines.filter((line) => line.benchmark === benchmark);
  if (lines.length === 0) return [];
  const rows = summary.set.stored.rows.filter((row) => row.benchmark === benchmark);
  const sizes = new Map(rows.map((row) => [instanceKey(row), row.n]));
  const context = { summary, benchmark, lines, sizes, looks };
  return [
    ...jobLengthCharts(summary, benchmark, looks),
    boxPlots(context),
    ...profiles(context),
    growth(context),
    memory(context),
  ]
    .filter((chart) => chart !== undefined);
}

function boxPlots(
  { summary: { set, baseline }, benchmark, lines, sizes, looks }: Context,
): Chart | undefined {
  const ratios = lines.filter(({ implementation }) => implementation !== baseline).map((
    { implementation },
  ) => ({
    implementation,
    byInstance: instanceRatios(
      set.cold.timesOf(implementation, benchmark),
      set.cold.timesOf(baseline, benchmark),
    ),
  }));
  const shared = [...Map.groupBy(sizes, ([, n]) => n)].filter(([, instances]) =>
    instances.length > 1
  );
  const unit = looks.label(baseline);
  const panelsOf = (isSpeed: boolean): Panel<BoxRow>[] =>
    thin(shared.sort(([a], [b]) => a - b), MAX_BOX_PANELS).map(([n, instances]) => ({
      title: `${isSpeed ? "Tuned, " : ""}n = ${n}, ${count(instances.length, "instance")}`,
      axis: isSpeed ? `${AS_FAST} as ${unit}` : undefined,
      rows: ratios.flatMap(({ implementation, byInstance }) => {
        const own = instances.flatMap(([key]) => byInstance.get(key) ?? []);
        if (own.length === 0 || isTuning(set, implementation, baseline) !== isSpeed) return [];
        return [{
          ...looks.of(implementation),
          ...quartiles(isSpeed ? own.map((ratio) => 1 / ratio) : own),
          label: looks.label(implementation) +
            (own.length < instances.length ? ` (${own.length})` : ""),
          remark: isSpeed ? AS_FAST : undefined,
        }];
      }),
    })).filter(({ rows }) => rows.length > 0);
  const panels = [false, true].flatMap(panelsOf);
  if (panels.length === 0) return undefined;
  const subtitle = [
    COLD,
    "A box holds the middle half of the instances, with a tick at the median. Its line holds them all.",
  ];
  if (shared.length > MAX_BOX_PANELS) {
    subtitle.push(`${MAX_BOX_PANELS} of ${shared.length} sizes are shown.`);
  }
  return boxChart({
    id: "box",
    title: `${benchmark}: ratio by size`,
    subtitle,
    axis: `${AS_LONG} as ${unit}`,
    isRatio: true,
  }, panels);
}

/** The tuned track would be the best on every instance, so it joins only a second profile. */
function profiles(context: Context): (Chart | undefined)[] {
  const { summary: { set }, benchmark } = context;
  const tried = [...set.results, ...set.failures.filter(isRealFailure)].filter((row) =>
    row.benchmark === benchmark && !isDifferentWork(row)
  );
  const plain = tried.filter(({ track }) => track !== "tuned");
  const draw = (rows: typeof tried, id: string, title: string): Chart | undefined =>
    profile(
      context,
      [...Map.groupBy(rows, (row) => row.implementation)].map(([name, own]) => ({
        name,
        instances: new Set(own.map(instanceKey)),
      })),
      { id, title: `${benchmark}: ${title}` },
    );
  return [
    draw(plain, "profile", "performance profile"),
    plain.length < tried.length
      ? draw(tried, "profile-tuned", "performance profile, with tuned code")
      : undefined,
  ];
}

function profile(
  { summary: { set }, benchmark, looks }: Context,
  entrants: { name: string; instances: ReadonlySet<string> }[],
  heading: { id: string; title: string },
): Chart | undefined {
  // A run that was never tried is no failure, so only instances that all have tried count.
  const all = distinct(entrants.flatMap(({ instances }) => [...instances]));
  const unmeasured = new Set(
    entrants.flatMap(({ name }) => [...set.cold.unmeasured(name, benchmark)]),
  );
  const common = all.filter((key) =>
    !unmeasured.has(key) && entrants.every(({ instances }) => instances.has(key))
  );
  if (entrants.length < 2 || common.length === 0) return undefined;
  const names = entrants.map(({ name }) => name).sort();
  const failed = new Set(
    set.failures.map((row) => [row.implementation, row.benchmark, instanceKey(row)].join("\0")),
  );
  const steps = Object.values(performanceProfiles(Object.fromEntries(names.map((name, i) => [
    i,
    common.map((key) => {
      const repeats = set.cold.timesOf(name, benchmark).get(key);
      return repeats && !failed.has([name, benchmark, key].join("\0"))
        ? typicalTime(repeats)
        : Infinity;
    }),
  ]))));
  const end = 1.15 * Math.max(1, ...steps.map((own) => own.at(-1)?.factor ?? 1));
  const lines = steps.map((own, i): Curve => ({
    implementation: names[i],
    points: [
      { x: 1, y: 0 },
      ...thin(own, MAX_POINTS).map(({ factor, fraction }) => ({ x: factor, y: fraction })),
      { x: end, y: own.at(-1)?.fraction ?? 0 },
    ],
  }));
  const scope = common.length < all.length
    ? `It covers the ${common.length} of ${all.length} instances that all have timed.`
    : `It covers ${count(common.length, "instance")}.`;
  return lineChart(
    {
      ...heading,
      subtitle: [
        "A line shows on what share of the instances a program is within some factor of the fastest, so higher is better.",
        COLD,
        `${scope} A run that failed is within no factor.`,
      ],
      xAxis: `${AS_LONG} as the fastest on the instance`,
      yAxis: "share of the instances",
      yKind: "profile",
    },
    lines,
    looks,
  );
}

function growth({ summary: { set }, benchmark, lines, looks }: Context): Chart | undefined {
  const curves = lines.map(({ implementation }): Curve => {
    const rows = set.cold.rowsOf(implementation, benchmark).filter(({ n, seeds, time }) =>
      n * seeds * time > 0
    );
    const points = [...Map.groupBy(rows, (row) => row.n)].sort(([a], [b]) => a - b).map((
      [n, own],
    ) => ({
      x: n,
      y: quartiles(own.map(({ time, seeds }) => 1000 * time / seeds)).median,
    }));
    return { implementation, points: thin(points, MAX_POINTS) };
  });
  if (curves.every(({ points }) => points.length < 2)) return undefined;
  return lineChart(
    {
      id: "time",
      title: `${benchmark}: time against size`,
      subtitle: [COLD, "A mark is the median over the runs of one size."],
      xAxis: "vertices, n",
      yAxis: "CPU milliseconds per seed",
    },
    curves,
    looks,
  );
}

function memory({ benchmark, lines, looks }: Context): Chart | undefined {
  const rows = lines.flatMap(({ implementation, peakMemoryKib }) =>
    peakMemoryKib
      ? [{
        ...looks.of(implementation),
        label: looks.label(implementation),
        value: peakMemoryKib / 1024,
      }]
      : []
  ).sort((a, b) => a.value - b.value);
  if (rows.length === 0) return undefined;
  const subtitle = [
    "The most memory that the whole process took in any run, the language's runtime included.",
  ];
  return dotChart({
    id: "memory",
    title: `${benchmark}: peak memory`,
    subtitle,
    axis: "MB",
    isRatio: false,
  }, [{ rows }]);
}
