import { note, showStatus } from "./terminal.ts";

const SIGNAL_NUMBERS = { SIGINT: 2, SIGTERM: 15 } as const;

/**
 * Makes an interrupt an orderly exit, which ends the child processes first. A handler cannot run
 * during a long computation, so this is only for the time spent waiting on children.
 */
export function exitOnSignals(advice?: string): Disposable {
  const removals = Object.entries(SIGNAL_NUMBERS).map(([signal, number]) => {
    const exit = (): void => {
      showStatus("");
      if (advice) note(advice);
      Deno.exit(128 + number);
    };
    Deno.addSignalListener(signal as Deno.Signal, exit);
    return () => Deno.removeSignalListener(signal as Deno.Signal, exit);
  });
  return { [Symbol.dispose]: () => removals.forEach((remove) => remove()) };
}
