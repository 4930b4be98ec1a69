import { existsSync } from "node:fs";
import { InputError } from "../../base/text/errors.ts";
import { count } from "../../base/text/text.ts";
import { summariseRace } from "../../routing/race/analysis/summary.ts";
import { holdsRace } from "../../routing/race/folder.ts";
import { checkBaseline, Race, type RaceSettings } from "../../routing/race/race.ts";
import { RACE_CSV_FILES } from "../../routing/race/report/csv_files.ts";
import { RACE_TERMS } from "../../routing/race/report/glossary.ts";
import {
  isPerCustomer,
  type Judge,
  type RaceDesign,
  type RunKey,
  type TimeLimit,
} from "../../routing/race/results.ts";
import { chooseRaceFolder } from "../../routing/race/resume.ts";
import { waitingRounds } from "../../routing/race/schedule.ts";
import { raceArrayOf } from "../../routing/race/slurm_race.ts";
import { OWN_SOLVER } from "../../routing/race/solvers.ts";
import type { Arguments, Command } from "../arguments.ts";
import { EXIT } from "../exit_status.ts";
import { ALL_STORED, ownReportTarget, REPORT_FLAGS, reserveReport } from "../report_files.ts";
import { PROBLEM_FLAGS, readObjective, readProblemOptions } from "../routing/problem_flags.ts";
import { concludeRace } from "../routing/race_conclusion.ts";
import { readJudge, readLimits, readSolvers } from "../routing/race_entries.ts";
import {
  commonObjective,
  type Entered,
  noteRules,
  readInstances,
} from "../routing/race_instances.ts";
import { lengthInWords, watchRace } from "../routing/race_progress.ts";
import { interruptibly } from "../signals.ts";
import { CLUSTER_FLAGS, leaveToCluster, readClusterPlan, showScript } from "../slurm_flags.ts";
import { note, print } from "../terminal.ts";

const DEFAULT_LIMIT = "10";
const DEFAULT_REPEATS = 3;
const MAX_REPEATS = 10_000;

export const race: Command = {
  name: "race",
  summary: "Give solvers the same time, check their routes, and say whose are better",
  details:
    "In a command, {instance}, {seconds} and {seed} are filled in. The routes are read from the file\n" +
    "{solution}, or else from the new folder {folder}, or else from what the command prints.",
  operands: "FILE|DIR ...",
  operandCount: [1, Infinity],
  flags: {
    solver: {
      value: "NAME=COMMAND",
      help:
        `a solver and its shell command, or ${OWN_SOLVER} for BROUTE's own (repeatable; default ${OWN_SOLVER})`,
    },
    time: {
      value: "A,B",
      help:
        `the time limits in seconds (default ${DEFAULT_LIMIT}). 2.4n is 2.4 seconds for each customer`,
    },
    repeat: {
      value: "N",
      help: `use the seeds 1 to N on each instance (default ${DEFAULT_REPEATS})`,
    },
    out: { value: "DIR", help: "the result folder (default race, or the next free race-N)" },
    baseline: {
      value: "NAME",
      help: "the solver that the others are compared with (default the first)",
    },
    grace: {
      value: "SECONDS",
      help: "send a run SIGTERM this long after its limit (default a tenth of the limit, plus 2)",
    },
    details: { help: "also print the costs and gaps on each instance" },
    judge: {
      value: "COMMAND",
      help:
        "your own checker, for any problem. It gets {instance} and {solution}, and either prints " +
        "the cost and exits with 0, or prints what is wrong and exits with 1",
    },
    ...PROBLEM_FLAGS,
    "no-pin": { help: "do not keep each solver on one processor core" },
    jobs: { value: "N", help: "runs at a time, each on its own core (default 1)" },
    ...REPORT_FLAGS,
    "retry-failed": { help: "try again the runs that failed, or that a busy machine spoilt" },
    ...CLUSTER_FLAGS,
  },
  example: "broute race X --time 10 --repeat 5 --out against-hgs --solver broute \\\n" +
    "    --solver 'hgs=./hgs {instance} {solution} -t {seconds} -seed {seed}'",
  terms: RACE_TERMS,

  async run(args: Arguments): Promise<number> {
    const out = args.folder("out");
    const settings = readSettings(args), { wanted, entered } = await readDesign(args);
    const folder = out ?? chooseRaceFolder(wanted, settings.retriesFailures);
    if (out === undefined) note(`The results go to the folder ${folder}`);
    // No folder is made for a race that cannot start.
    if (!holdsRace(folder)) checkBaseline(wanted, settings);
    if (args.has("dry-run") && !existsSync(folder)) {
      noteRules(entered, wanted);
      return dryRun(waitingRounds(wanted, () => false), { design: wanted, settings, folder });
    }

    using race = await Race.open(folder, wanted, { ...settings, onNote: note });
    const { design, store } = race, rounds = race.waiting();
    noteRules(entered, design);
    if (args.has("dry-run")) return dryRun(rounds, { design, settings, folder });
    const target = ownReportTarget(folder, RACE_CSV_FILES, args);
    reserveReport(target);
    race.begin(note);
    const conclude = (): Promise<number> =>
      concludeRace(summariseRace(store.race), { target, hasDetails: args.has("details") });
    if (rounds.length === 0) {
      if (race.queued.size === 0) note(ALL_STORED);
    } else if (settings.cluster) {
      return await submit(rounds, race);
    } else {
      const interruption = await interruptibly(() => watchRace(race, rounds.flat()));
      if (interruption && !store.isEmpty) await conclude();
      if (interruption) throw interruption;
    }
    return race.queued.size > 0 ? leaveToCluster(race.queued) : await conclude();
  },
};

function readSettings(args: Arguments): RaceSettings {
  return {
    jobs: args.integer("jobs", 1, 1024) ?? 1,
    grace: args.number("grace", (seconds) => seconds >= 0, "seconds, 0 or more"),
    baseline: args.text("baseline"),
    retriesFailures: args.has("retry-failed"),
    cluster: readClusterPlan(args),
  };
}

async function readDesign(args: Arguments): Promise<{ wanted: RaceDesign; entered: Entered[] }> {
  const limits = readLimits(args.list("time") ?? [DEFAULT_LIMIT]);
  const repeats = args.integer("repeat", 1, MAX_REPEATS) ?? DEFAULT_REPEATS;
  const options = readProblemOptions(args), objective = readObjective(args);
  const judge = await chooseJudge(args, limits);
  const solvers = await readSolvers(args.has("solver") ? args.all("solver") : [OWN_SOLVER]);
  const hasOwnSolver = solvers.some(({ command }) => command === OWN_SOLVER);
  const entered = await readInstances(args.operands, { options, objective, judge, hasOwnSolver });
  const wanted = {
    ...{ kind: "race", solvers, limits, repeats, judge } as const,
    objective: commonObjective(entered),
    instances: entered.map(({ instance }) => instance),
    baseline: solvers[0].name,
    isPinned: !args.has("no-pin"),
  };
  return { wanted, entered };
}

async function chooseJudge(
  args: Arguments,
  limits: readonly TimeLimit[],
): Promise<Judge | undefined> {
  const command = args.text("judge");
  if (command === undefined) return undefined;
  const flag = Object.keys(PROBLEM_FLAGS).find((name) => args.has(name)),
    limit = limits.find(isPerCustomer);
  if (flag === undefined && limit === undefined) return await readJudge(command);
  throw new InputError(
    `Cannot use ${
      flag ? `--${flag}` : `--time ${limit}`
    } with --judge: only your judge then reads the instances`,
  );
}

type Rounds = readonly (readonly RunKey[])[];

function dryRun(
  rounds: Rounds,
  { design, settings, folder }: { design: RaceDesign; settings: RaceSettings; folder: string },
): number {
  const { cluster, grace } = settings, keys = rounds.flat();
  if (cluster && keys.length > 0) {
    showScript(raceArrayOf(rounds, { design, grace, folder, ...cluster }), cluster);
  } else {
    const length = keys.length > 0 ? ` That takes ${lengthInWords(keys, design, settings)}.` : "";
    print(`${count(keys.length, "run")} to do.${length}`);
  }
  return EXIT.fine;
}

async function submit(rounds: Rounds, { design, settings, store, queued }: Race): Promise<number> {
  const { grace, retriesFailures } = settings, cluster = settings.cluster!;
  const array = raceArrayOf(rounds, { design, grace, folder: store.folder, ...cluster });
  const job = await array.submit(cluster.sbatchOptions, retriesFailures), { tasks } = array.order;
  print(
    `Submitted job ${job}: ${count(array.runs.length, "run")} in ${count(tasks.length, "task")}.`,
  );
  print(`The first task takes ${lengthInWords(tasks[0], design, { jobs: 1, grace })}.`);
  return leaveToCluster(queued);
}
