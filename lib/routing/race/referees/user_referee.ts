// The user's own judge as the referee. BROUTE reads neither the instance nor the solution.
import { Buffer } from "node:buffer";
import { dirname, resolve } from "node:path";
import { fileDigest } from "../../../base/system/file_digest.ts";
import { makeFolder, readBytes, removeQuietly, writeWhole } from "../../../base/system/files.ts";
import { tryReading } from "../../../base/text/errors.ts";
import { outletOf } from "../command.ts";
import { checkedCopy } from "../instances.ts";
import type { LeftFile } from "../left_files.ts";
import { runFile } from "../paths.ts";
import type { Judge, RaceInstance, Solver } from "../results.ts";
import { OWN_SOLVER, ownSolverCommand } from "../solvers.ts";
import type { Finding, Referee, Ruling, Watch, WatchedRun } from "./referee.ts";
import { askJudge } from "./user_judge.ts";

const MOST_BYTES = 64 * 2 ** 20;

export class UserReferee implements Referee {
  readonly solutionBytes: number = 2 ** 20;
  /** The original while it is unchanged, since the judge may need the files beside it. */
  readonly #instancePath: string;

  constructor(readonly judge: Judge, instance: RaceInstance, readonly folder: string) {
    const isThere = fileDigest(instance.path) === instance.digest;
    this.#instancePath = isThere ? instance.path : resolve(checkedCopy(folder, instance));
  }

  /** All that a solver prints is its solution, unless it is told of a file or a folder. */
  templateOf({ command }: Solver): string {
    if (command === OWN_SOLVER) return `${ownSolverCommand({}, "cost")} --out {solution}`;
    return outletOf(command) === "output" ? `exec >{solution}; ${command}` : command;
  }

  watch(run: WatchedRun): Watch {
    return {
      onOutput(): void {},
      finish: (_, leftFile) => {
        const { value: file, fault } = tryReading(() => leftFile(MOST_BYTES));
        return file?.size ? this.#judgeFile(file, run) : { lack: fault ?? "its solution is empty" };
      },
    };
  }

  rejudge(path: string): Promise<Ruling> {
    return askJudge(this.judge, { instance: this.#instancePath, solution: resolve(path) });
  }

  /** The judge gets a copy in the result folder, which stays there if the judge fails. */
  async #judgeFile({ path, arrival }: LeftFile, { key, pinning }: WatchedRun): Promise<Finding> {
    const bytes = readBytes(path), solution = resolve(runFile(this.folder, key, "unjudged.sol"));
    makeFolder(dirname(solution));
    writeWhole(solution, bytes);
    const ruling = await askJudge(this.judge, { instance: this.#instancePath, solution }, pinning);
    removeQuietly(solution);
    return {
      solution: Buffer.from(bytes).toString("base64"),
      encoding: "base64",
      verdict: ruling.fault === undefined
        ? { status: "ok", cost: ruling.cost, arrival }
        : { status: "infeasible", cause: ruling.fault },
    };
  }
}
