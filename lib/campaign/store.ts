// A result folder, open for writing. Each row is on disk before the next run starts.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readRows } from "../analysis/read_rows.ts";
import type { Machine } from "../analysis/result_set.ts";
import {
  FAILURE_COLUMNS,
  type FailureRow,
  isResult,
  RESULT_COLUMNS,
  type Row,
  runId,
  valuesOf,
} from "../analysis/rows.ts";
import { writeCsv } from "../text/csv.ts";
import { InputError, quotePath } from "../text/errors.ts";
import {
  accessing,
  appendLines,
  makeFolder,
  readBytes,
  wholeLines,
  writeWhole,
} from "../system/files.ts";
import { type Manifest, readManifest, writeManifest } from "./manifest.ts";
import { findConflict, type Plan } from "./design.ts";

export const RESULTS_FILE = "results.csv";
export const FAILURES_FILE = "failures.csv";
export const RESULTS_HEADER: string = writeCsv([Object.keys(RESULT_COLUMNS)]);
const FAILURES_HEADER = writeCsv([Object.keys(FAILURE_COLUMNS)]);

export function formatRows(rows: readonly Row[]): string {
  return writeCsv(rows.map(valuesOf));
}

/** The rows of a file that BROUTE appends to, without one that a crash has torn. */
export function readStoredRows(path: string): Row[] {
  const bytes = readBytes(path);
  // A file that a spreadsheet has saved may rightly lack its last newline.
  const start = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(0, 300));
  const isOurs = start.startsWith(RESULTS_HEADER) || start.startsWith(FAILURES_HEADER);
  const whole = wholeLines(bytes);
  const lastLine = new TextDecoder().decode(bytes.subarray(whole.length));
  const isTorn = isOurs && !/,h[\da-f]{16}$/.test(lastLine);
  return readRows(isTorn ? whole : bytes, path);
}

export class Store implements Disposable {
  readonly #lock: Deno.FsFile;
  readonly #rows = new Map<string, Row>();
  /** By implementation: the version in its results. An external one's is known only from those. */
  readonly #versions = new Map<string, string>();
  manifest: Manifest | undefined;

  /** Takes the folder's lock, which the system releases however this process ends. */
  constructor(readonly folder: string) {
    makeFolder(folder);
    const path = join(folder, ".lock");
    this.#lock = accessing(
      "write",
      folder,
      () => Deno.openSync(path, { write: true, create: true }),
    );
    try {
      if (!accessing("write", path, () => this.#lock.tryLockSync(true))) {
        throw new InputError(`Cannot write ${quotePath(folder)}: another compare is running in it`);
      }
      this.#load();
    } catch (error) {
      this.#lock.close();
      throw error;
    }
  }

  #load(): void {
    this.manifest = readManifest(this.folder);
    for (const path of [FAILURES_FILE, RESULTS_FILE].map((name) => join(this.folder, name))) {
      if (!existsSync(path)) continue;
      if (!this.manifest) throw this.refusal(`it has ${quotePath(path)}, but no manifest`);
      for (const row of readStoredRows(path)) this.#remember(row);
    }
  }

  #remember(row: Row): void {
    this.#rows.set(runId(row), row);
    if (isResult(row)) this.#versions.set(row.implementation, row.version);
  }

  get rows(): Row[] {
    return [...this.#rows.values()];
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

  /** Refuses a plan whose rows could not stand beside those already here. */
  check(plan: Plan): void {
    const conflict = this.manifest &&
      findConflict(this.manifest.plan, plan, new Set(this.#versions.keys()));
    if (conflict) throw this.refusal(conflict);
  }

  /** Adopts a plan, and forgets the failures that it gives a reason to try again. */
  begin(plan: Plan, retriesAllFailures: boolean): void {
    this.check(plan);
    const before = this.manifest?.plan ?? plan;
    const changed = plan.implementations.filter(({ name, fingerprint }) =>
      before.implementations.find((old) => old.name === name)?.fingerprint !== fingerprint
    ).map(({ name }) => name);
    const deservesRetry = ({ status, implementation }: FailureRow): boolean =>
      retriesAllFailures || status === "build-failed" || changed.includes(implementation) ||
      (status === "timeout" && (plan.timeout ?? Infinity) > (before.timeout ?? Infinity)) ||
      (status === "refused" && plan.labelMegabytes > before.labelMegabytes);
    for (const [id, row] of this.#rows) {
      if (!isResult(row) && deservesRetry(row)) this.#rows.delete(id);
    }

    // A crash between these steps must leave no rows without a manifest, and lose no retry.
    if (!this.manifest) this.#save({ plan, machines: [] });
    this.#rewrite(
      FAILURES_FILE,
      FAILURES_HEADER + formatRows(this.rows.filter((row) => !isResult(row))),
    );
    this.#rewrite(RESULTS_FILE, RESULTS_HEADER + formatRows(this.rows.filter(isResult)));
    this.#save({ plan, machines: this.manifest!.machines });
  }

  #rewrite(name: string, content: string): void {
    const path = join(this.folder, name);
    const isSame = existsSync(path) &&
      new TextDecoder("utf-8", { ignoreBOM: true }).decode(readBytes(path)) === content;
    if (!isSame) writeWhole(path, content);
  }

  #save(manifest: Manifest): void {
    writeManifest(this.folder, this.manifest = manifest);
  }

  addMachines(machines: readonly Machine[]): void {
    const { plan, machines: known } = this.manifest!;
    const isNew = (machine: Machine): boolean =>
      !known.some(({ host, started }) => host === machine.host && started === machine.started);
    if (machines.some(isNew)) this.#save({ plan, machines: [...known, ...machines.filter(isNew)] });
  }

  /** Stores the rows of runs that have none yet. */
  add(rows: readonly Row[]): void {
    const fresh = [...new Map(rows.map((row) => [runId(row), row])).values()]
      .filter((row) => !this.#rows.has(runId(row)));
    for (const { implementation, version } of fresh.filter(isResult)) {
      const stored = this.#versions.get(implementation) ?? version;
      if (stored === version) continue;
      throw this.refusal(`${implementation} was measured with ${stored}, and now has ${version}`);
    }
    for (
      const [name, own] of Map.groupBy(fresh, (row) => isResult(row) ? RESULTS_FILE : FAILURES_FILE)
    ) {
      appendLines(join(this.folder, name), formatRows(own));
    }
    for (const row of fresh) this.#remember(row);
  }

  [Symbol.dispose](): void {
    this.#lock.close();
  }
}
