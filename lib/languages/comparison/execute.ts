// Carries out planned launches and steps on this machine, and turns what came of them into records.
import { dirname, join } from "node:path";
import { awakeMilliseconds } from "../../base/system/awake.ts";
import { makeFolder, removeQuietly, writeWhole } from "../../base/system/files.ts";
import { cpuLabel } from "../../base/system/machine.ts";
import { availableMemoryKib } from "../../base/system/memory.ts";
import { Cores } from "../../base/system/pinning.ts";
import type { Budget } from "../../experiment/budget.ts";
import { formatInstance } from "../../problem/formats/broute.ts";
import { withSeeds } from "../../problem/instance.ts";
import { type BuildFacts, type Launch, seedFileOf } from "../results/launch.ts";
import type { Row } from "../results/rows.ts";
import { checkForCycles, mayCycle } from "../runners/cycles.ts";
import { type Group, launch } from "../runners/launch.ts";
import {
  type Failure,
  type Job,
  type Outcome,
  type Runner,
  type RunSettings,
  type StagedInstance,
  wholeOf,
} from "../runners/runner.ts";
import { readStaged, stagedIn, unstage } from "../runners/staging.ts";
import type { Design, PlannedCell } from "./design.ts";
import { Evidence } from "./evidence.ts";
import { cellKey } from "./fitted.ts";
import { type PlannedLaunch, randomFor, runsOf } from "./schedule.ts";
import { type PlannedSteps, takeSteps } from "./steps.ts";
import type { Entry } from "./stored.ts";
import { stageDrawn } from "./sweeps.ts";
import { toRow } from "./to_row.ts";

/** Processes grow as they warm up, so their cold peaks may fill only this share of the memory. */
const MEMORY_SHARE = 0.5;

export type LaunchSettings =
  & RunSettings
  & Pick<Design, "method" | "pacer" | "seed" | "unasked" | "extras">;

export type Measurement = PlannedLaunch | PlannedSteps;
type Keep = (entry: Entry) => void;

export interface ExecutorOptions {
  readonly settings: LaunchSettings;
  readonly runners: readonly Runner[];
  readonly jobs: number;
  readonly budget: Budget;
  /** Where the staged instances are, and where the evidence of faults goes. */
  readonly instanceFolder: string;
  resultFolder(): string;
  onNote(note: string): void;
  onStart?(cell: PlannedCell, activity?: string): void;
}

/** The kind of core that launches will be pinned to, on a machine that has several kinds. */
export async function pinnedCoreKind(
  { method }: Pick<Design, "method">,
  jobs: number,
): Promise<string | undefined> {
  const cores = method === "pinned" ? await Cores.find(jobs) : undefined;
  return cores instanceof Cores ? cores.kind : undefined;
}

export class Executor {
  readonly #options: ExecutorOptions;
  #cores: Promise<Cores | undefined> | undefined;
  /** Whether 2-opt goes round in circles, by benchmark and instance hash. */
  readonly #cycles = new Map<string, Promise<number | Failure>>();
  /**
   * The runs that hit BROUTE's own time limit, so that their later repeats need not wait for it
   * too.
   */
  readonly #hung = new Map<string, Failure>();
  /** What is known of each implementation's build. */
  readonly #builds = new Map<string, BuildFacts | undefined>();
  readonly #evidence: Evidence;
  /** The drawn instances that are in use. Launches on several benchmarks can share a file. */
  readonly #drawn = new Set<StagedInstance>();
  #started = 0;

  constructor(options: ExecutorOptions) {
    this.#options = options;
    this.#evidence = new Evidence(options.resultFolder, options.onNote);
  }

  /** A launch that overruns the budget's deadline is given up, and leaves nothing. */
  run(work: Measurement, keep: Keep): Promise<void> {
    return work.kind === "steps" ? this.#takeSteps(work, keep) : this.#stageAndLaunch(work, keep);
  }

  async #takeSteps(planned: PlannedSteps, keep: Keep): Promise<void> {
    const { settings, runners, instanceFolder, onStart, onNote } = this.#options;
    const { benchmark, implementation } = planned;
    const cores = await (this.#cores ??= this.#findCores());
    using core = await cores?.take();
    const instance = stagedIn(instanceFolder, planned.instance);
    const failure = await takeSteps(planned, {
      runner: runners.find(({ name }) => name === implementation)!,
      job: { ...settings, benchmark, instance, pinning: core?.prefix },
      cpu: cpuLabel(cores?.kind),
      onStart: (iterations) => onStart?.(planned, `route length after ${iterations} iterations`),
      onStep: (step) => keep({ step }),
    });
    if (failure) {
      keep({ stepsEnded: cellKey(planned) });
      onNote(
        `The longer runs of ${implementation} on ${instance.name} ended early: ${failure.cause}`,
      );
    }
  }

  async #stageAndLaunch(planned: PlannedLaunch, keep: Keep): Promise<void> {
    const { instanceFolder } = this.#options;
    const instance = planned.drawnFor
      ? stageDrawn(planned)
      : stagedIn(instanceFolder, planned.instance);
    if (planned.drawnFor) this.#drawn.add(instance);
    try {
      await this.#launch({ ...planned, instance }, keep);
    } finally {
      const isShared = (): boolean => [...this.#drawn].some(({ path }) => path === instance.path);
      if (this.#drawn.delete(instance) && !isShared()) unstage(instance);
    }
  }

  async #launch(
    planned: PlannedLaunch & { instance: StagedInstance },
    keep: Keep,
  ): Promise<void> {
    const { settings, budget, jobs, onStart } = this.#options;
    const isFirst = this.#started++ === 0 && budget.spentBefore === 0;
    const isInTime = (): boolean => awakeMilliseconds() < budget.deadline;
    let start = awakeMilliseconds();
    const cores = await (this.#cores ??= this.#findCores());
    using core = await cores?.take();
    const { benchmark, instance, launchNumber = planned.repeat } = planned;
    const job: Job = { ...settings, benchmark, instance, launchNumber, pinning: core?.prefix };
    const finish = ({ outcomes, traces, mismatches }: Group): void => {
      const rows = [...outcomes].filter(([{ name }]) => name !== planned.companion)
        .map(([runner, outcome]) => this.#toRow(planned, runner, outcome));
      const launch: Launch = {
        benchmark,
        instance: instance.name,
        n: instance.n,
        seeds: wholeOf(instance).seeds,
        hash: wholeOf(instance).hash,
        repeat: planned.repeat,
        sweep: planned.drawnFor ? planned.sweep : undefined,
        cpu: cpuLabel(cores?.kind),
        core: core?.number,
        traces,
        mismatches,
        builds: this.#buildsOf([...outcomes.keys()]),
        seconds: Math.round(awakeMilliseconds() - start) / 1000,
        spent: Math.round(1000 * budget.spent) / 1000,
      };
      for (const mismatch of mismatches) {
        this.#keepSeed(instance, seedFileOf(launch, mismatch), mismatch.seed);
      }
      keep({ rows, launch });
      start = awakeMilliseconds();
    };

    const check = instance.obstacle === undefined
      ? await this.#checkForCycles(job, planned)
      : { status: "refused", cause: instance.obstacle } as const;
    const [safeSeeds, obstacle] = typeof check === "object" ? [undefined, check] : [check];
    const runners = planned.implementations.map((name) =>
      this.#options.runners.find((one) => one.name === name)!
    );
    const barred = new Map(runners.flatMap((runner) => {
      const failure = obstacle ?? this.#hung.get(anyRepeat(planned, runner));
      return failure ? [[runner, failure] as const] : [];
    }));
    for (const runner of runners.filter(({ name }) => !this.#builds.has(name))) {
      this.#builds.set(runner.name, await runner.describeBuild?.());
    }
    if (!isInTime()) return;
    if (barred.size > 0) finish({ outcomes: barred, traces: [], mismatches: [] });

    const groups = launch(runners.filter((runner) => !barred.has(runner)), { ...job, safeSeeds }, {
      pacer: settings.pacer,
      coldSeconds: planned.coldLimit,
      deadline: budget.deadline,
      isBrief: planned.isBrief,
      // A warm-up that is cut short biases a ratio, which is better only than having none at all.
      secondsLeft: isFirst ? () => budget.leftForFirst : undefined,
      memoryKib: MEMORY_SHARE * availableMemoryKib() / jobs,
      random: randomFor(settings.seed, String(runsOf(planned))),
      onStart: (runner) => onStart?.(planned, runner?.name),
      onColdPass: (runner, outcome) => {
        // With `--cold`, a pass may have taken hours, so it is stored as soon as it ends.
        if (settings.method === "cold" && isInTime()) {
          keep({ rows: [this.#toRow(planned, runner, outcome)] });
        }
      },
    });
    for await (const group of groups) {
      if (!isInTime()) return;
      for (const [runner, outcome] of group.outcomes) {
        if (outcome.status === "timeout" && settings.timeout === undefined) {
          this.#hung.set(anyRepeat(planned, runner), outcome);
        }
      }
      this.#keepEvidence(planned, group);
      finish(group);
    }
  }

  #buildsOf(runners: readonly Runner[]): Launch["builds"] {
    const known = runners.map(({ name }) => [name, this.#builds.get(name)]).filter(([, facts]) =>
      facts
    );
    return known.length > 0 ? Object.fromEntries(known) : undefined;
  }

  async #findCores(): Promise<Cores | undefined> {
    const { settings, jobs, onNote } = this.#options;
    if (settings.method !== "pinned") return undefined;
    const cores = await Cores.find(jobs);
    if (typeof cores !== "string") return cores;
    onNote(`Measuring without pinning the programs to one core, so times are noisier: ${cores}`);
  }

  #checkForCycles(job: Job, { coldLimit }: PlannedLaunch): Promise<number | Failure> | undefined {
    if (!mayCycle(job)) return undefined;
    const { seeds, hash } = this.#options.settings.method === "cold"
      ? job.instance
      : wholeOf(job.instance);
    const key = `${job.benchmark} ${hash}`;
    if (!this.#cycles.has(key)) {
      this.#cycles.set(key, checkForCycles(job, seeds, job.timeout ?? coldLimit));
    }
    return this.#cycles.get(key);
  }

  #toRow({ benchmark, instance, repeat }: PlannedLaunch, runner: Runner, outcome: Outcome): Row {
    const { untimedPasses, unasked, extras } = this.#options.settings;
    const isLeftOut = (unasked?.includes(benchmark) || extras?.includes(runner.name)) &&
      ["timeout", "refused"].includes(outcome.status);
    const judged = isLeftOut ? { ...outcome as Failure, status: "left-out" as const } : outcome;
    return toRow({ benchmark, instance, repeat, untimedPasses }, runner, judged);
  }

  #keepEvidence(
    { benchmark, instance }: PlannedLaunch,
    { outcomes, servers, mismatches }: Group,
  ): void {
    for (const [runner, { status }] of outcomes) {
      const transcript = servers?.get(runner)?.transcript;
      if (!transcript) continue;
      const run = { implementation: runner.name, benchmark, instance: instance.name };
      const mismatch = mismatches.find(({ implementation }) => implementation === runner.name);
      if (mismatch || status === "failed" || status === "timeout") {
        this.#evidence.keepFailure(run, transcript, mismatch?.seed);
      } else if (status === "ok") {
        this.#evidence.log(run, transcript);
      }
      if (!runner.staysAlive) removeQuietly(transcript.input);
    }
  }

  #keepSeed(instance: StagedInstance, name: string, first: number): void {
    const path = join(this.#options.resultFolder(), name);
    makeFolder(dirname(path));
    writeWhole(path, formatInstance(withSeeds(readStaged(instance), { first, count: 1 })));
  }
}

function anyRepeat(planned: PlannedLaunch, { name }: Runner): string {
  return `${cellKey(planned)}\0${name}`;
}
