// What one task of the job array does on its node.
import { join } from "node:path";
import { Budget } from "../budget.ts";
import { inOrder, runLoop } from "../loop.ts";
import type { Kind } from "./kind.ts";
import { appendEntry, inputFolderOf, type Order, readEntries, readOrder } from "./submission.ts";

export async function runTask<Work, Entry extends object, Setup extends object>(
  kind: Kind<Work, Entry, Setup>,
  { submission, task }: { submission: string; task: number },
  onNote: (note: string) => void,
): Promise<void> {
  const order = readOrder(submission) as Order<Work> & Setup;
  const earlier = readEntries<Entry>(submission, task);
  const finished = new Set(earlier.flatMap(kind.runsIn));
  const budget = new Budget(order.budget?.seconds, order.budget?.spentBefore);
  const { machine, run } = await kind.start(order, {
    budget,
    earlier,
    onNote,
    inputFolder: inputFolderOf(submission),
    resultFolder: join(submission, "..", ".."),
  });
  appendEntry(submission, task, { machine });

  const lacksRuns = (work: Work): boolean => kind.runsOf(work).some((id) => !finished.has(id));
  // Work that adds no run has only its own entries to tell whether it is done.
  const waiting = order.tasks[task].filter((work) =>
    lacksRuns(work) || kind.runsOf(work).length === 0
  );
  const store = {
    get isEmpty(): boolean {
      return finished.size === 0;
    },
    add(entry: Entry): void {
      appendEntry(submission, task, entry);
      for (const id of kind.runsIn(entry)) finished.add(id);
    },
  };
  await runLoop({ jobs: 1, budget, store, next: inOrder(waiting), run });
  if (waiting.some(lacksRuns)) appendEntry(submission, task, { isOutOfBudget: true });
}
