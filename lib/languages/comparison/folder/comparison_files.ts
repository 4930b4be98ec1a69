// What a comparison has stored, kept in step with the files of its result folder.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Store } from "../../../experiment/store.ts";
import type { BenchmarkName } from "../../benchmarks/benchmarks.ts";
import type { Launch } from "../../results/launch.ts";
import { type FailureRow, isResult, type Row, runId } from "../../results/rows.ts";
import type { Step } from "../../results/step.ts";
import type { Design } from "../design.ts";
import { fitted, type FittedDesign } from "../fitted.ts";
import { type Entry, Stored } from "../stored.ts";
import {
  checkedLine,
  formatLines,
  LAUNCHES_FILE,
  readLaunches,
  readSteps,
  STEPS_FILE,
} from "./line_files.ts";
import { describeLoss, findLostRuns } from "./lost_launches.ts";
import {
  checkedLines,
  FAILURES_FILE,
  FAILURES_HEADER,
  formatRows,
  readStoredRows,
  RESULTS_FILE,
  RESULTS_HEADER,
} from "./row_files.ts";

/** What a comparison writes in its folder, besides the manifest and the report. */
export const STORED_NAMES = [
  FAILURES_FILE,
  RESULTS_FILE,
  LAUNCHES_FILE,
  STEPS_FILE,
  "debug",
  "mismatches",
];

const isSameLaunch = (a: Launch, b: Launch): boolean =>
  (["spent", "seconds", "benchmark", "instance", "repeat"] as const).every((key) =>
    a[key] === b[key]
  );

const isSameStep = (a: Step, b: Step): boolean =>
  (["instance", "iterations", "implementation", "cpu"] as const).every((key) => a[key] === b[key]);

export class ComparisonFiles extends Stored {
  /** By implementation: the version in its results. An external one's is known only from those. */
  readonly #versions = new Map<string, string>();
  #design!: Design;

  constructor(readonly store: Store<FittedDesign>, onNote: (note: string) => void) {
    super();
    for (const path of [FAILURES_FILE, RESULTS_FILE].map((name) => join(store.folder, name))) {
      if (!existsSync(path)) continue;
      for (const row of readStoredRows(path, onNote)) this.#remember(row);
    }
    this.launches = readLaunches(store.folder);
    this.steps = readSteps(store.folder, onNote);
    const { folder, manifest } = store;
    const lost = manifest
      ? findLostRuns(manifest.plan, [...this.rows.values()], this.launches)
      : [];
    if (lost.length > 0) onNote(`${describeLoss(folder, lost)}. What is lost is measured again.`);
    for (const row of lost) this.rows.delete(runId(row));
  }

  #remember(row: Row): void {
    this.rows.set(runId(row), row);
    if (isResult(row)) this.#versions.set(row.implementation, row.version);
  }

  /** Adopts a design, and forgets the failures that it gives a reason to try again. */
  begin(design: Design, retriesAllFailures: boolean): void {
    const { store } = this, before = store.manifest?.plan ?? design;
    for (const [id, row] of this.rows) {
      if (!isResult(row) && (retriesAllFailures || deservesRetry(row, before, design))) {
        this.rows.delete(id);
      }
    }
    this.launches = this.launches.map((launch) => ({
      ...launch,
      mismatches: launch.mismatches.filter(({ implementation }) =>
        this.rows.has(runId({ ...launch, implementation }))
      ),
    }));

    // A crash between these steps must leave no rows without a manifest, and lose no retry.
    this.#design = design;
    if (!store.manifest) this.#savePlan();
    const rows = [...this.rows.values()];
    store.rewrite(
      FAILURES_FILE,
      FAILURES_HEADER + formatRows(rows.filter((row) => !isResult(row))),
    );
    store.rewrite(RESULTS_FILE, RESULTS_HEADER + formatRows(rows.filter(isResult)));
    store.rewrite(LAUNCHES_FILE, formatLines(this.launches));
    if (existsSync(join(store.folder, STEPS_FILE))) {
      store.rewrite(STEPS_FILE, formatLines(this.steps));
    }
    this.#savePlan();
  }

  #savePlan(): void {
    this.store.savePlan(fitted(this.#design, this));
  }

  /** Stores what is new in an entry. A launch counts once its rows are there too. */
  override add({ rows = [], launch, step, ...learnt }: Entry): void {
    const { store } = this;
    const fresh = [...new Map(rows.map((row) => [runId(row), row])).values()]
      .filter((row) => !this.rows.has(runId(row)));
    for (const { implementation, version } of fresh.filter(isResult)) {
      const stored = this.#versions.get(implementation) ?? version;
      if (stored === version) continue;
      throw store.refusal(`${implementation} was measured with ${stored}, and now has ${version}`);
    }
    const files = [...Map.groupBy(fresh, (row) => isResult(row) ? RESULTS_FILE : FAILURES_FILE)]
      .map(([name, own]) => [name, checkedLines(own, name)]);
    if (launch && !this.launches.some((one) => isSameLaunch(one, launch))) {
      store.append(LAUNCHES_FILE, checkedLine(launch));
      super.add({ launch });
    }
    for (const [name, lines] of files) store.append(name, lines);
    for (const row of fresh) this.#remember(row);
    if (step && !this.steps.some((one) => isSameStep(one, step))) {
      store.append(STEPS_FILE, checkedLine(step));
      super.add({ step });
    }
    super.add(learnt);
    if (learnt.fit || learnt.skipped) this.#savePlan();
  }
}

/** Whether what made a run fail may have changed since. */
function deservesRetry(
  { status, implementation, benchmark }: FailureRow,
  before: Design,
  now: Design,
): boolean {
  const [oldCode, newCode] = [before, now].map(({ implementations }) =>
    implementations.find(({ name }) => name === implementation)?.fingerprint
  );
  // Without a timeout there are limits of our own, which any timeout replaces.
  const isLimitRaised = now.timeout !== before.timeout &&
    (now.timeout ?? Infinity) > (before.timeout ?? 0);
  const isNamed = !now.unasked?.includes(benchmark as BenchmarkName) &&
    !now.extras?.includes(implementation);
  return status === "build-failed" || oldCode !== newCode ||
    (status === "timeout" && isLimitRaised) ||
    (status === "left-out" && (isLimitRaised || isNamed)) ||
    (status === "refused" && now.labelMegabytes > before.labelMegabytes);
}
