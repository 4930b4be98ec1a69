import assert from "node:assert/strict";
import { sampleOf, sizesIn } from "../../../lib/problem/sets/selection.ts";
import { setCalled, SETS } from "../../../lib/problem/sets/sets.ts";

const membersOf = (name: string) =>
  [...sizesIn(setCalled(name)!)].map(([name, size]) => ({ name, size }));

Deno.test("a sample spreads over sizes and classes, whatever the order of the instances", () => {
  const all = membersOf("Homberger"), { classes } = setCalled("Homberger")!;
  const partsOf = (sample: typeof all, part: number) =>
    new Set(sample.map(({ name }) => name.split("_")[part]));
  const ten = sampleOf(all, 10, classes);
  assert.deepEqual([0, 1].map((part) => partsOf(ten, part).size), [6, 5]);
  assert.ok(partsOf(ten, 2).size >= 8);
  assert.deepEqual(sampleOf(all.toReversed(), 10, classes), ten);
  const twelve = sampleOf(all.filter(({ size }) => size <= 400), 12, classes);
  assert.equal(new Set(twelve.map(({ name }) => name.replace(/_\d+$/, ""))).size, 12);
});

Deno.test("a sample has as many different instances as were asked for, of every set", () => {
  for (const { name, classes } of SETS) {
    const all = membersOf(name);
    for (const wanted of [1, 2, 7, 1000]) {
      assert.equal(
        new Set(sampleOf(all, wanted, classes)).size,
        Math.min(wanted, all.length),
        name,
      );
    }
  }
});
