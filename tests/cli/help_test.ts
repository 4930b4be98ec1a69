import assert from "node:assert/strict";
import { commandHelp, generalHelp } from "../../lib/cli/help.ts";
import { COMMANDS } from "../../lib/cli/main.ts";

Deno.test("every help text fits 100 columns", () => {
  for (const text of [generalHelp(COMMANDS), ...COMMANDS.map(commandHelp)]) {
    assert.deepEqual(text.split("\n").filter((line) => line.length > 100), []);
  }
});

Deno.test("a help text explains the terms that it uses, and no others", () => {
  const termsOf = (summary: string, help: string) =>
    commandHelp({ ...COMMANDS[0], summary, details: undefined, flags: { one: { help } } })
      .split("Terms:")[1]?.match(/(?<=^ {2})\S.*?(?= {2})/gm);
  assert.deepEqual(termsOf("Checksums of runs", "how many launches"), ["checksum", "launch"]);
  assert.equal(termsOf("Say hello", "loudly"), undefined);
});
