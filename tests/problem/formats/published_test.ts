import assert from "node:assert/strict";
import { join } from "node:path";
import { load, PUBLISHED, PUBLISHED_DATA, readRecords, rowsOf } from "../../support/data.ts";
import { testNeeding } from "../../support/needs.ts";

testNeeding(PUBLISHED_DATA, "published files have their known sizes and tour lengths", () => {
  const expected = readRecords(PUBLISHED, "formats/expected.csv");
  assert.ok(expected.length > 40);
  for (const { file, n, canonical_tour_length: length } of expected) {
    const read = () => load(join(PUBLISHED, "formats", file), { distance: "native", seeds: 1 });
    if (file.endsWith(".tour") || file === "eil7.vrp") {
      assert.throws(read, file.endsWith(".tour") ? /a tour file/ : /21 weights, expected 28/);
      continue;
    }
    const rows = rowsOf(read());
    assert.equal(rows.length, Number(n), file);
    const found = rows.reduce((sum, row, i) => sum + row[(i + 1) % rows.length], 0);
    if (length) assert.equal(found, Number(length), file);
  }
});

testNeeding(PUBLISHED_DATA, "VRPLIB files give the paper's matrices by default", () => {
  for (const name of ["E016-03m", "E021-04m", "E051-05e"]) {
    assert.deepEqual(
      load(join(PUBLISHED, `formats/${name}.dat`)).distances,
      load(join(PUBLISHED, `vrplib/${name}.txt`)).distances,
    );
  }
});
