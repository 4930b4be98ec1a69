// Drives the command line as a user does, in a process of its own.
import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { ROOT } from "./data.ts";

export const BROUTE = [Deno.execPath(), "run", "-A", join(ROOT, "cli.ts")];

export type Options = Pick<Deno.CommandOptions, "cwd" | "env" | "clearEnv" | "uid" | "gid"> & {
  seconds?: number;
  /** Drawing a report takes seconds, so `compare` does it only for a test that reads it. */
  hasReport?: boolean;
};

/** Far above what any command of a test needs. It only keeps a fault from hanging the suite. */
const LIMIT_SECONDS = 240;
const GRACE_SECONDS = 5;

export function start(
  [program, ...args]: string[],
  { seconds = LIMIT_SECONDS, hasReport: _, ...options }: Options = {},
) {
  const pipes = { stdin: "null", stdout: "piped", stderr: "piped" } as const;
  const child = new Deno.Command(program, { args, ...pipes, ...options }).spawn();
  const overdue = Promise.withResolvers<never>();
  const stop = (signal: Deno.Signal) => {
    try {
      child.kill(signal);
    } catch {
      // It has ended, and one of its children holds its output open.
    }
  };
  const fail = () =>
    overdue.reject(new Error(`${[program, ...args].join(" ")} took over ${seconds} s`));
  let isLate = false;
  const timers = [
    setTimeout(() => (isLate = true, stop("SIGTERM")), 1000 * seconds),
    setTimeout(() => (stop("SIGKILL"), fail()), 1000 * (seconds + GRACE_SECONDS)),
  ];
  const output = child.output().then((output) => isLate ? (fail(), overdue.promise) : output);
  const ended = Promise.race([output, overdue.promise]).then(({ code, stdout, stderr }) => ({
    code,
    stdout: new TextDecoder().decode(stdout),
    stderr: new TextDecoder().decode(stderr),
  })).finally(() => timers.forEach(clearTimeout));
  return { child, ended };
}

function commandFor(args: string[], { hasReport }: Options = {}) {
  return [...BROUTE, ...args, ...args[0] === "compare" && !hasReport ? ["--no-report"] : []];
}

export const execute = (command: string[], options?: Options) => start(command, options).ended;
export const broute = (args: string[], options?: Options) =>
  execute(commandFor(args, options), options);

/** The output of a command that must succeed. */
export async function succeed(command: string[], options?: Options) {
  const result = await execute(command, options);
  assert.equal(result.code, 0, result.stderr + result.stdout);
  return result;
}

export const brouteOk = (args: string[], options?: Options) =>
  succeed(commandFor(args, options), options);

/** Asserts exit status 2, and one line on standard error with nothing on standard output. */
export async function assertRefused(args: string[], message: RegExp, options?: Options) {
  const { code, stdout, stderr } = await broute(args, options);
  assert.match(stderr, message);
  assert.deepEqual([code, stdout, stderr.trimEnd().split("\n").length], [2, "", 1], stderr);
}

/** A temporary folder, with a space in its path, for a `using` declaration. */
export function temporary() {
  const root = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "broute test " }));
  const path = (...parts: string[]) => join(root, ...parts);
  return {
    path,
    read: (name: string) => Deno.readTextFileSync(path(name)),
    write(name: string, content: string | Uint8Array, mode = 0o644) {
      Deno.mkdirSync(dirname(path(name)), { recursive: true });
      const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
      Deno.writeFileSync(path(name), bytes, { mode });
      return path(name);
    },
    [Symbol.dispose]: () => Deno.removeSync(root, { recursive: true }),
  };
}
export type Temporary = ReturnType<typeof temporary>;

/** Polls until a condition holds. The deadline only keeps a broken test from hanging. */
export async function until(what: string, holds: () => unknown) {
  for (const deadline = Date.now() + 120_000; !await holds();) {
    assert.ok(Date.now() < deadline, `gave up waiting until ${what}`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}
