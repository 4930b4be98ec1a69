import assert from "node:assert/strict";
import { Cores, parseRanges } from "../../lib/system/pinning.ts";
import { programs, testNeeding } from "../support/needs.ts";

Deno.test("a list of cores may have ranges", () => {
  assert.deepEqual(parseRanges("0,2,14-16"), [0, 2, 14, 15, 16]);
});

const NEEDS = { ...programs("taskset"), "two cores": navigator.hardwareConcurrency > 1 };

testNeeding(NEEDS, "each job has a core of its own, or none is pinned", async () => {
  const cores = await Cores.find(2) as Cores;
  const taken = await Promise.all([cores.take(), cores.take()]);
  assert.notEqual(taken[0].number, taken[1].number);
  assert.match(String(await Cores.find(100_000)), /fewer cores/);
});
