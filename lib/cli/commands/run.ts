import { scratchFolder } from "../../base/system/scratch.ts";
import { total } from "../../base/text/lists.ts";
import { Budget } from "../../experiment/budget.ts";
import { inOrder, runLoop } from "../../experiment/loop.ts";
import { ResultSet } from "../../languages/analysis/result_set.ts";
import { evidenceFolder } from "../../languages/comparison/evidence.ts";
import { Executor } from "../../languages/comparison/execute.ts";
import {
  buildExperiment,
  type Experiment,
  prepareExperiment,
} from "../../languages/comparison/experiment.ts";
import { formatRows, RESULTS_HEADER } from "../../languages/comparison/folder/row_files.ts";
import type { Plan } from "../../languages/comparison/plan.ts";
import type { PlannedLaunch } from "../../languages/comparison/schedule.ts";
import { type Entry, Stored } from "../../languages/comparison/stored.ts";
import { inputsOf, RUN_INSTANCES } from "../../languages/comparison/workload.ts";
import { derivedSentences } from "../../languages/report/sentences/inputs.ts";
import { type Checks, isBad, verify } from "../../languages/results/checksums.ts";
import {
  instanceKey,
  isResult,
  RESULT_COLUMNS,
  type ResultRow,
  type Row,
} from "../../languages/results/rows.ts";
import { formatMegabytes, formatNumber } from "../../render/format.ts";
import { columns, type Table } from "../../render/table.ts";
import type { Arguments, Command } from "../arguments.ts";
import { activityOn } from "../languages/measuring.ts";
import { EXPERIMENT_FLAGS, readPlan } from "../languages/plan.ts";
import { reportProblems } from "../languages/problems.ts";
import { Progress } from "../progress.ts";
import { exitOnSignals } from "../signals.ts";
import { note, output, print, printTable } from "../terminal.ts";

export const run: Command = {
  name: "run",
  summary: "Time each implementation once, for a quick and rough look",
  details: "The defaults are --impl ts,ts-tuned, --benchmark paper, and 9 random instances.",
  operands: "[FILE|DIR ...]",
  operandCount: [0, Infinity],
  flags: {
    ...EXPERIMENT_FLAGS,
    format: { value: "table|csv|json", help: "how to print (default table)" },
  },
  example: "broute run --benchmark 2-opt,lns --impl ts,ts-tuned",

  async run(args: Arguments): Promise<number> {
    const format = args.choice("format", ["table", "csv", "json"]) ?? "table";
    const asked = readPlan(args);
    const plan = { ...asked, implementations: asked.implementations ?? ["ts", "ts-tuned"] };
    const found = await prepareExperiment(plan, RUN_INSTANCES, note);
    if (plan.paths.length > 0) {
      derivedSentences(inputsOf(found.cells)).forEach((line) => note(line));
    }
    const experiment = await buildExperiment(found, plan, { onNote: note }),
      { runners } = experiment;
    const resultFolder = evidenceFolder();
    const { rows: byRun, launches } = await timeOnce(experiment, plan, resultFolder);

    const rows = [...byRun.values()];
    const results = rows.filter(isResult);
    const checks = verify(results);
    if (format === "csv") {
      output(RESULTS_HEADER + formatRows(results));
    } else if (format === "json") {
      output(toJson(results, checks));
    } else {
      printTable(toTable(rows, checks, runners[0].name));
      const timed = plan.settings.untimedPasses > 0
        ? "one run after the untimed ones"
        : "one run of a new process, which may not have reached its full speed";
      print(`A speed of 2.00x means twice as fast as ${runners[0].name}: higher is faster.`);
      print(`Each time is from ${timed}.`);
      print("broute compare measures the speed that a long job gets, and says how sure that is.");
    }
    const folder = launches.some(({ mismatches }) => mismatches.length > 0)
      ? resultFolder()
      : undefined;
    return reportProblems(
      new ResultSet({ label: "", rows, machines: [], launches, folder }, checks),
    );
  },
};

/** One cold pass by each implementation on each cell. */
async function timeOnce(
  { runners, cells }: Experiment,
  { settings, unasked }: Plan,
  resultFolder: () => string,
): Promise<Stored> {
  const launches = cells.map((cell) => ({
    ...cell,
    repeat: 1,
    implementations: runners.filter(({ benchmarks }) => benchmarks.includes(cell.benchmark))
      .map(({ name }) => name),
  }));
  const store = new Stored(), budget = new Budget();
  using _signals = exitOnSignals();
  using progress = new Progress(budget);
  const executor = new Executor({
    runners,
    budget,
    resultFolder,
    jobs: 1,
    settings: { ...settings, method: "cold", seed: 1, unasked },
    instanceFolder: scratchFolder(),
    onNote: (line) => note(line, "yellow"),
    onStart: (cell, activity) => progress.doing(activityOn(cell, activity)),
  });
  await runLoop<PlannedLaunch, Entry>({
    jobs: 1,
    budget,
    store,
    next: inOrder(launches),
    run: (launch, keep) => executor.run(launch, keep),
    show(): void {
      const seconds = total(store.launches.map((launch) => launch.seconds));
      const done = ++progress.done;
      progress.expect({ seconds: seconds / done * (launches.length - done), isLowerBound: false });
    },
  });
  return store;
}

function toTable(rows: readonly Row[], checks: Checks, first: string): Table {
  const cellOf = (row: Row): string => `${row.benchmark}\0${instanceKey(row)}`;
  const isSound = (row: ResultRow): boolean => !isBad(checks.get(row)!);
  const firstTimes = new Map(
    rows.filter(isResult).filter((row) => row.implementation === first && isSound(row))
      .map((row) => [cellOf(row), row.time]),
  );
  const measurements = (row: ResultRow): string[] => {
    const reference = isSound(row) ? firstTimes.get(cellOf(row)) : undefined;
    const speed = row.time === 0
      ? "too short"
      : reference
      ? `${formatNumber(reference / row.time)}x`
      : "";
    const times = [row.time, row.wallTime].map((seconds) => seconds?.toFixed(4) ?? "");
    return [
      String(row.checksum),
      checks.get(row)!.verdict,
      ...times,
      formatMegabytes(row.peakMemoryKib),
      speed,
    ];
  };
  return {
    columns: columns(
      ...["benchmark", "instance", "#n", "#seeds", "implementation", "track"],
      ...["#checksum", "check", "#CPU s", "#wall s", "#peak MB", "#speed"],
    ),
    rows: rows.map((row) => [
      ...[
        row.benchmark,
        row.instance,
        String(row.n),
        String(row.seeds),
        row.implementation,
        row.track,
      ],
      ...isResult(row) ? measurements(row) : ["", row.status, "", "", "", ""],
    ]),
  };
}

/** The CSV's columns and the verdict. A checksum is written in full, however large. */
function toJson(results: readonly ResultRow[], checks: Checks): string {
  const objects = results.map((row) => {
    const fields = Object.entries(RESULT_COLUMNS).map(([column, field]) =>
      `"${column}":${field === "checksum" ? row.checksum : JSON.stringify(row[field] ?? null)}`
    );
    return `\n  {${fields.join(",")},"check":"${checks.get(row)!.verdict}"}`;
  });
  return `[${objects.join(",")}\n]\n`;
}
