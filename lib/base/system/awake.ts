// A clock that stands still while this process is suspended, as by Ctrl-Z.
import { cpuUsage } from "node:process";

const TICK_MILLISECONDS = 250;
/** A tick that is later than this, with no work to explain it, shows a suspension. */
const LATE_MILLISECONDS = 500;

let last: { wall: number; cpu: number } | undefined;
let suspended = 0;

/** As `performance.now()`, less the time spent suspended since the first call. */
export function awakeMilliseconds(): number {
  const { user, system } = cpuUsage();
  const now = { wall: performance.now(), cpu: (user + system) / 1000 };
  if (!last) Deno.unrefTimer(setInterval(awakeMilliseconds, TICK_MILLISECONDS));
  const idle = last ? now.wall - last.wall - (now.cpu - last.cpu) : 0;
  if (idle > TICK_MILLISECONDS + LATE_MILLISECONDS) suspended += idle;
  last = now;
  return now.wall - suspended;
}
