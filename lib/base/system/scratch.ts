// This process's temporary files and child process groups, and their clean-up however it ends.
import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inContext } from "../text/errors.ts";
import { accessing, removeQuietly, writeWhole } from "./files.ts";
import { checkPlatform } from "./machine.ts";
import { descendantsOf, processesAfter, readKernelFile } from "./proc.ts";

const OWNER = "BROUTE_OWNER";

// A shell in a session of its own outlives even kill -9 of its parent. It hears of the live groups
// on a pipe, and cleans up when the pipe closes. A group that it has not heard of yet, or a descendant
// that has left its group and its parent, is known by the mark that it inherited. A process shows no
// mark while it is in exec, so it looks twice.
const WATCHDOG = `
trap '' INT TERM HUP
while read -r line; do groups=$line; done
exec 2>/dev/null
tree() { for child in $(cat /proc/$1/task/*/children); do tree "$child"; done; echo "$1"; }
for group in $groups; do kill -KILL "-$group" $(tree "$group"); done
for pass in 1 2; do
  for file in $(grep -lzxF "${OWNER}=$1" /proc/[0-9]*/environ); do
    pid=\${file%/environ}
    kill -KILL $(tree "\${pid#/proc/}")
  done
done
rm -rf -- "$1"`;

const groups = new Set<number>();
let session: { folder: string; watchdog: WritableStreamDefaultWriter<Uint8Array> } | undefined;

function startSession(): NonNullable<typeof session> {
  checkPlatform();
  // External scripts are handed paths in here, and some break on spaces or wildcards.
  const dir = /^\/[\w./-]*$/.test(tmpdir()) ? tmpdir() : "/tmp";
  const folder = accessing("write", dir, () => Deno.makeTempDirSync({ dir, prefix: "broute-" }));
  const child = new Deno.Command("/bin/sh", {
    args: ["-c", WATCHDOG, "broute-watchdog", folder],
    cwd: "/",
    stdin: "piped",
    stdout: "null",
    stderr: "null",
    detached: true,
  }).spawn();
  child.unref();
  addEventListener("unload", () => {
    for (const group of groups) killTree(group);
    removeQuietly(folder);
  });
  return { folder, watchdog: child.stdin.getWriter() };
}

/** A private folder that goes when this process does. */
export function scratchFolder(): string {
  return (session ??= startSession()).folder;
}

/** For the environment of a child, none of whose descendants may outlive this process. */
export function ownerMark(): Record<string, string> {
  return { [OWNER]: scratchFolder() };
}

/** Sees to it that a process group does not outlive this process. Gives a way to release it. */
export function guardGroup(group: number): () => void {
  const { watchdog } = session ??= startSession();
  const announce = (): void => {
    watchdog.write(new TextEncoder().encode(`${[...groups].join(" ")}\n`)).catch(() => {});
  };
  groups.add(group);
  announce();
  return () => {
    groups.delete(group);
    announce();
  };
}

/** Kills a process group, and those of its leader's descendants that have left it. */
export function killTree(leader: number): void {
  signalAll([-leader, ...descendantsOf(leader).flatMap((child) => [-child, child])], "SIGKILL");
}

/** Kills what a process that has ended left outside its group. They inherited `mark`, as `NAME=value`. */
export function killMarked(mark: string, ancestor: number): void {
  const marked = processesAfter(ancestor)
    .filter((pid) => readKernelFile(`/proc/${pid}/environ`).split("\0").includes(mark));
  signalAll(marked.flatMap((pid) => [pid, ...descendantsOf(pid)]), "SIGKILL");
}

/** A negative id is that of a group. */
export function signalAll(ids: readonly number[], signal: Deno.Signal): void {
  for (const pid of ids) {
    try {
      Deno.kill(pid, signal);
    } catch {
      // It has ended already, or leads no group.
    }
  }
}

/** Writes a file into the scratch folder, unless it is there and may be in use. Gives its path. */
export function scratchFile(name: string, makeContent: () => string | Uint8Array): string {
  const path = join(scratchFolder(), name);
  if (!existsSync(path)) writeWhole(path, makeContent());
  return path;
}

/** Raises an error if that many bytes cannot be written to the scratch folder. */
export function checkScratchHasRoom(bytes: number): void {
  const probe = join(scratchFolder(), "probe");
  // A file system that compresses would store zeros in no space at all.
  inContext(
    "Cannot use the temporary folder, which TMPDIR chooses",
    () => writeWhole(probe, randomBytes(bytes)),
  );
  removeQuietly(probe);
}
