// A comparison whose runner and clock are stand-ins, so that the real loop runs with no process.
import { runLoop } from "../../lib/experiment/loop.ts";
import type { Design } from "../../lib/languages/comparison/design.ts";
import { cellKey, fitted } from "../../lib/languages/comparison/fitted.ts";
import { next, type Work } from "../../lib/languages/comparison/next.ts";
import { fitCell, type Speeds } from "../../lib/languages/comparison/probe/fit.ts";
import type { PlannedLaunch } from "../../lib/languages/comparison/schedule.ts";
import { nextIterations } from "../../lib/languages/comparison/steps.ts";
import { type Entry, Stored } from "../../lib/languages/comparison/stored.ts";

/** `sizes` has each instance's number of vertices. The first implementation is the pacer. */
export function designOf(
  benchmarks: string[],
  { names = ["cpp", "ts"], sizes = [9, 9], ...changes }: Partial<Design> & {
    names?: string[];
    sizes?: number[];
  } = {},
) {
  return {
    ...{ method: "pinned", repeats: 2, seed: 1, untimedPasses: 0, labelMegabytes: 1 },
    ...{ pacer: names[0], wantsComparison: names.length > 1 },
    implementations: names.map((name) => ({
      ...{ name, benchmarks, track: "like-for-like", staysAlive: true },
      isPrecompiled: name === "cpp",
    })),
    cells: benchmarks.flatMap((benchmark) =>
      sizes.map((n, i) => ({ benchmark, instance: { name: "abcdefghi"[i], n, seeds: 1000 } }))
    ),
    ...changes,
  } as unknown as Design;
}

interface World {
  /** For a whole launch, by benchmark. The default is 10. */
  seconds?: Record<string, number>;
  speeds?: Record<string, Speeds>;
  /** An implementation's time over the pacer's. Nothing is a failure. */
  ratioOf?(name: string, launch: PlannedLaunch): number | undefined;
  unbuilt?: string[];
  toCompile?: number;
  unbuildable?: string[];
  jobs?: number;
  stored?: Stored;
}

function entryOf(planned: PlannedLaunch, seconds: number, { ratioOf = () => 1 }: World) {
  const { benchmark, instance: { name: instance, n }, repeat, sweep } = planned;
  const key = { benchmark, instance, n, repeat, seeds: 1, untimedPasses: 0 };
  const names = planned.implementations.toSorted();
  const rows = names.filter((name) => name !== planned.companion).map((implementation) => ({
    ...{ ...key, implementation, track: "like-for-like", instanceHash: instance },
    ...ratioOf(implementation, planned) ? { checksum: 1n, time: 1 } : { status: "failed" },
  }));
  const traces = names.flatMap((implementation) => {
    const slice = { first: 0, count: 1, pacerSeconds: 1, otherThreadSeconds: 0 };
    const slices = [{ ...slice, seconds: ratioOf(implementation, planned) }];
    return slices[0].seconds ? [{ implementation, warmUp: slices, steady: slices }] : [];
  });
  return {
    rows,
    launch: { ...key, sweep, cpu: "", seconds, traces, mismatches: [] },
  } as unknown as Entry;
}

/** Gives the work in the order that it began, with the seconds at which it began and ended. */
export async function simulate(design: Design, world: World = {}) {
  const { stored = new Stored(), jobs = 1 } = world;
  stored.unbuilt = world.unbuilt ?? [];
  stored.toCompile = world.toCompile ?? 0;
  const log: { work: Work; start: number; end: number }[] = [];
  let clock = 0;
  const perform = (work: Work): [seconds: number, ...Entry[]] => {
    if (work.kind === "build") return [15, { skipped: world.unbuildable ?? [] }];
    if (work.kind === "probe") {
      const now = fitted(design, stored);
      const cell = now.cells.find((one) => cellKey(one) === work.cellKey)!;
      const speeds = world.speeds?.[cell.benchmark] ?? {};
      const { coldSeeds: seeds, ...fit } = fitCell(cell, speeds, { design: now, hasRows: false });
      return [1, { fit: [work.cellKey, { ...fit, instance: { ...cell.instance, seeds } }] }];
    }
    if (work.kind === "steps") {
      // An iteration takes a tenth of a millisecond, and every step finds shorter routes.
      const done = [...work.done], { implementation, instance: { name: instance, n } } = work;
      for (let iterations; (iterations = nextIterations({ ...work, done }));) {
        const seconds = iterations / 1e4;
        done.push({
          implementation,
          instance,
          n,
          cpu: "",
          iterations,
          seconds,
          costs: [1 / seconds],
        });
      }
      const taken = done.slice(work.done.length);
      return [taken.reduce((sum, one) => sum + one.seconds, 0), ...taken.map((step) => ({ step }))];
    }
    const share = work.implementations.length / design.implementations.length;
    const seconds = share * (world.seconds?.[work.benchmark] ?? 10);
    return [seconds, entryOf(work, seconds, world)];
  };

  // Work ends in the order of the stand-in clock, once the loop has started all that it can.
  const pending: { end: number; finish(): void }[] = [];
  const budget = {
    get left() {
      return (design.timeLimit ?? Infinity) - clock;
    },
    get leftForFirst() {
      return this.left;
    },
  };
  await runLoop<Work, Entry>({
    jobs,
    budget,
    store: stored,
    next: (now) => next(design, stored, now),
    run: (work, keep) =>
      new Promise((resolve) => {
        const [seconds, ...entries] = perform(work), end = clock + seconds;
        log.push({ work, start: clock, end });
        pending.push({ end, finish: () => (entries.forEach(keep), resolve()) });
        setTimeout(() => {
          const first = pending.sort((a, b) => a.end - b.end).shift()!;
          clock = first.end;
          first.finish();
        });
      }),
  });
  const order = log.map(({ work }) => work.kind ?? (work as PlannedLaunch).benchmark).join(" ");
  const launches = log.map(({ work }) => work).filter((work) => !work.kind) as PlannedLaunch[];
  return { log, order, launches, stored, clock };
}
