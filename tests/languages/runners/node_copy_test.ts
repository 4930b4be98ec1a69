import assert from "node:assert/strict";
import { instructionSet } from "../../../lib/base/system/machine.ts";
import { NATIVE_FLAG } from "../../../lib/languages/ports/toolchain.ts";
import { externalRunner } from "../../../lib/languages/runners/external.ts";
import { externalOnNode } from "../../../lib/languages/runners/node_copy.ts";
import { templateOf } from "../../../lib/languages/runners/template.ts";
import { temporary } from "../../support/cli.ts";
import { programs, testNeeding } from "../../support/needs.ts";

Deno.test("a node of another kind builds native code again, away from the shared folder", async () => {
  using folder = temporary();
  const buildsOnNode = async (flag: string, builtOn: string) => {
    folder.write("mine/serve.sh", "");
    folder.write("mine/build.sh", `# native\n: ${flag}\npwd >>'${folder.path("log")}'\n`);
    const submitted = await externalRunner("mine", folder.path("mine"), true).build();
    folder.write("log", "");
    assert.deepEqual(await externalOnNode("mine", folder.path("mine"), builtOn).build(), submitted);
    return folder.read("log").split("\n").filter(Boolean).map((at) => at === folder.path("mine"));
  };
  assert.deepEqual(await buildsOnNode("-march=native", "another processor"), [false]);
  assert.deepEqual(await buildsOnNode("-march=native", instructionSet()), []);
  assert.deepEqual(await buildsOnNode("-O3", "another processor"), []);
});

testNeeding(
  programs("g++"),
  "a copy of cpp-tuned counts as native, and one of cpp does not",
  async () => {
    assert.match((await templateOf("cpp-tuned"))["build.sh"], NATIVE_FLAG);
    assert.doesNotMatch((await templateOf("cpp"))["build.sh"], NATIVE_FLAG);
  },
);
