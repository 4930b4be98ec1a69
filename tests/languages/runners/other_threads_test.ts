import assert from "node:assert/strict";
import { join } from "node:path";
import { brouteOk, temporary } from "../../support/cli.ts";
import { CASES } from "../../support/data.ts";
import { programs, testNeeding } from "../../support/needs.ts";

/** For each request it uses 10 ms itself, which it reports, and 30 ms on a second thread. */
const PROGRAM = `
import sys, time
from concurrent.futures import ThreadPoolExecutor

def use(seconds):
    end = time.thread_time() + seconds
    while time.thread_time() < end:
        pass

with ThreadPoolExecutor(1) as other:
    print("ready", flush=True)
    for request in sys.stdin:
        other.submit(use, 0.03).result()
        use(0.01)
        print(6, 0.01, flush=True)
`;

testNeeding(
  programs("python3"),
  "slow: a slice holds the time of a real second thread",
  async () => {
    using folder = temporary();
    folder.write("own/main.py", PROGRAM);
    folder.write("own/serve.sh", "exec python3 main.py\n");
    await brouteOk([
      ...["compare", join(CASES, "uniform-8.txt"), "--benchmark=2-opt", "--seeds=1", "--repeat=1"],
      ...["--impl=own", "--external", folder.path("own"), "--out", folder.path("out")],
    ]);
    const [{ steady }] = JSON.parse(folder.read("out/launches.jsonl")).traces;
    const total = (field: number) =>
      steady.reduce((sum: number, slice: number[]) => sum + slice[field], 0) / steady.length;
    // These are amounts of CPU time that the program has seen pass, so a busy machine leaves them.
    assert.ok(total(2) > 0.035 && total(4) > 0.025, JSON.stringify(steady));
  },
);
