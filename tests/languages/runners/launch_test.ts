// Launches of pretended processes, whose clocks the tests own.
import assert from "node:assert/strict";
import { Random } from "../../../lib/base/statistics/random.ts";
import { lossesOf, pacedRatio } from "../../../lib/languages/analysis/warm_up.ts";
import type { Launch } from "../../../lib/languages/results/launch.ts";
import { launch } from "../../../lib/languages/runners/launch.ts";
import type { Runner, Server, Success } from "../../../lib/languages/runners/runner.ts";
import { stageInstance, withColdSeeds } from "../../../lib/languages/runners/staging.ts";
import { generateInstance } from "../../../mod.ts";

const SEEDS = 1000;
const MS = 0.001;
const instance = stageInstance({
  name: "test",
  instance: generateInstance({ n: 5, seeds: SEEDS }),
});
const JOB = {
  benchmark: "lns",
  instance: withColdSeeds(instance, 20),
  untimedPasses: 0,
  labelMegabytes: 1,
} as const;

interface Pretence {
  /** Seconds for a seed, given how many the process has done. */
  cost?(done: number): number;
  peakKib?(done: number): number;
  otherThreadSeconds?(done: number): number;
  /** Seconds on another thread, in the request that has this number. */
  burst?: { request: number; seconds: number };
  preparation?: number;
  log?: string[];
}

/** Seeds differ in cost by a factor of three, so only equal seeds give an exact ratio. */
function pretend(
  name: string,
  { cost = () => MS, peakKib = () => 1, otherThreadSeconds, burst, preparation, log }: Pretence =
    {},
) {
  const serve = (): Server => {
    let done = 0, requests = 0;
    const answer = (time: number, checksum = 0n) => {
      const late = ++requests === burst?.request ? burst.seconds : 0;
      const other = late + time * (otherThreadSeconds?.(done) ?? 0);
      time += late;
      return Promise.resolve(
        {
          status: "ok",
          checksum,
          time,
          otherThreadSeconds: other,
          peakMemoryKib: peakKib(done),
        } as const,
      );
    };
    return {
      solve({ first, count }) {
        assert.ok(first >= 0 && first + count <= SEEDS);
        log?.push(name);
        let [time, checksum] = [done === 0 ? preparation ?? 0 : 0, 0n];
        for (let seed = first; seed < first + count; seed++) {
          time += cost(done++) * [0.5, 1, 1.5][seed % 3];
          checksum += BigInt(seed);
        }
        return answer(time, checksum);
      },
      prepareMatrix: preparation === undefined ? undefined : () => answer(preparation),
      peakMemoryKib: () => peakKib(done),
      close: () => Promise.resolve(),
    };
  };
  return { name, track: "like-for-like", staysAlive: true, serve } as unknown as Runner;
}

async function launched(
  others: Runner[],
  { memoryKib = Infinity, untimedPasses = 0, pacer = pretend("base"), job = {} } = {},
) {
  const options = { pacer: "base", memoryKib, random: new Random(1) };
  return await Array.fromAsync(
    launch([...others, pacer], { ...JOB, untimedPasses, ...job }, options),
  );
}

async function figuresOf(pretence: Pretence) {
  const [{ traces }] = await launched([pretend("own", pretence)]);
  const record = { seeds: SEEDS, traces } as Launch;
  const ratio = Number(pacedRatio(record, traces[1]).toFixed(3));
  return { ratio, loss: lossesOf(record, traces[1]).at(-1)!.seconds, ...traces[1] };
}

Deno.test("warm-up is left out of the ratio, and is measured", async () => {
  // Its first 40 seeds, of which the cold pass has 20, lose 8 ms each.
  const { ratio, loss, isSettled } = await figuresOf({
    cost: (done) => done < 40 ? 10 * MS : 2 * MS,
  });
  assert.deepEqual([ratio, isSettled], [2, true]);
  assert.ok(Math.abs(loss - 0.32) < 0.01, String(loss));
});

Deno.test("a level speed is not trusted while other threads are busy, or while memory grows", async () => {
  const cost = (done: number) => done < 400 ? 3 * MS : 2 * MS;
  assert.equal(
    (await figuresOf({ cost, otherThreadSeconds: (done) => done < 420 ? 0.3 : 0 })).ratio,
    2,
  );
  assert.equal((await figuresOf({ cost, peakKib: (done) => 500 * Math.min(done, 420) })).ratio, 2);
});

Deno.test("a compiler that starts again in the measured rounds sends its process back to warm up", async () => {
  // It looks settled early. Seeds 550 to 650 lose 6 ms each, and those before them 0.2 ms.
  const isCompiling = (done: number) => done >= 550 && done < 650;
  const { ratio, loss } = await figuresOf({
    cost: (done) => isCompiling(done) ? 8 * MS : done < 550 ? 2.2 * MS : 2 * MS,
    otherThreadSeconds: (done) => isCompiling(done) ? 0.6 : 0,
  });
  assert.equal(ratio, 2);
  assert.ok(Math.abs(loss - 0.71) < 0.01, String(loss));
});

Deno.test("one that never stops getting faster is reported as not settled", async () => {
  assert.equal(
    (await figuresOf({ cost: (done) => 50 * MS / Math.sqrt(done + 1) })).isSettled,
    false,
  );
});

Deno.test("far faster and far slower ones are compared on the same seeds", async () => {
  const [fast, slow] = [
    await figuresOf({ cost: () => MS / 100 }),
    await figuresOf({ cost: () => 30 * MS }),
  ];
  assert.deepEqual([fast.ratio, slow.ratio], [0.01, 30]);
  assert.ok(fast.steady.every(({ count }) => count > 10 * slow.steady[0].count));
  assert.ok(slow.steady.length < fast.steady.length / 2);
});

Deno.test("one late compilation counts as warm-up, and not as a fast kernel's steady time", async () => {
  const cost = () => MS / 1000, log: string[] = [];
  await figuresOf({ cost, log });
  const { ratio } = await figuresOf({ cost, burst: { request: log.length - 3, seconds: 0.1 } });
  assert.equal(ratio, 0.001);
});

Deno.test("a tuned kernel's preparation is spread over all the seeds", async () => {
  // A pass over the 1000 seeds takes the pacer 1 s, and this one 0.1 s and its preparation.
  const { ratio } = await figuresOf({ cost: () => MS / 10, preparation: 0.15 });
  assert.ok(Math.abs(ratio - 0.25) < 0.002, String(ratio));
});

Deno.test("untimed passes come before the cold one, which still pays for the preparation", async () => {
  const own = pretend("own", { cost: (done) => done < 40 ? 1 : 0, preparation: 0.15 });
  const [{ outcomes }] = await launched([own], { untimedPasses: 2 });
  assert.equal((outcomes.get(own) as Success).time, 0.15);
});

Deno.test("the order of turns changes", async () => {
  const log: string[] = [];
  await launched([pretend("own", { log })], { pacer: pretend("base", { log }) });
  assert.match(log.slice(-40).join(), /base,base[^]*own,own/);
});

Deno.test("processes that would not fit in memory are measured in groups, each with the pacer", async () => {
  const large = ["a", "b", "c"].map((name) => pretend(name, { peakKib: () => 100 }));
  const groups = await launched(large, { memoryKib: 310 });
  assert.deepEqual(groups.map(({ traces }) => traces.map((trace) => trace.implementation).join()), [
    "base,a,b",
    "base,c",
  ]);
});

Deno.test("a runtime's longer warm-up on the solver applies there, and nowhere else", async () => {
  // It holds one speed for 2.7 s, with no other sign that it is compiling.
  const own = pretend("own", { cost: (done) => done < 900 ? 3 * MS : 2 * MS });
  const ratioOn = async (benchmark: "lns" | "sisr") => {
    const [{ traces }] = await launched([{ ...own, leastSolverWarmUp: 3 }], { job: { benchmark } });
    return Number(pacedRatio({ seeds: SEEDS, traces } as Launch, traces[1]).toFixed(3));
  };
  assert.deepEqual([await ratioOn("sisr"), await ratioOn("lns")], [2, 3]);
});
