// What a prepared problem adds to the kernel: checking each tour, and making each result.
import { tunedTwoOpt } from "../lib/languages/tuned/kernels.ts";
import { seedTour } from "../lib/problem/instance.ts";
import { generateInstance, prepareProblem, twoOpt } from "../mod.ts";

for (const n of [20, 60, 200]) {
  const instance = generateInstance({ n, seeds: 1000 });
  const tours = Array.from({ length: instance.seedCount }, (_, seed) => seedTour(instance, seed));
  const [kernel, problem] = [tunedTwoOpt(instance), prepareProblem(instance)];
  const group = `1000 calls of 2-opt, n = ${n}`;
  Deno.bench(
    "kernel",
    { group, baseline: true },
    () => tours.forEach((tour) => kernel.solve(tour)),
  );
  Deno.bench("prepared problem", { group }, () => tours.forEach((tour) => problem.twoOpt(tour)));
  if (n < 200) {
    Deno.bench("twoOpt", { group }, () => tours.forEach((tour) => twoOpt(instance, tour)));
  }
}
