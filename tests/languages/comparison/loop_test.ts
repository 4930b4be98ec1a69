// What comes next, on a stand-in runner and clock.
import assert from "node:assert/strict";
import { inOrder, runLoop } from "../../../lib/experiment/loop.ts";
import type { PlannedLaunch } from "../../../lib/languages/comparison/schedule.ts";
import { Stored } from "../../../lib/languages/comparison/stored.ts";
import { designOf, simulate } from "../../support/stand_in.ts";

const THREE = ["sisr", "lns", "maxflow"];
const FOUR_NAMES = ["cpp", "ts", "go", "rust"];
const namesIn = ({ implementations }: PlannedLaunch) => implementations.toSorted().join();

Deno.test("the loop runs any kind of work, and stores each entry before it shows it", async () => {
  const events: string[] = [];
  let left = 25;
  const budget = {
    leftForFirst: 1,
    get left() {
      return left;
    },
  };
  await runLoop<string, number>({
    jobs: 1,
    budget,
    store: { isEmpty: false, add: (entry) => events.push(`add ${entry}`) },
    next: inOrder(["a", "bb", "ccc", "dddd"]),
    run: (word, keep) => Promise.resolve(keep(word.length)).then(() => void (left -= 10)),
    show: (word) => events.push(`show ${word}`),
  });
  assert.equal(events.join(), "add 1,show a,add 2,show bb,add 3,show ccc");
});

Deno.test("the solver gets its interval and its steps first, and then each gets four launches", async () => {
  const { order, clock } = await simulate(designOf(THREE, { timeLimit: 350 }));
  assert.equal(
    order,
    "sisr sisr sisr steps lns maxflow lns maxflow lns maxflow steps sisr lns maxflow",
  );
  // The steps on each instance have 17.5 s, in which 1024 to 65536 iterations fit.
  assert.equal(clock.toFixed(3), (120 + 2 * 1024 * (1 + 4 + 16 + 64) / 1e4).toFixed(3));
});

Deno.test("the steps on a second instance are not begun where they could not go as far", async () => {
  // The steps on one instance take 2.15 s of their 3.
  const stepsWithin = async (left: number) => {
    const design = designOf(["sisr"], { timeLimit: 60, repeats: 2 });
    const { order } = await simulate(design, { seconds: { sisr: (60 - 2.15 - left) / 3 } });
    return order;
  };
  assert.deepEqual([await stepsWithin(2), await stepsWithin(2.3)], [
    "sisr sisr sisr steps",
    "sisr sisr sisr steps steps",
  ]);
});

Deno.test("the first launch does not wait for the other builds, and the pacer links them", async () => {
  const { order, launches } = await simulate(
    designOf(["sisr"], { names: FOUR_NAMES, sizes: [9], repeats: 2 }),
    { unbuilt: ["go", "rust"], unbuildable: ["go"] },
  );
  assert.equal(order, "sisr build sisr sisr steps");
  assert.deepEqual(launches.map((one) => [one.repeat, namesIn(one), one.companion]), [
    [1, "cpp,ts", undefined],
    [1, "cpp,rust", "cpp"],
    [2, "cpp,rust,ts", undefined],
  ]);
  const cold = designOf(["lns"], {
    names: FOUR_NAMES,
    repeats: 1,
    method: "cold",
    pacer: undefined,
  });
  assert.equal((await simulate(cold, { unbuilt: ["go"] })).order, "build lns lns");
});

Deno.test("builds count against the time only where they need a compiler", async () => {
  // The first launch takes 5 s, and leaves 9. The rest of it is expected to take about 6.
  const design = designOf(["lns"], { names: FOUR_NAMES, sizes: [9], repeats: 1, timeLimit: 14 });
  const orderWith = async (toCompile: number) =>
    (await simulate(design, { unbuilt: ["go", "rust"], toCompile })).order;
  assert.deepEqual([await orderWith(0), await orderWith(2)], ["lns build", "lns"]);
});

Deno.test("nothing is measured during a build or a probe, however many jobs there are", async () => {
  const design = designOf(THREE, { names: FOUR_NAMES, isProbed: true });
  const { log, stored } = await simulate(design, { jobs: 3, unbuilt: ["go"] });
  const beside = log.map(({ work, start, end }) => ({
    isMeasurement: work.kind !== "build" && work.kind !== "probe",
    others: log.filter((other) => other.start < end && start < other.end).length - 1,
  }));
  assert.deepEqual(
    beside.filter((one) => !one.isMeasurement).map((one) => one.others),
    Array(7).fill(0),
  );
  assert.ok(beside.some(({ others }) => others >= 2));
  // Each of 6 cells has 2 launches, and the first is in two parts.
  assert.deepEqual([stored.rows.size, stored.launches.length], [48, 13]);
});

Deno.test("a launch that no longer fits is passed over for one that does", async () => {
  const design = designOf(["lns", "maxflow"], { timeLimit: 120, repeats: 3 });
  const { order, clock } = await simulate(design, { seconds: { lns: 5, maxflow: 45 } });
  assert.deepEqual([order, clock], ["lns maxflow lns maxflow lns lns lns lns", 120]);
});

Deno.test("on files of two sizes, every benchmark has a launch before the solver's fourth", async () => {
  const design = designOf(THREE, { sizes: [101, 52], repeats: 3, timeLimit: 350 });
  const { launches } = await simulate(design);
  assert.deepEqual(
    launches.slice(0, 6).map(({ benchmark, instance }) => `${benchmark} ${instance.n}`),
    ["sisr 52", "sisr 101", "sisr 52", "lns 52", "maxflow 52", "sisr 101"],
  );
});

Deno.test("resuming after any launch gives the launches that an unbroken run does", async () => {
  const design = designOf(["lns", "maxflow"], { names: FOUR_NAMES });
  const { launches } = await simulate(design);
  for (let before = 1; before < launches.length; before++) {
    const stored = new Stored();
    const first = await simulate({ ...design, timeLimit: 10 * before + 1 }, { stored });
    const second = await simulate(design, { stored });
    assert.equal(first.launches.length, before);
    assert.deepEqual([...first.launches, ...second.launches], launches);
  }
});

Deno.test("a budget is filled, but not with what always fails or has no rival", async () => {
  const changes = { names: ["cpp", "go", "ts"], sizes: [9], timeLimit: 95, fillsTime: true };
  const { launches } = await simulate(designOf(["lns", "maxflow"], changes), {
    ratioOf: (name, { benchmark }) =>
      name === "go" || (name === "ts" && benchmark === "maxflow") ? undefined : 1,
  });
  assert.deepEqual(launches.map((one) => `${one.benchmark} ${namesIn(one)}`), [
    ...Array(2).fill(["lns cpp,go,ts", "maxflow cpp,go,ts"]).flat(),
    ...Array(8).fill("lns cpp,ts"),
  ]);
});

Deno.test("a benchmark that one implementation has alone waits, but not for a budget to be filled", async () => {
  const design = designOf(["maxflow", "lns"], { sizes: [9], timeLimit: 51, fillsTime: true });
  const [cpp, ts] = design.implementations;
  const { order } = await simulate({
    ...design,
    implementations: [cpp, { ...ts, benchmarks: ["lns"] }],
  });
  assert.equal(order, "lns lns maxflow maxflow lns lns");
});

Deno.test("a precision adds the launches that the pilot calls for, whatever they then show", async () => {
  const design = designOf(["lns"], { sizes: [9], precision: 7, pilotRepeats: 8 });
  // The pilot's logarithms have s = 0.0886, and (2.365 s / ln 1.07)^2 is 9.6.
  const pilot = [2, 2.2, 2.1, 2.5, 2.3, 2.4, 2.2, 2.6];
  for (const later of [2.3, 50]) {
    const ratioOf = (name: string, { repeat }: PlannedLaunch) =>
      name === "cpp" ? 1 : pilot[repeat - 1] ?? later;
    assert.equal((await simulate(design, { ratioOf })).launches.length, 10);
  }
});

Deno.test("a probe comes just before a cell's first launch, and can rule the cell out", async () => {
  const design = designOf(["maxflow", "lns"], { sizes: [9], isProbed: true, timeLimit: 60 });
  const speeds = { maxflow: { cpp: Infinity, ts: Infinity }, lns: { cpp: 0.01, ts: 0.01 } };
  assert.equal((await simulate(design, { speeds })).order, "probe probe lns lns");
});

Deno.test("with no time limit, the steps get half as long as the solver's launches took", async () => {
  const design = designOf(["sisr", "lns"], { sizes: [9], repeats: 1 });
  const { log } = await simulate(design, { seconds: { sisr: 30, lns: 500 } });
  assert.deepEqual(log.flatMap(({ work }) => work.kind === "steps" ? [work.seconds] : []), [15]);
});
