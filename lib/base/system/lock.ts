// One writer for a folder, on any file system.
import { hostname } from "node:os";
import { join } from "node:path";
import { accessing, removeQuietly } from "./files.ts";

const HEARTBEAT_MILLISECONDS = 20_000;
/** An owner on another host that has been silent for this long has died. */
const SILENCE_MILLISECONDS = 600_000;

/** Takes a folder's lock. Otherwise, says what holds it. */
export function lockFolder(folder: string): Disposable | string {
  const file = accessing(
    "write",
    folder,
    () => Deno.openSync(join(folder, ".lock"), { write: true, create: true }),
  );
  try {
    // The system releases this one, however the process ends.
    if (file.tryLockSync(true)) return file;
    file.close();
    return "another command is running in it";
  } catch {
    file.close();
    return accessing("write", folder, () => lockWithoutFlock(join(folder, ".owners")));
  }
}

/**
 * Each owner in turn makes the next numbered link to its own name. Making a link is atomic on NFS and
 * Lustre too, so of several that find the last owner dead, only one takes over.
 */
function lockWithoutFlock(owners: string): Disposable | string {
  Deno.mkdirSync(owners, { recursive: true });
  const last = Math.max(0, ...[...Deno.readDirSync(owners)].map(({ name }) => Number(name) || 0));
  const [previous, own] = [last, last + 1].map((number) => join(owners, String(number)));
  const busy = (owner: string): string =>
    `another command is running in it (${owner}). If that has ended, remove ${
      JSON.stringify(owners)
    }`;
  if (last > 0 && isAlive(previous)) return busy(Deno.readLinkSync(previous));
  const beat = `${own}.beat.${Deno.pid}`;
  Deno.writeTextFileSync(beat, "");
  try {
    Deno.symlinkSync(`process ${Deno.pid} on ${hostname()}`, own);
  } catch (error) {
    if (error instanceof Deno.errors.AlreadyExists) return busy(Deno.readLinkSync(own));
    throw error;
  }
  const timer = setInterval(
    () => Deno.writeTextFile(beat, "alive").catch(() => {}),
    HEARTBEAT_MILLISECONDS,
  );
  Deno.unrefTimer(timer);
  const release = (): void => {
    clearInterval(timer);
    removeQuietly(beat);
  };
  addEventListener("unload", release);
  return { [Symbol.dispose]: release };
}

function isAlive(link: string): boolean {
  const [, pid, host] = /^process (\d+) on (.*)$/.exec(Deno.readLinkSync(link)) ?? [];
  try {
    const { mtime } = Deno.statSync(`${link}.beat.${pid}`);
    if (host !== hostname()) return Date.now() - mtime!.getTime() < SILENCE_MILLISECONDS;
    Deno.kill(Number(pid), 0);
    return true;
  } catch (error) {
    return error instanceof Deno.errors.PermissionDenied;
  }
}
