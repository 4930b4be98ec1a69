// A result folder, open for writing. Each launch is on disk before the next one starts.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { BenchmarkName } from "../../benchmarks/benchmarks.ts";
import type { Launch } from "../../results/launch.ts";
import type { Machine } from "../../results/machine.ts";
import { type FailureRow, isResult, type Row, runId } from "../../results/rows.ts";
import type { Step } from "../../results/step.ts";
import { appendLines, makeFolder, readText, writeWhole } from "../../system/files.ts";
import { lockFolder } from "../../system/lock.ts";
import { InputError, quotePath } from "../../text/errors.ts";
import type { Design } from "../design.ts";
import {
  checkedLine,
  formatLines,
  LAUNCHES_FILE,
  readLaunches,
  readSteps,
  STEPS_FILE,
} from "./line_files.ts";
import { type Manifest, readManifest, writeManifest } from "./manifest.ts";
import { findConflict } from "./resume.ts";
import {
  checkedLines,
  FAILURES_FILE,
  FAILURES_HEADER,
  formatRows,
  readStoredRows,
  RESULTS_FILE,
  RESULTS_HEADER,
} from "./row_files.ts";

export class Store implements Disposable {
  readonly #lock: Disposable;
  readonly #rows = new Map<string, Row>();
  /** By implementation: the version in its results. An external one's is known only from those. */
  readonly #versions = new Map<string, string>();
  launches: Launch[] = [];
  steps: Step[] = [];
  manifest: Manifest | undefined;

  constructor(readonly folder: string, readonly onNote?: (note: string) => void) {
    makeFolder(folder);
    const lock = lockFolder(folder);
    if (typeof lock === "string") {
      throw new InputError(`Cannot write ${quotePath(folder)}: ${lock}`);
    }
    this.#lock = lock;
    try {
      this.#load();
    } catch (error) {
      lock[Symbol.dispose]();
      throw error;
    }
  }

  #load(): void {
    this.manifest = readManifest(this.folder);
    for (const path of [FAILURES_FILE, RESULTS_FILE].map((name) => join(this.folder, name))) {
      if (!existsSync(path)) continue;
      if (!this.manifest) throw this.refusal(`it has ${quotePath(path)}, but no manifest`);
      for (const row of readStoredRows(path, this.onNote)) this.#remember(row);
    }
    this.launches = readLaunches(this.folder);
    this.steps = readSteps(this.folder);
  }

  #remember(row: Row): void {
    this.#rows.set(runId(row), row);
    if (isResult(row)) this.#versions.set(row.implementation, row.version);
  }

  get rows(): Row[] {
    return [...this.#rows.values()];
  }

  has(row: Row): boolean {
    return this.#rows.has(runId(row));
  }

  /** The ids of the runs that have a row. */
  get finished(): Set<string> {
    return new Set(this.#rows.keys());
  }

  refusal(cause: string): InputError {
    return new InputError(
      `Cannot resume in ${quotePath(this.folder)}: ${cause}. Choose another --out.`,
    );
  }

  /** Refuses a design whose rows could not stand beside those already here. */
  check(design: Design): void {
    const conflict = this.manifest &&
      findConflict(this.manifest.design, design, this.rows);
    if (conflict) throw this.refusal(conflict);
  }

  /** Adopts a design, and forgets the failures that it gives a reason to try again. */
  begin(design: Design, retriesAllFailures: boolean): void {
    this.check(design);
    const before = this.manifest?.design ?? design;
    const changed = design.implementations.filter(({ name, fingerprint }) =>
      before.implementations.find((old) => old.name === name)?.fingerprint !== fingerprint
    ).map(({ name }) => name);
    // Without a timeout there are limits of our own, which any timeout replaces.
    const isLimitRaised = design.timeout !== before.timeout &&
      (design.timeout ?? Infinity) > (before.timeout ?? 0);
    const deservesRetry = ({ status, implementation, benchmark }: FailureRow): boolean =>
      retriesAllFailures || status === "build-failed" || changed.includes(implementation) ||
      ((status === "timeout" || status === "left-out") && isLimitRaised) ||
      (status === "left-out" && !design.unasked?.includes(benchmark as BenchmarkName) &&
        !design.extras?.includes(implementation)) ||
      (status === "refused" && design.labelMegabytes > before.labelMegabytes);
    for (const [id, row] of this.#rows) {
      if (!isResult(row) && deservesRetry(row)) this.#rows.delete(id);
    }

    this.launches = this.launches.map((launch) => ({
      ...launch,
      mismatches: launch.mismatches.filter(({ implementation }) =>
        this.#rows.has(runId({ ...launch, implementation }))
      ),
    }));

    // A crash between these steps must leave no rows without a manifest, and lose no retry.
    if (!this.manifest) this.#save({ design, machines: [] });
    this.#rewrite(
      FAILURES_FILE,
      FAILURES_HEADER + formatRows(this.rows.filter((row) => !isResult(row))),
    );
    this.#rewrite(RESULTS_FILE, RESULTS_HEADER + formatRows(this.rows.filter(isResult)));
    this.#rewrite(LAUNCHES_FILE, formatLines(this.launches));
    if (existsSync(join(this.folder, STEPS_FILE))) {
      this.#rewrite(STEPS_FILE, formatLines(this.steps));
    }
    this.#save({ design, machines: this.manifest!.machines });
  }

  #rewrite(name: string, content: string): void {
    const path = join(this.folder, name);
    const isSame = existsSync(path) &&
      readText(path) === content;
    if (!isSame) writeWhole(path, content);
  }

  #save(manifest: Manifest): void {
    writeManifest(this.folder, this.manifest = manifest);
  }

  addMachines(machines: readonly Machine[]): void {
    const { design, machines: known } = this.manifest!;
    const isNew = (machine: Machine): boolean =>
      !known.some(({ host, started }) => host === machine.host && started === machine.started);
    if (machines.some(isNew)) {
      this.#save({ design, machines: [...known, ...machines.filter(isNew)] });
    }
  }

  /** Stores the rows of runs that have none yet. A launch counts once its rows are there too. */
  add(rows: readonly Row[], launch?: Launch): void {
    const fresh = [...new Map(rows.map((row) => [runId(row), row])).values()]
      .filter((row) => !this.has(row));
    for (const { implementation, version } of fresh.filter(isResult)) {
      const stored = this.#versions.get(implementation) ?? version;
      if (stored === version) continue;
      throw this.refusal(`${implementation} was measured with ${stored}, and now has ${version}`);
    }
    const files = [...Map.groupBy(fresh, (row) => isResult(row) ? RESULTS_FILE : FAILURES_FILE)]
      .map(([name, own]) => [name, checkedLines(own, name)]);
    if (launch) {
      appendLines(join(this.folder, LAUNCHES_FILE), checkedLine(launch));
      this.launches.push(launch);
    }
    for (const [name, lines] of files) appendLines(join(this.folder, name), lines);
    for (const row of fresh) this.#remember(row);
  }

  addStep(step: Step): void {
    const isKnown = this.steps.some((one) =>
      one.instance === step.instance && one.iterations === step.iterations &&
      one.implementation === step.implementation && one.cpu === step.cpu
    );
    if (isKnown) return;
    appendLines(join(this.folder, STEPS_FILE), checkedLine(step));
    this.steps.push(step);
  }

  [Symbol.dispose](): void {
    this.#lock[Symbol.dispose]();
  }
}
