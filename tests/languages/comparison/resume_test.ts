import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import {
  assertRefused,
  BROUTE,
  brouteOk,
  execute,
  start,
  type Temporary,
  temporary,
  until,
} from "../../support/cli.ts";
import { records } from "../../support/data.ts";
import { external, isRunning, printRow, UNIFORM_20 } from "../../support/externals.ts";
import { CAN_RESUME } from "../../support/phrases.ts";

const REPEATS = 8;
const ALL_RUNS = ["gated", "ts"]
  .flatMap((name) => Array.from({ length: REPEATS }, (_, i) => `${name} ${i + 1} 678`));

/** A comparison with an implementation that counts its calls, and stalls at the one in `stop`. */
function gatedComparison(folder: Temporary) {
  const stall = `[ "$(($(wc -l <calls)))" = "$(cat stop)" ] && { sleep 600 & echo $! >pid; wait; }`;
  const gated = external(folder, "gated", `echo >>calls\n${stall}\n${printRow(678)}`);
  folder.write("gated/stop", "0");
  return [
    ...["compare", UNIFORM_20, "--benchmark", "2-opt", "--impl", "ts", "--external", gated],
    ...["--repeat", String(REPEATS), "--cold", "--out", folder.path("out")],
  ];
}

async function startAndStall(folder: Temporary, args: string[], call: number) {
  folder.write("gated/stop", String(call));
  folder.write("gated/pid", "");
  const running = start([...BROUTE, ...args]);
  await until("the run stalls", () => folder.read("gated/pid").endsWith("\n"));
  return { ...running, sleeper: folder.read("gated/pid").trim() };
}

function assertComplete(folder: Temporary, before: string) {
  const text = folder.read("out/results.csv");
  assert.ok(text.startsWith(before), "the finished rows are kept as they were");
  const runs = records(text).map((row) => `${row.implementation} ${row.repeat} ${row.checksum}`);
  assert.deepEqual(runs.sort(), ALL_RUNS);
  assert.deepEqual(records(folder.read("out/failures.csv")), []);
}

Deno.test("slow: a comparison killed at several points resumes to the same rows", async () => {
  using folder = temporary();
  const args = gatedComparison(folder);
  const kills = [[1, "SIGKILL"], [3, "SIGINT"], [6, "SIGKILL"], [9, "SIGTERM"]] as const;
  let stored = "";
  for (const [call, signal] of kills) {
    const { child, ended, sleeper } = await startAndStall(folder, args, call);
    child.kill(signal);
    assert.notEqual((await ended).code, 0);
    await until("no child is left", () => !isRunning(sleeper));
    assert.ok(folder.read("out/results.csv").startsWith(stored));
    stored = folder.read("out/results.csv");
  }
  await brouteOk(args);
  assertComplete(folder, stored);
  assert.equal(folder.read("gated/calls").length, REPEATS + kills.length);
});

Deno.test("slow: a comparison killed as its folder appears resumes", async () => {
  for (const file of [".lock", "manifest.json"]) {
    using folder = temporary();
    const args = gatedComparison(folder);
    folder.write("gated/stop", String(REPEATS));
    const { child, ended } = start([...BROUTE, ...args]);
    await until(`${file} exists`, () => existsSync(folder.path("out", file)));
    child.kill("SIGKILL");
    await ended;
    folder.write("gated/stop", "0");
    await brouteOk(args);
    assertComplete(folder, "");
  }
});

Deno.test("a torn last row is measured again", async () => {
  using folder = temporary();
  const args = gatedComparison(folder);
  await brouteOk(args);
  for (const cut of [5, 60]) {
    const torn = folder.read("out/results.csv").slice(0, -cut);
    folder.write("out/results.csv", torn);
    assert.match((await brouteOk(args)).stderr, /Measuring 1 run /);
    assertComplete(folder, torn.slice(0, torn.lastIndexOf("\n")));
  }
});

Deno.test("slow: a write that runs out of room leaves whole rows, and resumes", async () => {
  using folder = temporary();
  const args = gatedComparison(folder);
  await brouteOk([...args, "--repeat", "1"]);
  // A limit on file size fails a write halfway, as a full disk does. The limit is in 512 bytes.
  const limited = ["sh", "-c", 'trap "" XFSZ; ulimit -f 8; exec "$@"', "sh", ...BROUTE];
  const { code, stderr } = await execute([...limited, ...args, "--repeat", "30"]);
  assert.match(stderr, /Cannot write .*(results.csv|launches.jsonl)": file too large\n$/);
  const stored = folder.read("out/results.csv");
  assert.deepEqual([code, stored.at(-1)], [2, "\n"]);
  await brouteOk([...args, "--repeat", "30"]);
  assert.ok(folder.read("out/results.csv").startsWith(stored));
  const runs = records(folder.read("out/results.csv")).map((row) =>
    row.implementation + row.repeat
  );
  assert.deepEqual([runs.length, new Set(runs).size], [60, 60]);
});

Deno.test("a second compare on the same folder is refused while the first lives", async () => {
  using folder = temporary();
  const args = gatedComparison(folder);
  const { child, ended } = await startAndStall(folder, args, 1);
  await assertRefused(args, /another command is running/).finally(() => child.kill("SIGINT"));
  assert.match((await ended).stderr, CAN_RESUME);
});
