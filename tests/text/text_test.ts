import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { Random } from "../../lib/instance/random.ts";
import { Digits, POINT } from "../../lib/text/digits.ts";
import { Source } from "../../lib/text/source.ts";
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

Deno.test("digits are read exactly as the language reads them", () => {
  const random = new Random(1), digits = new Digits();
  for (let i = 0; i < 20_000; i++) {
    const value = random.below(1e9) / 7 * 10 ** (random.below(40) - 25), places = random.below(18);
    const text = i % 2 ? value.toFixed(places) : value.toExponential(places);
    digits.load(`é${text},`);
    assert.deepEqual([digits.read(1, POINT), digits.end], [Number(text), text.length + 1], text);
  }
});

Deno.test("text is the same wherever its bytes are cut", () => {
  const text = "\uFEFFZürich,1\r\n€ 2\r\n3";
  for (const bytes of [Buffer.from(text), Buffer.from(text, "utf16le")]) {
    for (let cut = 4; cut < bytes.length; cut++) {
      const source = new Source(() => [bytes.subarray(0, cut), bytes.subarray(cut)]);
      assert.deepEqual([...source.lines()].map(({ text, number }) => text + number), [
        "Zürich,11",
        "€ 22",
        "33",
      ]);
    }
  }
});
