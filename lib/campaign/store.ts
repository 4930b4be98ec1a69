// A result folder, open for writing. Each row is on disk before the next run starts.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Machine } from "../analysis/machine.ts";
import { readRows } from "../analysis/read_rows.ts";
import {
  FAILURE_COLUMNS,
  type FailureRow,
  isResult,
  RESULT_COLUMNS,
  type Row,
  runId,
  valuesOf,
} from "../analysis/rows.ts";
import {
  appendLines,
  makeFolder,
  readBytes,
  readText,
  wholeLines,
  writeWhole,
} from "../system/files.ts";
import { lockFolder } from "../system/lock.ts";
import { writeCsv } from "../text/csv.ts";
import { InputError, quotePath } from "../text/errors.ts";
import { type Design, findConflict } from "./design.ts";
import { type Manifest, readManifest, writeManifest } from "./manifest.ts";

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
  readonly #lock: Disposable;
  readonly #rows = new Map<string, Row>();
  /** By implementation: the version in its results. An external one's is known only from those. */
  readonly #versions = new Map<string, string>();
  manifest: Manifest | undefined;

  constructor(readonly folder: string) {
    makeFolder(folder);
    const lock = lockFolder(folder);
    if (!lock) {
      throw new InputError(`Cannot write ${quotePath(folder)}: another compare is running in it`);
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

  /** Refuses a design whose rows could not stand beside those already here. */
  check(design: Design): void {
    const conflict = this.manifest &&
      findConflict(this.manifest.design, design, new Set(this.#versions.keys()));
    if (conflict) throw this.refusal(conflict);
  }

  /** Adopts a design, and forgets the failures that it gives a reason to try again. */
  begin(design: Design, retriesAllFailures: boolean): void {
    this.check(design);
    const before = this.manifest?.design ?? design;
    const changed = design.implementations.filter(({ name, fingerprint }) =>
      before.implementations.find((old) => old.name === name)?.fingerprint !== fingerprint
    ).map(({ name }) => name);
    const deservesRetry = ({ status, implementation }: FailureRow): boolean =>
      retriesAllFailures || status === "build-failed" || changed.includes(implementation) ||
      (status === "timeout" && (design.timeout ?? Infinity) > (before.timeout ?? Infinity)) ||
      (status === "refused" && design.labelMegabytes > before.labelMegabytes);
    for (const [id, row] of this.#rows) {
      if (!isResult(row) && deservesRetry(row)) this.#rows.delete(id);
    }

    // A crash between these steps must leave no rows without a manifest, and lose no retry.
    if (!this.manifest) this.#save({ design, machines: [] });
    this.#rewrite(
      FAILURES_FILE,
      FAILURES_HEADER + formatRows(this.rows.filter((row) => !isResult(row))),
    );
    this.#rewrite(RESULTS_FILE, RESULTS_HEADER + formatRows(this.rows.filter(isResult)));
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
    this.#lock[Symbol.dispose]();
  }
}
