// Brings what the tasks have measured into the result folder.
import { join } from "node:path";
import { renameFile } from "../../base/system/files.ts";
import type { Store } from "../store.ts";
import { describeEndings, endingOf, recordStalls } from "./endings.ts";
import type { Kind } from "./kind.ts";
import { queuedTasks } from "./queue.ts";
import {
  hasStarted,
  jobOf,
  openSubmissions,
  readEntries,
  readOrder,
  WORK_FILE,
} from "./submission.ts";

interface Collector<Entry> {
  readonly store: Pick<Store<unknown>, "folder" | "addMachines">;
  /** Stores an entry. Until the whole job has ended, each collection passes the same entry again. */
  add(entry: Entry): void;
  onNote(note: string): void;
}

/** Gives the ids of the runs that are still queued. */
export async function collect<Work, Entry extends object>(
  { runsOf, runsIn }: Pick<Kind<Work, Entry, object>, "runsOf" | "runsIn">,
  { store, add, onNote }: Collector<Entry>,
): Promise<Set<string>> {
  const queued = new Set<string>();
  for (const submission of openSubmissions(store.folder)) {
    const { jobName, tasks, clusters, request = "" } = readOrder<Work>(submission);
    const job = jobOf(submission);
    // The queue comes first: a task that has left it has written all that it ever will.
    const { live, endings: states } = await queuedTasks(jobName, job ?? { clusters });
    const wasQueued = job !== undefined || states.size > 0 || hasStarted(submission);
    const entries = tasks.map((_, task) => readEntries<Entry>(submission, task));
    store.addMachines(entries.flat().flatMap(({ machine }) => machine ?? []));
    for (const entry of entries.flat()) if (!entry.machine && !entry.isOutOfBudget) add(entry);

    const measured = entries.map((own) => new Set(own.flatMap(runsIn)));
    const undone = tasks.map((own, task) =>
      own.flatMap(runsOf).filter((id) => !measured[task].has(id))
    );
    for (const task of live) undone[task]?.forEach((id) => queued.add(id));
    const stopped = [...undone.keys()].filter((task) =>
      wasQueued && !live.has(task) && undone[task].length > 0 &&
      !entries[task].at(-1)?.isOutOfBudget
    );
    const endings = stopped.map((task) => endingOf(submission, task, states.get(task)));
    describeEndings(submission, endings).forEach((sentence) => onNote(sentence));
    recordStalls(
      submission,
      stopped.flatMap((task, i) => {
        const { cause, remedy } = endings[i], isStalled = remedy && measured[task].size === 0;
        return isStalled ? [{ cause, remedy, run: undone[task][0], request }] : [];
      }),
    );
    if (live.size > 0) continue;
    renameFile(join(submission, WORK_FILE), join(submission, "collected.json"));
  }
  return queued;
}
