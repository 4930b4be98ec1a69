// How a live process is spoken to. It prints `ready`, or else `unsupported`. To each request
// `FIRST COUNT` it answers `CHECKSUM CPU`, perhaps with `WALL PEAK_KIB`, and it exits when its input ends.
//
// A built-in program takes `BENCHMARK FILE LABEL_LIMIT`, where FILE is in the format of
// lib/languages/worker/binary_instance.ts. It gives a peak of 0 after its first answer. On
// the tuned track it also answers the request `prepare`. Exit status 3 means that it cannot finish
// on this input, for the reason on standard error.
//
// On the whole solver, a built-in program also takes `FIRST COUNT R`, for R iterations in each stage.
// To that it answers `CHECKSUM CPU WALL PEAK_KIB LEAST`, where LEAST adds up each seed's least cost.
// Python around a compiled core answers `calls` with `CALLS 0`: those in the first seed's iterations.
import { existsSync } from "node:fs";
import { describeExit, Interruption, linesOf, tellingLine } from "../../base/system/exit.ts";
import { peakMemoryOf } from "../../base/system/memory.ts";
import { Child, startChild } from "../../base/system/process.ts";
import { canCountThreads, ThreadCounter } from "../../base/system/threads.ts";
import { quotePath } from "../../base/text/errors.ts";
import { parseDecimal } from "../../base/text/text.ts";
import type { SeedRange } from "../../problem/instance.ts";
import { PREPARE_REQUEST, REFUSAL_STATUS } from "../worker/entry.ts";
import { failureOf, garbage, MOST_AMOUNT } from "./failures.ts";
import type { Failure, Job, Outcome, Server, Transcript } from "./runner.ts";
import { isRuntimeLog } from "./runtime_log.ts";

/** How long a process has to exit once its input or output has ended. */
const EXIT_SECONDS = 2;
const PURGED_STATUS = 2;
/** A chatty runtime must not fill the memory. */
const MAX_LOG_CHARACTERS = 1_000_000;

export interface Program {
  readonly command: readonly string[];
  readonly cwd?: string;
  readonly env?: Record<string, string>;
  readonly input: Transcript["input"];
  readonly isBuiltIn?: boolean;
  /** Whether the files that it runs from are still there. */
  isInPlace?(): boolean;
}

export interface LiveTranscript extends Transcript {
  readonly isBuiltIn?: boolean;
  /** Whether `stderr` ends with what its runtime wrote to standard output. */
  readonly hasRuntimeLog?: boolean;
}

export class LiveServer implements Server {
  readonly #job: Job;
  readonly #findProgram: () => Promise<Program | Failure>;
  transcript: LiveTranscript | undefined;
  #program!: Program;
  readonly #requests: string[] = [];
  #runtimeLog = "";
  #child: Child | undefined;
  #threads: ThreadCounter | undefined;

  /** `findProgram` gives the program once it is built. */
  constructor(job: Job, findProgram: () => Promise<Program | Failure>) {
    this.#job = job;
    this.#findProgram = findProgram;
  }

  solve({ first, count }: SeedRange, timeout?: number): Promise<Outcome> {
    return this.request(`${first} ${count}`, timeout);
  }

  search({ first, count }: SeedRange, stageLength: number, timeout?: number): Promise<Outcome> {
    return this.request(`${first} ${count} ${stageLength}`, timeout);
  }

  peakMemoryKib(): number | undefined {
    return this.#child && peakMemoryOf(this.#child.pid);
  }

  async close(): Promise<void> {
    const child = this.#child;
    this.#child = undefined;
    using _limit = child?.limit(EXIT_SECONDS);
    if (!child) return;
    const { stdout, stderr } = await child.finish();
    for (const line of linesOf(stdout)) this.#keepIfLog(line);
    this.transcript = {
      ...this.#program,
      requests: this.#requests,
      stderr: stderr + this.#runtimeLog,
      hasRuntimeLog: this.#runtimeLog !== "",
    };
  }

  protected async request(request: string, timeout?: number): Promise<Outcome> {
    const isFirst = !this.#child;
    this.#requests.push(request);
    const child = this.#child ?? await this.#start();
    if (!(child instanceof Child)) return child;
    using _limit = child.limit(timeout);
    const unready = isFirst && await this.#awaitReady(child, timeout);
    if (unready) return unready;

    await child.send(request);
    const line = await this.#nextOwnLine(child);
    if (line === undefined) return await this.#explainEnd(child, timeout);
    const answer = parseAnswer(line);
    if (answer.status !== "ok") return answer;
    const peakMemoryKib = answer.peakMemoryKib ?? (isFirst ? this.peakMemoryKib() : undefined);
    return { ...answer, ...this.#threads!.charge(answer.time), peakMemoryKib };
  }

  async #start(): Promise<Child | Failure> {
    const program = await this.#findProgram();
    if ("status" in program) return program;
    const { command, cwd, env } = this.#program = program;
    const child = startChild([...this.#job.pinning ?? [], ...command], {
      cwd,
      hasInput: true,
      env: { ...env, ...canCountThreads() ? { BROUTE_COUNTS_THREADS: "1" } : {} },
    });
    if (!(child instanceof Child)) this.#checkInPlace();
    return child instanceof Child ? this.#child = child : failureOf(child)!;
  }

  /** A program whose files were taken away has not failed. */
  #checkInPlace(): void {
    const { input, command: [program], isInPlace } = this.#program;
    if (existsSync(input) && (isInPlace?.() ?? true)) return;
    throw new Interruption(
      `Interrupted: the files of ${
        quotePath(program)
      } were removed, as when a cache or a temporary folder is purged.`,
      PURGED_STATUS,
    );
  }

  #keepIfLog(line: string): boolean {
    const isLog = isRuntimeLog(line, this.#program.isBuiltIn);
    if (isLog && this.#runtimeLog.length < MAX_LOG_CHARACTERS) this.#runtimeLog += `${line}\n`;
    return isLog;
  }

  async #nextOwnLine(child: Child): Promise<string | undefined> {
    let line = await child.nextLine();
    while (line !== undefined && this.#keepIfLog(line)) line = await child.nextLine();
    return line;
  }

  async #awaitReady(child: Child, timeout?: number): Promise<Failure | undefined> {
    for (let line; (line = await this.#nextOwnLine(child)) !== "ready";) {
      if (line === undefined) return await this.#explainEnd(child, timeout);
      if (line === "unsupported") return { status: "unsupported", cause: "it says so" };
      // No answer is due yet, so whatever comes before our own program starts is its runtime's.
      if (!this.#program.isBuiltIn) return garbage(line, '"ready" or "unsupported"');
    }
    this.#threads = new ThreadCounter(child.pid);
    await this.#threads.untilQuiet();
  }

  async #explainEnd(child: Child, timeout?: number): Promise<Failure> {
    const hadTime = !child.timedOut;
    using _limit = child.limit(EXIT_SECONDS);
    const finished = { ...await child.finish(), stdout: this.#runtimeLog };
    this.#checkInPlace();
    if (hadTime && finished.timedOut) return garbage("", "an answer before it closed its output");
    if (!this.#program.isBuiltIn || finished.code !== REFUSAL_STATUS) {
      return failureOf(finished, timeout) ??
        { status: "failed", cause: `it ended without an answer, with ${describeExit(finished)}` };
    }
    const reason = tellingLine(finished) ?? "no reason given";
    const advice = reason.includes("memory limit")
      ? ` (${this.#job.labelMegabytes} MB): raise it with --label-memory`
      : "";
    return { status: "refused", cause: reason + advice };
  }
}

export class TunedServer extends LiveServer {
  prepareMatrix(timeout?: number): Promise<Outcome> {
    return this.request(PREPARE_REQUEST, timeout);
  }
}

export class CoreServer extends LiveServer {
  countCoreCalls(timeout?: number): Promise<Outcome> {
    return this.request("calls", timeout);
  }
}

function parseAnswer(line: string): Outcome {
  const [checksum, ...rest] = line.split(/\s+/);
  const numbers = rest.map(parseDecimal);
  const isSound = /^-?\d{1,40}$/.test(checksum) && [1, 3, 4].includes(numbers.length) &&
    numbers.every((value) => value >= 0 && value < 2 ** 53) &&
    numbers.slice(0, 3).every((value) => value < MOST_AMOUNT);
  if (!isSound) return garbage(line, "a checksum and CPU seconds");
  const [time, wallTime, peak, leastCost] = numbers;
  return {
    status: "ok",
    checksum: BigInt(checksum),
    time,
    wallTime,
    peakMemoryKib: peak || undefined,
    leastCost,
  };
}
