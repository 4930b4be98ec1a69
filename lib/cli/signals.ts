import { setTimeout as sleep } from "node:timers/promises";
import { Interruption } from "../base/system/exit.ts";
import { ignoresHangup } from "../base/system/proc.ts";
import { stopChildren } from "../base/system/process.ts";
import { showStatus } from "./terminal.ts";

type SignalNumbers = Readonly<Partial<Record<Deno.Signal, number>>>;

const INTERRUPTS: SignalNumbers = { SIGINT: 2, SIGTERM: 15 };
/** npx and `deno task` pass a signal on, so one Ctrl-C can arrive several times within this span. */
const ECHO_MILLISECONDS = 300;

// Listening for any signal makes Deno end on a hangup, even under `nohup`, unless that has a listener.
const IS_UNDER_NOHUP = ignoresHangup();
if (IS_UNDER_NOHUP) Deno.addSignalListener("SIGHUP", () => {});

/**
 * Makes an interrupt an orderly exit, which ends the child processes first. A handler cannot run
 * during a long computation, so this is only for the time spent waiting on children.
 */
export function exitOnSignals(): Disposable {
  return onSignals((status) => {
    showStatus([]);
    Deno.exit(status);
  });
}

/**
 * Runs work that waits on children. An interrupt ends them, and is given back so that the caller
 * can finish in order. By then a further interrupt ends this process at once.
 */
export async function interruptibly(work: () => Promise<void>): Promise<Interruption | undefined> {
  using _signals = onSignals((status) => stopChildren(new Interruption("Interrupted.", status)));
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
    stopChildren(error);
    await sleep(ECHO_MILLISECONDS);
    return error;
  }
}

/** Only takes note of an interrupt or a hangup. `status` is then the exit status that it calls for. */
export function catchSignals(): Disposable & { status?: number } {
  const signals = IS_UNDER_NOHUP ? INTERRUPTS : { ...INTERRUPTS, SIGHUP: 1 };
  const caught: Disposable & { status?: number } = onSignals(
    (status) => caught.status ??= status,
    signals,
  );
  return caught;
}

function onSignals(
  handle: (status: number) => void,
  signals: SignalNumbers = INTERRUPTS,
): Disposable {
  const removals = Object.entries(signals).map(([signal, number]) => {
    const listener = (): void => handle(128 + number);
    Deno.addSignalListener(signal as Deno.Signal, listener);
    return () => Deno.removeSignalListener(signal as Deno.Signal, listener);
  });
  return { [Symbol.dispose]: () => removals.forEach((remove) => remove()) };
}
