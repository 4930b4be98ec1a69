import assert from "node:assert/strict";
import { kindsAmong, parseRanges } from "../../../lib/base/system/core_kinds.ts";
import { Cores } from "../../../lib/base/system/pinning.ts";
import { BROUTE, succeed, temporary } from "../../support/cli.ts";
import { UNIFORM_20 } from "../../support/externals.ts";
import { programs, testNeeding } from "../../support/needs.ts";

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

Deno.test("ARM's cores are sorted by capacity, and a small difference makes no new kind", () => {
  const kinds = (capacities: number[], allowed = [...capacities.keys()]) =>
    kindsAmong(allowed, (path) => {
      if (path.endsWith("/online")) return `0-${capacities.length - 1}\n`;
      return `${capacities[Number(/cpu(\d+)\/cpu_capacity/.exec(path)?.[1])] ?? ""}\n`;
    });
  assert.deepEqual(kinds([1024, 1002, 750, 414, 414]), [
    { name: "performance", cores: [0, 1] },
    { name: "tier 2", cores: [2] },
    { name: "efficiency", cores: [3, 4] },
  ]);
  assert.deepEqual(kinds([1024, 414], [1]), [{ name: "efficiency", cores: [1] }]);
  assert.deepEqual(kinds([1024, 1002]), [{ cores: [0, 1] }]);
  assert.deepEqual(kindsAmong([0, 1], () => ""), [{ cores: [0, 1] }]);
});

testNeeding(
  NEEDS,
  "slow: a hybrid processor is measured on one kind of core, which is named",
  async () => {
    using folder = temporary();
    const { stdout } = await succeed(["taskset", "-cp", String(Deno.pid)]);
    const [fast, slow] = parseRanges(stdout.split(":")[1]);
    const hybrid = folder.write(
      "hybrid.js",
      `const lists = { "/sys/devices/cpu_core/cpus": "${fast}", "/sys/devices/cpu_atom/cpus": "${slow}" };
    const read = Deno.readTextFileSync;
    Deno.readTextFileSync = (path) => lists[path] ?? read(path);`,
    );
    const compare = async (allowed: string, ...flags: string[]) => {
      const out = `out ${allowed} ${flags}`;
      const { stderr } = await succeed([
        ...["taskset", "-c", allowed, ...BROUTE.toSpliced(2, 0, "--preload", hybrid), "compare"],
        ...[UNIFORM_20, "--impl", "ts-tuned", "--benchmark", "2-opt", "--repeat", "1"],
        ...["--out", folder.path(out), ...flags],
      ]);
      const { core, cpu } = JSON.parse(folder.read(`${out}/launches.jsonl`));
      return { placed: [core, /, (\w+) cores$/.exec(cpu)?.[1]], stderr };
    };
    assert.deepEqual((await compare(`${fast},${slow}`)).placed, [fast, "performance"]);
    assert.deepEqual((await compare(`${slow}`)).placed, [slow, "efficiency"]);
    const { placed, stderr } = await compare(`${fast},${slow}`, "--jobs", "2");
    assert.deepEqual(placed, [undefined, undefined]);
    assert.match(stderr, /fewer cores of one kind than the 2 jobs/);
  },
);
