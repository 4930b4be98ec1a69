import { note, showStatus } from "./terminal.ts";

const SIGNAL_NUMBERS = { SIGINT: 2, SIGTERM: 15 } as const;

/**
 * Makes an interrupt an orderly exit, which ends the child processes first. A handler cannot run
 * during a long computation, so this is only for the time spent waiting on children.
 */
export function exitOnSignals(advice?: string): Disposable {
  return onSignals((status) => {
    showStatus("");
    if (advice) note(advice);
    Deno.exit(status);
  });
}

/** Only takes note of an interrupt. `status` is then the exit status that it calls for. */
export function catchSignals(): Disposable & { status?: number } {
  const caught: Disposable & { status?: number } = onSignals((status) => caught.status ??= status);
  return caught;
}

function onSignals(handle: (status: number) => void): Disposable {
  const removals = Object.entries(SIGNAL_NUMBERS).map(([signal, number]) => {
    const listener = (): void => handle(128 + number);
    Deno.addSignalListener(signal as Deno.Signal, listener);
    return () => Deno.removeSignalListener(signal as Deno.Signal, listener);
  });
  return { [Symbol.dispose]: () => removals.forEach((remove) => remove()) };
}
