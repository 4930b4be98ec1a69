import assert from "node:assert/strict";
import { COMMANDS as LOADERS } from "../../lib/cli/command_table.ts";
import { commandHelp, generalHelp } from "../../lib/cli/help.ts";

const COMMANDS = await Promise.all([...LOADERS.values()].map((load) => load()));

Deno.test("every help text fits 100 columns", async () => {
  for (const text of [await generalHelp(), ...COMMANDS.map(commandHelp)]) {
    assert.deepEqual(text.split("\n").filter((line) => line.length > 100), []);
  }
});

Deno.test("a help text explains the terms that it uses, and no others", () => {
  const termsOf = (summary: string, help: string) =>
    commandHelp({
      ...COMMANDS[0],
      terms: undefined,
      summary,
      details: undefined,
      flags: { one: { help } },
    })
      .split("Terms:")[1]?.match(/(?<=^ {2})\S.*?(?= {2})/gm);
  assert.deepEqual(termsOf("Checksums of runs", "how many launches"), ["checksum", "launch"]);
  assert.equal(termsOf("Say hello", "loudly"), undefined);
});

Deno.test("each command is loaded under its own name", () => {
  assert.deepEqual(COMMANDS.map(({ name }) => name), [...LOADERS.keys()]);
});
