import assert from "node:assert/strict";
import { broute, brouteOk, temporary } from "../../support/cli.ts";
import { records } from "../../support/data.ts";
import { UNIFORM_20 } from "../../support/externals.ts";
import { resumes, UNFINISHED } from "../../support/phrases.ts";

Deno.test("a launch that is cut off or missing is named, and is measured again", async () => {
  using folder = temporary();
  const options = { cwd: folder.path() }, path = "out/launches.jsonl";
  const compare = [
    "compare",
    UNIFORM_20,
    "--benchmark=lns",
    "--impl=ts",
    "--repeat=2",
    "--out=out",
  ];
  const lost = /has lost/;
  assert.doesNotMatch((await brouteOk(compare, options)).stderr, lost);
  const damages = [
    [2, (text: string) => text.slice(0, -30)],
    [1, (text: string) => text.slice(text.indexOf("\n") + 1)],
  ] as const;
  for (const [repeat, damage] of damages) {
    folder.write(path, damage(folder.read(path)));
    const warning = new RegExp(
      `launches.jsonl" ${lost.source} launch ${repeat} of lns on "[^"]+"[,.] [sW]`,
    );
    const { stderr } = await broute(["check", "out"], options);
    assert.match(stderr, warning);
    assert.match(stderr, UNFINISHED);
    assert.match(stderr, / 1 run to go/);

    const again = await brouteOk(compare, options);
    assert.match(again.stderr, warning);
    assert.match(again.stderr, resumes(1, 1));
    const launches = folder.read(path).trim().split("\n").map((line) => JSON.parse(line));
    assert.deepEqual(launches.map((launch) => launch.repeat).sort(), [1, 2]);
    assert.equal(records(folder.read("out/results.csv")).length, 2);
  }
  assert.equal((await brouteOk(["check", "out"], options)).stderr, "");
});
