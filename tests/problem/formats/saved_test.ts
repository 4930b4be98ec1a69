// Files as people and their tools save them.
import assert from "node:assert/strict";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { assertRefused, brouteOk, temporary } from "../../support/cli.ts";
import { DATA } from "../../support/data.ts";
import { distancesOf, MATRIX, offersFor, POINTS, read, reading } from "../../support/reading.ts";

const SAVED = join(DATA, "saved");
const bytesOf = (name: string) => Deno.readFileSync(join(SAVED, name));
const GLOBE = [[48.2082, 16.3738], [48.2101, 16.3702], [48.2063, 16.3779], [48.2129, 16.3771], [
  48.2049,
  16.3696,
]];
const UNIT = [[0.41, 0.52], [0.45, 0.68], [0.22, 0.75], [0.15, 0.3], [0.62, 0.41]];

/** By the chord between two points in space, which the reader does not use. */
function metres(a: number[], b: number[]) {
  const [p, q] = [a, b].map((place) => {
    const [lat, lon] = place.map((degrees) => degrees * Math.PI / 180);
    return [Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)];
  });
  return Math.round(2 * 6_371_008.8 * Math.asin(Math.hypot(...p.map((x, i) => x - q[i])) / 2));
}

const EXPECTED: Record<string, number[][]> = {
  "matrix": MATRIX,
  "points": distancesOf(POINTS),
  "globe": GLOBE.map((a) => GLOBE.map((b) => metres(a, b))),
  "close-degrees": distancesOf(GLOBE, 1e6),
  "close-unit-square": distancesOf(UNIT),
  "close-big-m": MATRIX.map((row) => row.map((distance) => distance === 35 ? 1000 : distance)),
};

for (const { name } of Deno.readDirSync(SAVED)) {
  Deno.test(`saved/${name} is read as it was meant`, () => {
    const expected = Object.entries(EXPECTED).find(([kind]) => name.startsWith(kind))![1];
    assert.deepEqual(read(bytesOf(name)), expected);
    if (!name.endsWith(".gz")) assert.deepEqual(read(gzipSync(bytesOf(name))), expected);
  });
}

Deno.test("close points are scaled and said to be, unless a rule was named", () => {
  assert.match(
    reading(bytesOf("close-degrees.csv")).notes,
    /10000 .* 5 of 5/,
  );
  const named = reading(bytesOf("close-unit-square.tsp"), { distance: "native" });
  assert.deepEqual(named.rows[0], [0, 0, 0, 0, 0]);
  assert.match(named.notes, /warning: 5 of 5 places are 0 apart/);
  assert.match(
    reading("lat,lon\n50,8\n50.000001,8\n50,8.000003\n").notes,
    /metres, scaled by 10000/,
  );
  // Two points in one place are no sign of rounding: the file gets the notes of any other.
  const twins = reading("x,y\n1,1\n1,1\n9,5\n");
  assert.deepEqual(twins.rows, distancesOf([[1, 1], [1, 1], [9, 5]]));
  assert.equal(twins.notes, reading(bytesOf("points.csv")).notes);
});

Deno.test("every mark for no road leaves the real distances exact", () => {
  const marks = [
    "1e9",
    "99999999",
    "2147483647",
    "1.7976931348623157e308",
    "inf",
    "Infinity",
    "null",
  ];
  for (const mark of marks) {
    const rows = [`0 0.12 ${mark}`, "0.12 0 0.225", `${mark} 0.225 0`];
    const texts = [
      rows.join("\n"),
      `{"durations": [${rows.map((row) => `[${row.replaceAll(" ", ",")}]`)}]}`,
      `DIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n0.12 ${mark}\n0.225`,
      `from,to,km\na,b,0.12\na,c,${mark}\nb,c,0.225`,
    ];
    for (const text of texts) {
      const { rows, notes } = reading(text);
      assert.deepEqual(rows, [[0, 120, 1000], [120, 0, 225], [1000, 225, 0]], text);
      assert.match(notes, /\b2 .* "no road".* 1000\b/);
    }
  }
  assert.deepEqual(read("0,1,99999\n1,0,2\n99999,2,0")[0], [0, 1, 99999]);
  assert.throws(() => read("0,4e8,6e8\n4e8,0,7e8\n6e8,7e8,0"), /line 2 has the distance 700000000/);
});

Deno.test("Li & Lim and Cordeau files give their demands and windows, and say what is ignored", () => {
  const lists = (group?: object) =>
    Object.values(group ?? {}).map((one) => one.length ? [...one] : one);
  const liLim = reading(bytesOf("points-li-lim.txt"));
  assert.deepEqual(lists(liLim.instance.loads), [50, [0, 10, 0, 20, 0]]);
  assert.deepEqual(lists(liLim.instance.windows)[1], [90_000, 30_000, 50_000, 40_000, 80_000]);
  assert.match(liLim.notes, /ignored: pickups and deliveries/);
  const cordeau = reading(bytesOf("points-cordeau.txt"));
  assert.deepEqual([lists(cordeau.instance.loads), cordeau.instance.windows], [[40, [
    0,
    8,
    9,
    10,
    11,
  ]], undefined]);

  const timed = reading(
    "6 1 2 2\n0 9\n0 9\n1 3 4 2 5 1 2 1 2 10 20\n2 6 8 1 4 1 2 1 2 0 7\n3 0 0 0 0 0 0 0 99\n4 1 1 0 0 0 0 0 99",
  );
  assert.deepEqual(timed.rows[0], [0, 500, 1000]);
  assert.deepEqual(lists(timed.instance.windows), [[0, 1000, 0], [9900, 2000, 700], [0, 200, 100]]);
  assert.match(timed.notes, /ignored: several depots/);
  assert.deepEqual(
    read("1 1 2 2\n0 9\n0 9\n0 0 0 0 0 0 0\n1 3 4 0 5 1 2 1 2\n2 6 8 0 4 2 1 3")[0],
    [0, 500, 1000],
  );
  for (const name of ["points-li-lim.txt", "points-cordeau.txt"]) {
    const cut = new TextDecoder().decode(bytesOf(name)).replace(/.*\n$/, "");
    assert.throws(() => read(cut), /beyond the last task|line 1 announces 5/);
  }
});

Deno.test("JSON gives its distances, or else its durations", () => {
  const [near, far] = [[[0, 1], [2, 0]], [[0, 3], [4, 0]]];
  const json = (value: object, ...readAs: string[]) =>
    read(JSON.stringify(value, null, 1), ...readAs);
  assert.deepEqual(
    json({ durations: near, metadata: { note: 'a "]"', distances: near }, distances: far }),
    far,
  );
  assert.deepEqual(json({ jobs: [{ id: 1 }], matrices: { car: { durations: near } } }), near);
  assert.deepEqual(json(near), near);
  const profiles = { matrices: { car: { distances: near }, bike: { distances: far } } };
  assert.deepEqual(offersFor(JSON.stringify(profiles)), ["profile=car", "profile=bike"]);
  assert.deepEqual(json(profiles, "profile=bike"), far);
  assert.throws(
    () => json({ distances: [[0, 1, 2], [3, 0, 4]] }),
    /line 3 .* 3 entries, expected 2/,
  );
  assert.throws(
    () => json({ distances: [[5, 1], [3, 4]] }),
    /sources and destinations/,
  );
  assert.throws(() => read('{"distances": [[0, 1],\n[2, 0'), /ends at line 2/);
});

Deno.test("gzip is refused where it is damaged, or unpacks past the limit", () => {
  const packed = gzipSync(bytesOf("matrix.csv"));
  assert.throws(() => read(packed.subarray(0, -9)), /gzip data is cut short/);
  assert.throws(() => read(packed.with(-6, packed.at(-6)! ^ 1)), /gzip data is damaged/);
  const member = gzipSync("0 ".repeat(2 ** 22));
  assert.throws(
    () => read(Uint8Array.from(Array(33).fill([...member]).flat())),
    /unpacks .* 256 MB/,
  );
});

Deno.test("a file in an unknown format is called that, and skipped in a folder", async () => {
  using folder = temporary();
  const others = {
    "a.txt": "7 3 9\n1 2 3 4 5\n6 7 8 9 1\n",
    "b.json": '{"name": "x"}',
    "c.dat": "12 apples\n",
    "d.txt": "5\n",
  };
  for (const [name, text] of Object.entries(others)) {
    await assertRefused(
      ["import", folder.write(name, text)],
      /in no format that BROUTE knows|JSON, with no matrix/,
    );
  }
  Deno.writeFileSync(folder.path("matrix.csv.gz"), bytesOf("matrix.csv.gz"));
  const { stdout, stderr } = await brouteOk([
    "run",
    folder.path(""),
    "--impl=ts",
    "--benchmark=lns",
    "--format=csv",
  ]);
  assert.equal(stderr.match(/^Skipping/gm)?.length, 4);
  assert.match(stdout, /lns,matrix.csv.gz,5,/);
});

Deno.test("the flag that a refusal offers settles the file", async () => {
  using folder = temporary();
  const path = folder.write("two.csv", "0,5\n5,0\n");
  await assertRefused(
    ["import", path],
    /a matrix \(--read-as matrix\) or a list of points \(--read-as points\)/,
  );
  assert.match((await brouteOk(["import", path, "--read-as", "points"])).stdout, /^0 707$/m);
  await assertRefused(["import", path, "--read-as", "pionts"], /points/);
});
