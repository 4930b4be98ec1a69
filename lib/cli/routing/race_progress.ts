// What the user sees while a race runs on this machine.
import { pairsNeeded } from "../../base/statistics/signed_rank.ts";
import { linesOf } from "../../base/system/exit.ts";
import { distinct, greatest, total } from "../../base/text/lists.ts";
import { count, printable } from "../../base/text/text.ts";
import { formatDuration, listOf } from "../../render/format.ts";
import { summariseRace } from "../../routing/race/analysis/summary.ts";
import { graceOf, type RaceEntry } from "../../routing/race/attempt.ts";
import type { Race } from "../../routing/race/race.ts";
import { runInWords } from "../../routing/race/report/labels.ts";
import { standingsScreen } from "../../routing/race/report/screen.ts";
import { failureInWords } from "../../routing/race/report/sentences.ts";
import { testNeeds } from "../../routing/race/report/tables.ts";
import { isOk, type RaceDesign, type RunKey, secondsOf } from "../../routing/race/results.ts";
import { Progress } from "../progress.ts";
import { note } from "../terminal.ts";
import { OVERRUN_ADVICE } from "./race_conclusion.ts";

/** What the table may add to a run on average. In a large folder it is brought up to date less often. */
const REFRESH_MILLISECONDS = 10;
const SHOWN_OUTPUT = { lines: 10, columns: 300 };

function limitsOf(keys: readonly RunKey[], { instances }: RaceDesign): number[] {
  const byName = new Map(instances.map((one) => [one.name, one]));
  return keys.map(({ limit, instance }) => secondsOf(limit, byName.get(instance)!));
}

/** "about 5 min", with the longest that it can take if that is more. */
export function lengthInWords(
  keys: readonly RunKey[],
  design: RaceDesign,
  { jobs, grace }: { jobs: number; grace?: number },
): string {
  const limits = limitsOf(keys, design), longest = limits.map((one) => one + graceOf(one, grace));
  const about = Math.max(total(limits) / jobs, greatest(limits));
  const most = (total(longest) + (jobs - 1) * greatest(longest)) / jobs;
  const [usual, worst] = [about, most].map(formatDuration);
  return `about ${usual}${
    usual === worst ? "" : `, or ${worst} if every run uses all of its grace`
  }`;
}

export async function watchRace(race: Race, keys: readonly RunKey[]): Promise<void> {
  const { store, design, settings } = race;
  const earlier = store.isEmpty ? "" : ` (${store.runs.size} already stored)`;
  const solvers = design.solvers.map(({ name }) => name);
  const racing = distinct(keys.map(({ solver }) => solver));
  note(
    `Racing ${listOf(solvers.filter((name) => racing.includes(name)))}: ${
      count(keys.length, "run")
    }${earlier}.`,
  );
  note(`That takes ${lengthInWords(keys, design, settings)}.`);
  const comparisons = (solvers.length - 1) * design.limits.length;
  if (comparisons > 0 && design.instances.length < pairsNeeded(comparisons)) {
    note(testNeeds(comparisons));
  }
  if (settings.jobs > 1) {
    note(
      `Warning: ${settings.jobs} runs at a time share caches and memory, which slows them.`,
      "yellow",
    );
  }

  using progress = new Progress({ left: Infinity }, "run");
  let secondsLeft = total(limitsOf(keys, design)), runsToRefresh = 0;
  const expect = (): void =>
    progress.expect({ seconds: secondsLeft / settings.jobs, isLowerBound: false });
  const failing = new Set<string>();
  expect();
  await race.run(keys, {
    onNote: (line) => note(line, "yellow"),
    onStart: (key) => progress.doing(`${key.solver} on ${runInWords(key)}`),
    onEnd(entry: RaceEntry): void {
      const { run } = entry, start = performance.now();
      progress.done++;
      secondsLeft -= run.seconds;
      expect();
      if (!isOk(run) && !failing.has(run.solver)) showFailure(entry);
      if (!isOk(run)) failing.add(run.solver);
      if (!progress.isRedrawn || --runsToRefresh > 0) return;
      progress.table = standingsScreen(summariseRace(store.race)).map(({ text }) => text);
      runsToRefresh = Math.floor((performance.now() - start) / REFRESH_MILLISECONDS);
    },
  });
}

/** A solver's first failure is most often a slip in its command, which should show at once. */
function showFailure({ run, script, output }: RaceEntry): void {
  const lines = linesOf(output).map(printable).filter((line) => line.trim()).slice(
    -SHOWN_OUTPUT.lines,
  );
  note(`${failureInWords(run)} on ${runInWords(run)}: ${run.cause}`, "red");
  note(`  The command: ${script}`);
  note(lines.length > 0 ? "  The end of its output:" : "  It printed nothing.");
  for (const line of lines) note(`    ${line.slice(0, SHOWN_OUTPUT.columns)}`);
  if (run.status === "overran") note(`  ${OVERRUN_ADVICE}`);
}
