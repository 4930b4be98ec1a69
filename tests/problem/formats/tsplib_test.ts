import assert from "node:assert/strict";
import { parseInstance } from "../../../mod.ts";
import { rowsOf } from "../../support/data.ts";

const read = (text: string) => rowsOf(parseInstance(text, { distance: "native", seeds: 1 }));
const pair = (type: string, first: string, second: string, extra = "") =>
  `DIMENSION: 2\nEDGE_WEIGHT_TYPE: ${type}\n${extra}NODE_COORD_SECTION\n1 ${first}\n2 ${second}\n`;
const explicit = (format: string, weights: string, n = 4) =>
  `EDGE_WEIGHT_FORMAT: ${format}\nEDGE_WEIGHT_TYPE: EXPLICIT\nDIMENSION: ${n}\n` +
  `EDGE_WEIGHT_SECTION\n${weights}\n`;

Deno.test("each distance type follows its rule", () => {
  const examples: [type: string, point: string, distance: number][] = [
    ["EUC_2D", "1.5 2", 3], // 2.5, and halves go up
    ["EUC_3D", "2 3 6", 7],
    ["CEIL_2D", "1 1", 2],
    ["FLOOR_2D", "2 2", 2],
    ["EXACT_2D", "1 1", 1414],
    ["MAN_2D", "1.3 -1.3", 3],
    ["MAN_3D", "1 2 -3", 6],
    ["MAX_2D", "1 -2.5", 3],
    ["MAX_3D", "1 2 -7", 7],
    ["ATT", "10 0", 4], // the root of 10, which is 3.16
    ["ATT", "30 10", 10],
    ["GEO", "0 1.30", 167], // 1.5 degrees of 111.32 km, plus 1, truncated
    ["GEO", "-1.30 0", 167],
  ];
  for (const [type, point, distance] of examples) {
    const origin = point.replace(/\S+/g, "0");
    assert.deepEqual(read(pair(type, origin, point)), [[0, distance], [distance, 0]], type);
  }
  assert.equal(read(pair("FLOOR_2D", "0 0", "1 1", "SCALE: 10\n"))[0][1], 14);
});

Deno.test("all nine matrix formats give the same matrix, with a zero diagonal", () => {
  const formats = {
    FULL_MATRIX: "9 1 2 3 1 9 4 5\n2 4 9 6 3 5 6 9",
    UPPER_ROW: "1 2 3 4 5 6",
    LOWER_ROW: "1 2 4 3 5 6",
    UPPER_DIAG_ROW: "9 1 2 3 9 4 5 9 6 9",
    LOWER_DIAG_ROW: "9 1 9 2 4 9 3 5 6 9",
    UPPER_COL: "1 2 4 3 5 6",
    LOWER_COL: "1 2 3 4 5 6",
    UPPER_DIAG_COL: "9 1 9 2 4 9 3 5 6 9",
    LOWER_DIAG_COL: "9 1 2 3 9 4 5 9 6 9",
  };
  for (const [format, weights] of Object.entries(formats)) {
    const expected = [[0, 1, 2, 3], [1, 0, 4, 5], [2, 4, 0, 6], [3, 5, 6, 0]];
    assert.deepEqual(read(explicit(format, weights)), expected, format);
  }
});

Deno.test("an asymmetric matrix keeps its directions when the depot moves to the front", () => {
  const text = `${explicit("FULL_MATRIX", "0 1 2 3 0 4 5 6 0", 3)}DEPOT_SECTION\n3\n-1\n`;
  assert.deepEqual(read(text), [[0, 5, 6], [2, 0, 1], [4, 3, 0]]);
});

Deno.test("the note says which distances were used", () => {
  const notes: string[] = [];
  const onNote = (note: string) => notes.push(note);
  parseInstance(pair("EUC_2D", "0 0", "1 1"), { onNote });
  parseInstance(pair("GEO", "0 0", "1 1"), { onNote });
  const scaled = parseInstance(explicit("UPPER_ROW", "1.25", 2), { onNote });
  assert.equal(scaled.distances[1], 125);
  assert.deepEqual(notes, [
    "broute distances: floor(100 x Euclidean)",
    "native distances: GEO",
    "native distances: the file's matrix, scaled by 100",
  ]);
});

Deno.test("a faulty TSPLIB file is refused with the reason", () => {
  assert.throws(() => read(explicit("UPPER_ROW", "1 2 3")), /line 4 has 3 weights, expected 6/);
  assert.throws(() => read(explicit("UPPER_ROW", "1", 5001)), /line 3: found 5001 vertices/);
  assert.throws(() => read(pair("XRAY1", "0 0", "1 1")), /line 2 has EDGE_WEIGHT_TYPE "XRAY1"/);
  assert.throws(() => read(pair("EUC_2D", "0 0", "1")), /line 5 ends early/);
  assert.throws(() => read(pair("EUC_2D", "0 0", "0 1e9")), /over the limit of 500000000/);
  assert.throws(() => read("TYPE: TOUR\nDIMENSION: 2\nTOUR_SECTION\n1 2 -1\n"), /a tour file/);
  assert.throws(
    () => parseInstance(pair("GEO", "0 0", "1 1"), { distance: "broute" }),
    /needs x,y coordinates/,
  );
});
