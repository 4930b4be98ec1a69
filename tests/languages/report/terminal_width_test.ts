// Each Japanese character here takes two columns, and the combining accent takes none.
import assert from "node:assert/strict";
import { cutToWidth } from "../../../lib/base/text/terminal_width.ts";
import { wrap } from "../../../lib/render/format.ts";
import { columns, toLines } from "../../../lib/render/table.ts";

Deno.test("columns line up, whatever script their names are in", () => {
  const rows = [["東京都", "1"], ["Ce\u0301l", "22"]];
  assert.deepEqual(toLines({ columns: columns("name", "#n"), rows }), [
    "name     n",
    "東京都   1",
    "Ce\u0301l     22",
  ]);
});

Deno.test("a line is wrapped or cut by its columns, and not by its characters", () => {
  assert.deepEqual(wrap("東京 大阪 京都", 9), ["東京 大阪", "京都"]);
  assert.deepEqual(wrap("took 2 s at n = 5", 6), ["took", "2 s at", "n = 5"]);
  assert.deepEqual([4, 5, 6].map((width) => cutToWidth("東京都", width)), [
    "東京",
    "東京",
    "東京都",
  ]);
});
