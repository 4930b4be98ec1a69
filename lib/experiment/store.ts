// A result folder that is open for writing, whatever kind of experiment it holds.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { appendLines, isTaken, makeFolder, readText, writeWhole } from "../base/system/files.ts";
import { lockFolder } from "../base/system/lock.ts";
import type { Machine } from "../base/system/machine.ts";
import { InputError, quotePath } from "../base/text/errors.ts";
import {
  type Manifest,
  MANIFEST_FILE,
  type PlanReader,
  readManifest,
  writeManifest,
} from "./manifest.ts";

export class Store<Plan> implements Disposable {
  readonly #lock: Disposable;
  manifest: Manifest<Plan> | undefined;

  /** `ownNames` are the files and folders that it will write in, which must not be a user's. */
  constructor(readonly folder: string, readPlan: PlanReader<Plan>, ownNames: readonly string[]) {
    const taken = ownNames.map((name) => join(folder, name)).find(isTaken);
    if (taken && !existsSync(join(folder, MANIFEST_FILE))) {
      throw this.refusal(`it has ${quotePath(taken)}, but no manifest`);
    }
    makeFolder(folder);
    const lock = lockFolder(folder);
    if (typeof lock === "string") {
      throw new InputError(`Cannot write ${quotePath(folder)}: ${lock}`);
    }
    using onFailure = new DisposableStack();
    this.#lock = onFailure.use(lock);
    this.manifest = readManifest(folder, readPlan);
    onFailure.move();
  }

  refusal(cause: string): InputError {
    return new InputError(
      `Cannot resume in ${quotePath(this.folder)}: ${cause}. Choose another --out.`,
    );
  }

  savePlan(plan: Plan): void {
    writeManifest(this.folder, this.manifest = { plan, machines: this.manifest?.machines ?? [] });
  }

  /** Records the machine that is about to measure. It refuses one whose CPU differs from that of stored results. */
  checkIn(machine: Machine, isEmpty: boolean): void {
    const other = this.manifest!.machines.find(({ cpu }) => cpu !== machine.cpu);
    if (other && !isEmpty) {
      throw this.refusal(`it was measured on ${other.cpu}, and this is ${machine.cpu}`);
    }
    this.addMachines([machine]);
  }

  addMachines(machines: readonly Machine[]): void {
    const { plan, machines: known } = this.manifest!;
    const fresh = machines.filter((machine) =>
      !known.some(({ host, started }) => host === machine.host && started === machine.started)
    );
    if (fresh.length === 0) return;
    writeManifest(this.folder, this.manifest = { plan, machines: [...known, ...fresh] });
  }

  /** The lines are on disk when it returns, so a crash loses only the work that was running. */
  append(file: string, lines: string): void {
    appendLines(join(this.folder, file), lines);
  }

  rewrite(file: string, content: string): void {
    const path = join(this.folder, file);
    if (!existsSync(path) || readText(path) !== content) writeWhole(path, content);
  }

  [Symbol.dispose](): void {
    this.#lock[Symbol.dispose]();
  }
}
