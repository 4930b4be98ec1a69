// Every file in data/formats is the same 3 by 4 rectangle.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import * as fc from "fast-check";
import { formatInstance, parseInstance } from "../../../mod.ts";
import { instances, SEEDED } from "../../support/arbitraries.ts";
import { DATA, rowsOf } from "../../support/data.ts";

const RECTANGLE = [[0, 300, 500, 400], [300, 0, 400, 500], [500, 400, 0, 300], [400, 500, 300, 0]];
const FILES = [...Deno.readDirSync(join(DATA, "formats"))].map(({ name }) => name).sort()
  .map((name) => ({ name, text: Deno.readTextFileSync(join(DATA, "formats", name)) }));

const SAVED_AS: Record<string, (text: string) => string | Uint8Array> = {
  "UTF-8": (text) => Buffer.from(text),
  "a byte-order mark": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16LE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "UTF-16 with no mark": (text) => Buffer.from(text, "utf16le"),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  "CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "CR": (text) => text.replaceAll("\n", "\r"),
  "tabs": (text) => text.replace(/ +|(?<!rectangle),/g, "\t"),
  "blank lines": (text) => `\n${text.replaceAll("\n", "\n\n")}`,
  "lower case": (text) => text.toLowerCase(),
  "no final newline": (text) => text.trimEnd(),
};

for (const { name, text } of FILES) {
  Deno.test(`${name} reads the same however it is saved`, () => {
    for (const [how, save] of Object.entries(SAVED_AS)) {
      assert.deepEqual(rowsOf(parseInstance(save(text), { name: how })), RECTANGLE, how);
    }
  });
}

Deno.test("writing and then reading gives the same instance", () => {
  const property = fc.property(
    instances({ sizes: fc.integer({ min: 2, max: 40 }) }),
    (instance) => assert.deepEqual(parseInstance(formatInstance(instance)), instance),
  );
  return fc.assert(property, SEEDED);
});

Deno.test("drawn seed tours follow the seed", () => {
  const draw = (seed: number) => parseInstance(FILES[0].text, { seeds: 30, seed });
  assert.equal(draw(1).seedCount, 30);
  assert.deepEqual(draw(1), draw(1));
  assert.notDeepEqual(draw(1).tours, draw(2).tours);
});
