// One matrix and one set of points, in every arrangement of labels, totals and separators.
import assert from "node:assert/strict";
import { Random } from "../../../lib/base/statistics/random.ts";
import { readProblemFile } from "../../../lib/problem/formats/problem_file.ts";
import {
  distancesOf,
  factsIn,
  MATRIX,
  offersFor,
  POINTS,
  read,
  refusalOf,
  table,
} from "../../support/reading.ts";

const sum = (values: number[]) => values.reduce((a, b) => a + b);
const LABELS: Record<string, (i: number) => string | number> = {
  "names": (i) => `P${"qwertyuiopasdfgh"[i]}`,
  "from 0": (i) => i,
  "from 1": (i) => i + 1,
  "ids": (i) => 7000 + (i * 37) % 17,
  "mixed": (i) => i || "Depot",
};

function randomMatrix(n: number, isSymmetric: boolean) {
  const random = new Random(n);
  const d = Array.from(
    { length: n },
    () => Array.from({ length: n }, () => 100 + random.below(99)),
  );
  return d.map((row, i) =>
    row.map((value, j) => i === j ? 0 : isSymmetric && j < i ? d[j][i] : value)
  );
}

/** All the ways, with the reason for each, in which reading a text did not give `expected`. */
function misreads(texts: string[], expected: number[][]) {
  return texts.flatMap((text) => {
    try {
      return String(read(text)) === String(expected) ? [] : [`${text}gives ${read(text)[0]}`];
    } catch (error) {
      return [`${text}${error}`];
    }
  });
}

Deno.test("a labelled matrix reads the same with any corner, column order and totals", () => {
  for (const d of [MATRIX, randomMatrix(4, false), randomMatrix(12, true)]) {
    const inPlace = [...d.keys()], texts: string[] = [];
    for (const label of Object.values(LABELS)) {
      for (const order of [inPlace, inPlace.toReversed(), [0, ...inPlace.slice(2), 1]]) {
        for (const corner of ["", "id"]) {
          const header = [corner, ...order.map(label)];
          const rows = d.map((row, i) => [label(i), ...order.map((j) => row[j])]);
          const totals = ["Gesamt", ...order.map((j) => sum(d.map((row) => row[j])))];
          const wide = [[...header, "All"], ...rows.map((row, i) => [...row, sum(d[i])])];
          const forms = [[header, ...rows], [header, ...rows, totals], wide, [...wide, [
            ...totals,
            sum(d.flat()),
          ]]];
          texts.push(
            ...forms.flatMap((form) => [",", ";", "\t", " "].map((mark) => table(form, mark))),
          );
        }
      }
    }
    assert.deepEqual(misreads(texts, d).slice(0, 3), []);
  }
});

Deno.test("a matrix reads the same with labels or totals on one side, or a size above it", () => {
  for (const d of [MATRIX, randomMatrix(4, false), randomMatrix(9, true)]) {
    const totals = d.map((_, j) => sum(d.map((row) => row[j])));
    const wide = d.map((row) => [...row, sum(row)]);
    const forms = [d, [[d.length], ...d], [[d.length], d.flat()], [...d, totals], wide, [...wide, [
      ...totals,
      sum(totals),
    ]]];
    const labelled = Object.values(LABELS).flatMap((label) => {
      const [header, rows] = [[...d.keys()].map(label), d.map((row, i) => [label(i), ...row])];
      return [[header, ...d], rows, [header, ...rows], [
        ["index", "name", ...header],
        ...rows.map((row, i) => [i, ...row]),
      ]];
    });
    const texts = [...forms, ...labelled].flatMap((form) =>
      [",", "\t", "  "].map((mark) => table(form, mark))
    );
    assert.deepEqual(
      misreads([...texts, table([[d.length, d.length], ...d], " ")], d).slice(0, 3),
      [],
    );
  }
});

Deno.test("with a number in the corner, a square that may have ids around it is refused", () => {
  const inPlace = [...MATRIX.keys()];
  const framed = (corner: number, label: (i: number) => unknown, order = inPlace) =>
    table([
      [corner, ...order.map(label)],
      ...MATRIX.map((row, i) => [label(i), ...order.map((j) => row[j])]),
    ]);
  const { "from 0": from0, "from 1": from1, ids, names, mixed } = LABELS;
  const doubtful = [
    ...[from0, from1, (i: number) => 700 + i * i].map((label) => framed(0, label)),
    ...[from0, from1, ids].flatMap((label) => [
      framed(99, label),
      framed(0, label, inPlace.toReversed()),
    ]),
  ];
  for (const text of doubtful) {
    assert.deepEqual(offersFor(text), ["labels", "no-labels"], text);
    assert.deepEqual([read(text, "labels"), read(text, "no-labels").length], [MATRIX, 6], text);
  }
  // Names cannot be distances. Ids in no order can, and then the shape is that of any matrix.
  assert.deepEqual(
    misreads([0, 99].flatMap((n) => [framed(n, names), framed(n, mixed)]), MATRIX),
    [],
  );
  const unordered = framed(0, (i) => [7, 3, 9, 4, 8][i]);
  assert.deepEqual([read(unordered).length, read(unordered, "labels")], [6, MATRIX]);
});

Deno.test("a square is a matrix only if its diagonal or its labels show it", () => {
  const rows = [[1, 40, 50, 7], [2, 45, 68, 3], [3, 22, 75, 9], [4, 15, 30, 6]], text = table(rows);
  assert.deepEqual(offersFor(text), ["matrix", "points", "points,labels"]);
  assert.deepEqual(read(text, "points", "labels"), distancesOf(POINTS.slice(0, 4)));
  const named = table([["", ..."abcd"], ...rows.map((row, i) => ["abcd"[i], ...row])]);
  assert.deepEqual([read(text, "matrix")[1], read(named)[1]], [[2, 0, 68, 3], [2, 0, 68, 3]]);
});

Deno.test("a long list of points with few values of x is no list of edges", () => {
  const text = table(Array.from({ length: 6000 }, (_, i) => [i + 1, i % 80, Math.floor(i / 80)]));
  assert.equal(readProblemFile(text, text.length, {}).terms.n, 6000);
});

Deno.test("one triangle stands for both", () => {
  const { names, "from 1": numbers } = LABELS, texts: string[] = [];
  const halves = [(i: number, j: number) => j < i, (i: number, j: number) => j <= i].flatMap((
    holds,
  ) => [holds, (i: number, j: number) => holds(j, i)]);
  for (const holds of halves) {
    const ragged = MATRIX.map((row, i) => row.filter((_, j) => holds(i, j)));
    const named = ragged.map((row, i) => [names(i), ...row]);
    texts.push(
      ...[ragged, [[5], ...ragged], named, [[5], ...named]].flatMap((
        form,
      ) => [table(form), table(form, " ")]),
    );
    for (const filler of ["", 0, "NA", "-"]) {
      const half = MATRIX.map((row, i) => row.map((value, j) => holds(i, j) ? value : filler));
      texts.push(table(half));
      for (const label of [names, numbers]) {
        texts.push(
          table([
            ["", ...[...half.keys()].map(label)],
            ...half.map((row, i) => [label(i), ...row]),
          ]),
        );
      }
    }
  }
  assert.deepEqual(misreads(texts, MATRIX).slice(0, 3), []);
  assert.deepEqual(read("0,0,0\n1,0,0\n2,3,0\n", "asymmetric")[0], [0, 0, 0]);
});

Deno.test("edges make a matrix, in any order and with or without a header", () => {
  const pairs = MATRIX.flatMap((row, i) => row.map((_, j) => [i, j]));
  const lists = [pairs, pairs.map(([i, j]) => [j, i])].flatMap((
    all,
  ) => [all, all.filter(([i, j]) => i !== j)])
    .concat([pairs.filter(([i, j]) => i < j), pairs.filter(([i, j]) => i > j)]);
  const texts = lists.flatMap((list) =>
    [LABELS.names, LABELS["from 1"]].flatMap((label) => {
      const rows = list.map(([i, j]) => [label(i), label(j), MATRIX[i][j]]);
      const wide = [
        ["", "minutes", "origin_id", "destination_id", "distance_km"],
        ...rows.map((row, k) => [k, 9, ...row]),
      ];
      return [
        table(rows),
        table(rows, " "),
        table([["From", "To", "Distance"], ...rows], ";"),
        table([["von", "nach", "weit"], ...rows]),
        table(wide),
      ];
    })
  );
  assert.deepEqual(misreads(texts, MATRIX).slice(0, 3), []);
  const header = "from,to,distance\n";
  const lacking = `${header}a,b,1\nb,c,2\n`;
  assert.deepEqual(factsIn(refusalOf(lacking)), ["a", "c", "no road"]);
  assert.deepEqual(offersFor(lacking), ["asymmetric"]);
  assert.match(refusalOf(`${header}a,b,1\na,b,2\n`), /line 3 .*different.*"a".*"b"/);
  const partly = `${header}a,b,1\nb,a,2\na,c,3\nb,c,4\n`;
  assert.deepEqual(offersFor(partly), ["symmetric", "asymmetric"]);
  assert.deepEqual([read(partly, "symmetric")[2], read(partly, "asymmetric")[2]], [[3, 4, 0], [
    100,
    100,
    0,
  ]]);
});

Deno.test("points read the same with a header of numbers, an index, a size or totals", () => {
  const indexed = (label: (i: number) => unknown) => POINTS.map((point, i) => [label(i), ...point]);
  const totals = [0, 1].map((axis) => sum(POINTS.map((point) => point[axis])));
  const [byName, from0, from1] = [LABELS.names, LABELS["from 0"], LABELS["from 1"]].map(indexed);
  const forms = [
    ...[POINTS, [[0, 1], ...POINTS], [[5], ...POINTS], [["V1", "V2"], ...POINTS]],
    ...[
      from0,
      from1,
      indexed((i) => 101 + i),
      [[5], ...from1],
      byName,
      byName.map((row, i) => [i, ...row]),
    ],
    ...[[["", 0, 1], ...from0], [["", 0, 1], ...byName], [[0, 1, 2], ...byName], [
      [0, 1, 2],
      ...from0,
    ], [["index", 0, 1], ...from0]],
    ...[[["", "x", "y"], ...from0], [["id", "x", "y"], ...from1, ["Total", ...totals]], [
      ...byName,
      ["Sum", ...totals],
    ]],
    [['"x"', '"y"'], ...indexed((i) => `"${i + 1}"`)],
    [["cust_x", "cust_y"], ...POINTS],
  ];
  const texts = forms.flatMap((form) => [",", ";", "\t", " "].map((mark) => table(form, mark)));
  texts.push(
    table(byName.map((row) => ["", "", ...row])),
    `# y x\n${table(POINTS.map(([x, y]) => [y, x]), " ")}`,
  );
  assert.deepEqual(misreads(texts, distancesOf(POINTS)).slice(0, 3), []);
});

Deno.test("three indexed points under a header are no matrix", () => {
  const rows = POINTS.slice(0, 3).map((point, i) => [i, ...point]);
  const texts = ["", "Unnamed: 0"].map((corner) => table([[corner, 0, 1], ...rows]));
  assert.deepEqual(misreads(texts, distancesOf(POINTS.slice(0, 3))), []);
});

Deno.test("any header that plainly names a latitude and a longitude is taken for that", () => {
  const expected = read("lon,lat\n16,48\n17,49\n");
  for (
    const header of [
      "stop_lon,stop_lat",
      "decimalLongitude,decimalLatitude",
      "GPS Long (°E),GPS Lat (°N)",
      "# lon,lat",
    ]
  ) {
    assert.deepEqual(read(`${header}\n16,48\n17,49\n`), expected, header);
  }
  assert.deepEqual(read("16 48\n17 49\n", "lon-lat"), expected);
  assert.deepEqual(read(",Long Beach,Da Lat\nLong Beach,0,7\nDa Lat,8,0\n"), [[0, 7], [8, 0]]);
});

Deno.test("what only looks like ids or totals stays", () => {
  const line = [[0, 1, 2], [1, 0, 1], [2, 1, 0]];
  for (
    const d of [line, [[0, 5, 5], [5, 0, 5], [5, 5, 0]], [[0, 10, 15, 20], [10, 0, 35, 25], [
      15,
      35,
      0,
      30,
    ], [20, 25, 30, 0]]]
  ) {
    assert.deepEqual(read(table(d)), d);
  }
  for (
    const points of [[[0, 0], [3, 0], [0, 4], [3, 4]], [[1, 2], [3, 4], [5, 7]], [
      [0, 0],
      [1, 1],
      [-1, -1],
      [2, 5],
      [-2, -5],
    ]]
  ) {
    assert.deepEqual(read(table(points)), distancesOf(points));
  }
});

Deno.test("a table with two honest readings names both, and takes either", () => {
  const cases: [text: string, ...readings: [hint: string, firstRow: number[]][]][] = [
    [",a,b,c,All\na,0,1,2,9\nb,1,0,3,9\nc,2,3,0,9\nAll,9,9,9,27\n", ["totals", [0, 1, 2]], [
      "no-totals",
      [0, 1, 2, 9],
    ]],
    ["0,1,2,3\n1,0,1,2\n2,1,0,1\n3,2,1,0\n", ["labels", [0, 1, 2]], ["no-labels", [0, 1, 2, 3]]],
    ["0.0,1.0\n30,41\n30,1\n", ["header", [0, 4000]], ["no-header", [0, 5000, 3000]]],
    ["a,1,1\nb,1,2\nc,1,3\nd,1,4\nMill,4,10\n", ["totals", [0, 100, 200, 300]], ["no-totals", [
      0,
      100,
      200,
      300,
      948,
    ]]],
    ["0,1\n0,4\n4,4\n", ["header", [0, 400]], ["no-header", [0, 300, 500]]],
    ["1,1\n1,2\n1,3\n3,6\n", ["totals", [0, 100, 200]], ["no-totals", [0, 100, 200, 538]]],
    [',a,b\na,0,"1,500"\nb,"2,500",0\n', ["decimal-comma", [0, 15]], ["decimal-point", [0, 1500]]],
    ["x,y,lat,lon\n0,0,0,0\n3,4,0,90\n", ["points", [0, 500]], ["lat-lon", [0, 10_007_557]]],
  ];
  for (const [text, ...readings] of cases) {
    assert.deepEqual(offersFor(text), readings.map(([hint]) => hint), text);
    for (const [hint, row] of readings) assert.deepEqual(read(text, hint)[0], row, hint);
  }
});
