import assert from "node:assert/strict";
import { contentLines, parseDecimal } from "../../lib/text/text.ts";

Deno.test("only a finite decimal is a number", () => {
  assert.deepEqual(["7", "-.5", "+2.", "1E3"].map(parseDecimal), [7, -0.5, 2, 1000]);
  for (const text of ["", " ", "0x1", "1,5", "Infinity", "1e999"]) {
    assert.ok(Number.isNaN(parseDecimal(text)), text);
  }
});

Deno.test("lines keep their numbers when blanks and comments are passed over", () => {
  const lines = [...contentLines("# a\n\n b \nc")].map(({ text, number }) => [text, number]);
  assert.deepEqual(lines, [["b", 3], ["c", 4]]);
});
