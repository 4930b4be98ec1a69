// Starts other programs, talks to them, and sees that they end.
import { messageOf } from "../text/errors.ts";
import { awakeMilliseconds } from "./awake.ts";
import { guardGroup, killTree, ownerMark } from "./scratch.ts";

/** Output past this is dropped, but for its end, so that a chatty child cannot fill the memory. */
const MAX_OUTPUT_CHARACTERS = 4_000_000;
const KEPT_END_CHARACTERS = 20_000;
/** A process that escaped its group could hold the pipes open for ever. */
const DRAIN_MILLISECONDS = 2000;
const LIMIT_STEP_MILLISECONDS = 250;
const LAST_STEP_MILLISECONDS = 20;

const children = new Set<Child>();
let reasonToStop: Error | undefined;

/** Kills every child. Whoever waits for one, or starts another, then gets `reason` raised. */
export function stopChildren(reason: Error): void {
  reasonToStop = reason;
  for (const child of children) child.kill();
}

export interface Finished {
  readonly code: number;
  readonly signal?: string;
  readonly timedOut: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

interface ChildOptions {
  cwd?: string;
  env?: Record<string, string>;
  /** Variables that it must not inherit. */
  hidden?: RegExp;
  /** As `hidden`, but what it leaves running is left alone too. */
  without?: RegExp;
  hasInput?: boolean;
  /** Gets its standard error as that arrives. */
  onErrorText?(text: string): void;
}

export interface ProcessOptions extends ChildOptions {
  /** In seconds. */
  timeout?: number;
}

/** A program in a process group of its own, none of which is left once the program has ended. */
export class Child {
  readonly pid: number;
  /** Whether a limit has ended it. */
  timedOut = false;
  /** Settles as soon as the program has ended. Its output may not all be read by then. */
  readonly exited: Promise<{ readonly code: number }>;
  readonly #ended: Promise<Omit<Finished, "stdout">>;
  readonly #input?: WritableStreamDefaultWriter<Uint8Array>;
  readonly #output: ReadableStreamDefaultReader<Uint8Array>;
  readonly #decoder = new TextDecoder();
  #unread = "";
  #hasExited = false;

  /** Throws if the program cannot be started. */
  constructor(
    [program, ...args]: readonly string[],
    { cwd, env, hidden, without, hasInput, onErrorText }: ChildOptions,
  ) {
    const pipes = { stdin: hasInput ? "piped" : "null", stdout: "piped", stderr: "piped" } as const;
    const withheld = without ?? hidden;
    const inherited = Object.entries(withheld ? Deno.env.toObject() : {})
      .filter(([name]) => !withheld!.test(name));
    const environment = {
      clearEnv: withheld !== undefined,
      env: { ...Object.fromEntries(inherited), ...env, ...without ? {} : ownerMark() },
    };
    const child = new Deno.Command(program, { args, cwd, detached: true, ...environment, ...pipes })
      .spawn();
    const release = guardGroup(this.pid = child.pid);
    children.add(this);
    if (hasInput) this.#input = child.stdin.getWriter();
    this.#output = child.stdout.getReader();
    const errors = child.stderr.getReader();
    const stderr = readText(errors, onErrorText);
    this.exited = child.status;
    this.#ended = child.status.then(async ({ code, signal }) => {
      this.#hasExited = true;
      killTree(child.pid);
      release();
      children.delete(this);
      const giveUp = (): void => [this.#output, errors].forEach((reader) => reader.cancel());
      Deno.unrefTimer(setTimeout(giveUp, DRAIN_MILLISECONDS));
      return { code, signal: signal ?? undefined, timedOut: this.timedOut, stderr: await stderr };
    });
  }

  /** Kills the program after some seconds, unless the result is disposed of first. */
  limit(seconds: number = Infinity, beforeKill?: () => void | Promise<void>): Disposable {
    const end = awakeMilliseconds() + 1000 * seconds;
    const expire = async (): Promise<void> => {
      if (this.#hasExited) return;
      this.timedOut = true;
      await beforeKill?.();
      this.kill();
    };
    // The last step lets an answer be read that came while this process was suspended.
    const wait = (): void => {
      const left = end - awakeMilliseconds();
      timer = left > 0
        ? setTimeout(wait, Math.min(left, LIMIT_STEP_MILLISECONDS))
        : setTimeout(expire, LAST_STEP_MILLISECONDS);
    };
    let timer: ReturnType<typeof setTimeout> | undefined;
    if (seconds < Infinity) wait();
    return { [Symbol.dispose]: () => clearTimeout(timer) };
  }

  kill(): void {
    if (!this.#hasExited) killTree(this.pid);
  }

  /** A program that has stopped reading shows that by how it ends. */
  async send(line: string): Promise<void> {
    await this.#input!.write(new TextEncoder().encode(`${line}\n`)).catch(() => {});
  }

  /** The next line of output that is not blank, trimmed, or nothing once the output has ended. */
  async nextLine(): Promise<string | undefined> {
    while (!this.#unread.includes("\n") && this.#unread.length < MAX_OUTPUT_CHARACTERS) {
      const { done, value } = await this.#output.read();
      if (done) break;
      this.#unread = (this.#unread + this.#decoder.decode(value, { stream: true })).trimStart();
    }
    const [line] = this.#unread.split("\n", 1);
    this.#unread = this.#unread.slice(line.length).trimStart();
    return line.trim() || undefined;
  }

  /** Its output as it arrives, none of which is kept. */
  async *pieces(): AsyncGenerator<string> {
    for (let chunk = await this.#output.read(); !chunk.done; chunk = await this.#output.read()) {
      yield this.#decoder.decode(chunk.value, { stream: true });
    }
  }

  /** Closes its input, and waits for it to end. */
  async finish(): Promise<Finished> {
    await this.#input?.close().catch(() => {});
    const [rest, ended] = await Promise.all([readText(this.#output), this.#ended]);
    checkNotStopped();
    return { ...ended, stdout: this.#unread + rest };
  }
}

/** Runs a program to its end. */
export async function runProcess(
  command: readonly string[],
  options: ProcessOptions = {},
): Promise<Finished> {
  const child = startChild(command, options);
  if (!(child instanceof Child)) return child;
  using _limit = child.limit(options.timeout);
  return await child.finish();
}

/** Raises the reason that `stopChildren` was given, once it has been called. */
export function checkNotStopped(): void {
  if (reasonToStop) throw reasonToStop;
}

/** A program that cannot be started has ended, as it would in a shell. */
export function startChild(command: readonly string[], options: ChildOptions): Child | Finished {
  checkNotStopped();
  try {
    return new Child(command, options);
  } catch (error) {
    if (error instanceof Deno.errors.NotCapable) throw error;
    return { code: 127, timedOut: false, stdout: "", stderr: messageOf(error) };
  }
}

async function readText(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  onText?: (text: string) => void,
): Promise<string> {
  const decoder = new TextDecoder();
  let text = "";
  let end = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const part = decoder.decode(chunk.value, { stream: true });
    onText?.(part);
    if (text.length < MAX_OUTPUT_CHARACTERS) text += part;
    else end = (end + part).slice(-KEPT_END_CHARACTERS);
  }
  return text + end;
}
