import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { Random } from "../../../lib/base/statistics/random.ts";
import { Digits, POINT } from "../../../lib/base/text/digits.ts";
import { decodeText, Source } from "../../../lib/base/text/source.ts";
import { contentLines, parseDecimal } from "../../../lib/base/text/text.ts";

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

/** More than the 64 KB that are read at a time, and than the 200 KB that the library looks at. */
const DIGITS = "0,1,2,3\n".repeat(40_000);

Deno.test("one letter far into a file decides the encoding of all of it", () => {
  const text = `${DIGITS}Zürich\n${DIGITS}`;
  for (const encoding of ["utf8", "latin1", "utf16le"] as const) {
    assert.ok(decodeText(Buffer.from(text, encoding)) === text, encoding);
  }
});

Deno.test("a file never has two encodings", () => {
  // In Latin-1, these two letters have the bytes that spell "é" in UTF-8.
  for (const text of [`Ã©\n${DIGITS}Zürich\n`, `Zürich\n${DIGITS}Ã©\n`]) {
    assert.equal(
      decodeText(Buffer.from(text, "latin1")).replace(DIGITS, ""),
      text.replace(DIGITS, ""),
    );
  }
});

Deno.test("a byte-order mark settles UTF-16, however little of the text is ASCII", () => {
  const bytes = Buffer.from("\uFEFF東京,1", "utf16le");
  assert.deepEqual([decodeText(bytes), decodeText(bytes.swap16())], ["東京,1", "東京,1"]);
});

Deno.test("a lone letter of Latin-1 is read, wherever it stands among numbers", () => {
  for (let code = 0xa0; code <= 0xff; code++) {
    const letter = String.fromCharCode(code);
    for (const text of [`${letter},1,2\n`, `x,y\n1,2,A${letter}\n`, `x;y\n1${letter}200;3\n`]) {
      assert.equal(decodeText(Buffer.from(text, "latin1")), text);
    }
  }
});
