import assert from "node:assert/strict";
import type { KernelVariant } from "../../../lib/languages/benchmarks/benchmarks.ts";
import { Meter, type Timer } from "../../../lib/languages/worker/measure.ts";
import { generateInstance } from "../../../mod.ts";

/** A kernel that takes 100 s to set up and 1 s for a seed, by a clock that only it moves. */
function meterFor(variant: KernelVariant) {
  let now = 0;
  const create = () => {
    now += 100;
    return { solve: () => (now++, 7) };
  };
  const timer: Timer = (action) => {
    const start = now;
    return { value: action(), time: now - start, wallTime: now - start };
  };
  const benchmark = {
    name: "lns",
    summary: "",
    group: "paper",
    kernels: { [variant]: create },
  } as const;
  return new Meter(benchmark, generateInstance({ n: 3, seeds: 9 }), {
    variant,
    labelLimit: 1,
    timer,
  });
}

Deno.test("a tuned kernel's preparation is timed, in the cold pass and on request", () => {
  const meter = meterFor("tuned");
  assert.deepEqual(meter.solve({ first: 0, count: 9 }), {
    checksum: 63n,
    time: 109,
    wallTime: 109,
  });
  assert.equal(meter.solve({ first: 2, count: 3 }).time, 3);
  assert.equal(meter.prepare().time, 100);
});

Deno.test("like-for-like set-up is not timed", () => {
  assert.equal(meterFor("flat").solve({ first: 0, count: 9 }).time, 9);
});
