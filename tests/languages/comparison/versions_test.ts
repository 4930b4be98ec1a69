// Result folders of every released format version.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { assertRefused, broute, brouteOk, temporary } from "../../support/cli.ts";
import { DATA, records } from "../../support/data.ts";
import { external, printRow, UNIFORM_20 } from "../../support/externals.ts";
import { allVerified, resumes, UNFINISHED } from "../../support/phrases.ts";

const V1 = join(DATA, "results-v1");
const V2 = join(DATA, "results-v2");

/** The report that came with the folder had this. */
const V1_SUMMARY =
  `set,benchmark,implementation,track,baseline,ratio,low,high,instances,instances_tried,instances_too_short,time,peak_memory_kib,tied_with
results-v1,2-opt,ts,like-for-like,ts,1,1,1,2,3,2,0.00180522,44280,
results-v1,2-opt,ts-tuned,tuned,ts,0.742909,0.00182849,301.842,2,3,2,0.00134112,44484,ts
results-v1,lns,ts,like-for-like,ts,1,1,1,3,3,2,0.00476427,44652,
results-v1,lns,ts-tuned,tuned,ts,0.263559,0.122927,0.49092,3,3,3,0.00125566,44556,
`;

Deno.test("a folder of version 1 opens whole, with the same cold figures", async () => {
  using folder = temporary();
  const { stdout, stderr } = await broute(["check", V1]);
  assert.match(stdout, allVerified(20));
  assert.match(stderr, /2-opt cycles/);
  assert.doesNotMatch(stderr, UNFINISHED);
  await brouteOk(["report", V1, "--out", folder.path()]);
  assert.match(folder.read("report.html"), /AMD EPYC/);
  assert.equal(folder.read("summary.csv"), V1_SUMMARY);
  // The interval of 0.00183 to 302 says nothing, so its cell is empty.
  const [, tuned] = folder.read("summary.md").match(/^\| 2-opt .*/gm)!;
  assert.deepEqual(tuned.split("|").slice(4, 6).map(parseFloat), [1.35, NaN]);
  assert.match((await brouteOk(["diff", V1, V2])).stdout, /^lns +ts-tuned +tuned +\d/m);
});

Deno.test("a folder of version 1 is resumed, and becomes one of version 2", async () => {
  using folder = temporary();
  const own = external(folder, "own", printRow(678));
  const args = [
    "compare",
    UNIFORM_20,
    "--benchmark",
    "2-opt",
    "--impl",
    "own",
    "--external",
    own,
    "--out",
    folder.path("out"),
  ];
  await brouteOk([...args, "--repeat", "1"]);
  const { plan: { warmup, labelMegabytes, repeats, seed, implementations, cells }, machines } = JSON
    .parse(folder.read("out/manifest.json"));
  delete implementations[0].staysAlive;
  const plan = {
    warmup,
    labelMegabytes,
    repeats,
    seed,
    implementations,
    cells: [{ benchmark: "2-opt", instance: cells[0].instance }],
  };
  folder.write("out/manifest.json", JSON.stringify({ formatVersion: 1, plan, machines }));
  Deno.removeSync(folder.path("out/launches.jsonl"));
  assert.match(
    (await brouteOk([...args, "--repeat", "2"])).stderr,
    resumes(1, 1),
  );
  assert.equal(JSON.parse(folder.read("out/manifest.json")).formatVersion, 3);
});

Deno.test("a folder of version 2 opens whole, and damage to its slices is named", async () => {
  using folder = temporary();
  await brouteOk(["report", V2, "--out", folder.path()]);
  // The ratio again, straight from the slices.
  const ratios = Deno.readTextFileSync(join(V2, "launches.jsonl")).trim().split("\n").map(
    (line) => {
      const { seeds, traces: [, { steady, preparation }] } = JSON.parse(line);
      const total = (field: number) =>
        steady.reduce((sum: number, slice: number[]) => sum + slice[field], 0);
      return (total(2) + preparation * total(1) / seeds) / total(3);
    },
  );
  const { ratio, launches } = records(folder.read("steady.csv"))[1];
  assert.deepEqual([Number(ratio).toPrecision(4), launches], [
    Math.cbrt(ratios[0] * ratios[1] * ratios[2]).toPrecision(4),
    "3",
  ]);

  cpSync(V2, folder.path("damaged"), { recursive: true });
  folder.write(
    "damaged/launches.jsonl",
    folder.read("damaged/launches.jsonl").replace('"steady":[[', '"steady":[["x",'),
  );
  await assertRefused(
    ["check", folder.path("damaged")],
    /launches.jsonl": line 1 is not a whole launch/,
  );
});
