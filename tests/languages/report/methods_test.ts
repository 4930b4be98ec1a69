// People paste the methods paragraph into papers, so each of its numbers is held to the stored runs.
import assert from "node:assert/strict";
import { shortcomings } from "../../../lib/languages/report/sentences/shortcomings.ts";
import { seedsTimed } from "../../../lib/languages/results/launch.ts";
import { brouteOk, temporary } from "../../support/cli.ts";
import { records } from "../../support/data.ts";
import { invented } from "../../support/invented.ts";
import { compareServers } from "../../support/servers.ts";

Deno.test("every number in methods.txt is one of the stored runs'", async () => {
  using folder = temporary();
  // A seed claims 0.3 s in all, so the probe leaves the cold pass 50 of the file's 1000.
  const codes = { base: "request.time *= 20;", mine: "request.time *= 40;" };
  await brouteOk([
    ...compareServers(folder, codes, "instances/random-n60-s6001.txt"),
    "--repeat=1",
  ]);
  const manifest = JSON.parse(folder.read("out/manifest.json"));
  manifest.plan.repeats = 4;
  Object.assign(manifest.machines[0], {
    cpu: "Z",
    os: "Y",
    cores: 8,
    memoryMegabytes: 16384,
    load: 9.5,
  });
  folder.write("out/manifest.json", JSON.stringify(manifest));
  await brouteOk(["report", folder.path("out"), "--out", folder.path("out")]);

  const { traces } = JSON.parse(folder.read("out/launches.jsonl"));
  const timed = traces.map(({ steady }: { steady: number[][] }) =>
    new Set(
      steady.flatMap(([first, count]) =>
        Array.from({ length: count }, (_, i) => (first + i) % 1000)
      ),
    ).size
  ).sort((a: number, b: number) => a - b);
  assert.deepEqual(records(folder.read("out/results.csv")).map((row) => row.nsolutions), [
    "50",
    "50",
  ]);
  const [text] = folder.read("out/methods.txt").split("The experiment is repeated by");
  assert.deepEqual(text.match(/(?<![\w.(-])\d[\d.]*(?: or \d+)?(?<!\.)%? ?[A-Za-z]*/g), [
    "2",
    "1 instance",
    "60 vertices",
    "50 seed",
    `${[...new Set(timed)].join(" or ")} seed`,
    "1",
    "2",
    "16 GB",
    "1 launch",
    "95% Student",
    "3 launches",
    "6 runs",
    "9.5 on",
    "8 cores",
  ]);
  assert.match(text, /Z \(8 cores.* was unfinished, with 6 runs .* was busy at the start/);
});

Deno.test("a whole experiment on a quiet machine confesses to nothing", () => {
  assert.deepEqual(shortcomings(invented({ cpp: 1, ts: 2 }, ["lns"])), []);
});

Deno.test("seeds that were timed twice count once, also where a slice goes past the last", () => {
  const timed = (...slices: number[][]) =>
    seedsTimed(
      { seeds: 10 },
      { steady: slices.map(([first, count]) => ({ first, count })) } as never,
    );
  assert.deepEqual([timed([2, 3], [3, 3]), timed([8, 4], [1, 2]), timed([5, 30])], [4, 5, 10]);
});
