import assert from "node:assert/strict";
import { join } from "node:path";
import { formatInstance, parseInstance } from "../../../mod.ts";
import { DATA } from "../../support/data.ts";

const sample = (name: string) => Deno.readTextFileSync(join(DATA, "formats", name));
const [VRP, SOLOMON] = [sample("rectangle.vrp"), sample("rectangle-solomon.txt")];
const WINDOWS = "TIME_WINDOW_SECTION\n1 1 1.1\n2 2 20\n3 0 30\n4 4 40\n";
const TIMED = VRP.replace("DEPOT", `${WINDOWS}DEPOT`).replace(
  "CAPACITY",
  "SERVICE_TIME : 7\nCAPACITY",
);
const PLAIN = "2 1\n0 4\n4 0\n0 1 0\n";
const LOADS = "#: capacity 5\n#: demands 9 5\n";
const TIMES = "#: open 0 1\n#: close 8 2\n#: service 9 3\n";

function read(text: string, options = {}) {
  const { loads, windows, faults } = parseInstance(text, { seeds: 1, ...options });
  const lists = [
    loads && [loads.capacity],
    loads?.demands,
    windows?.open,
    windows?.close,
    windows?.service,
  ];
  return { faults, values: lists.map((list) => list && Array.from(list).join(" ")) };
}

Deno.test("demands and windows follow their vertices, and times are scaled as the distances are", () => {
  assert.deepEqual(read(TIMED).values, [
    "10",
    "0 2 2 2",
    "0 100 200 400",
    "3000 110 2000 4000",
    "0 700 700 700",
  ]);
  assert.equal(read(`SCALE : 10\n${TIMED}`, { distance: "native" }).values[3], "300 11 200 400");
  assert.deepEqual(read(SOLOMON, { distance: "native" }).values, [
    "10",
    "0 2 2 2",
    "0 0 10 20",
    "99 50 60 70",
    "0 5 5 5",
  ]);
  const each = VRP.replace("DEPOT", `${WINDOWS}SERVICE_TIME_SECTION\n4 4\n3 3\n2 2\n1 1\nDEPOT`);
  assert.equal(read(each).values[4], "0 100 200 400");
});

Deno.test("a BROUTE file carries them in #: lines anywhere, and the depot's own count as 0", () => {
  const expected = ["5", "0 5", "0 1", "8 2", "0 3"];
  assert.deepEqual(read(TIMES + PLAIN + LOADS).values, expected);
  assert.deepEqual(read(formatInstance(parseInstance(LOADS + PLAIN + TIMES))).values, expected);
  const notes: string[] = [];
  assert.equal(
    read(`${PLAIN}#: demand 0 1\n`, { onNote: (note: string) => notes.push(note) }).faults,
    undefined,
  );
  assert.match(notes.join(), /line 5 is taken for a comment/);
});

const FAULTS: [string, "loads" | "windows", RegExp][] = [
  [
    PLAIN + LOADS.replace("9 5", "0 6"),
    "loads",
    /^line 6 \(vertex 1\) has the demand 6, above the capacity of 5/,
  ],
  [PLAIN + LOADS.replace("9 5", "0 -1"), "loads", /^line 6 .* the demand -1, expected a whole/],
  [
    PLAIN + LOADS.replace("9 5", "0"),
    "loads",
    /^line 6 has 1 numbers after "#: demands", expected 2/,
  ],
  [`${PLAIN}#: capacity 5\n`, "loads", /^line 5 has "#: capacity", but no line has "#: demands"/],
  [PLAIN + LOADS + LOADS, "loads", /^lines 6 and 8 both give "#: demands"/],
  [PLAIN + TIMES.replace("8 2", "8 0"), "windows", /^line 5 .* opens at 1, after it closes at 0/],
  [PLAIN + TIMES.replace("9 3", "0 2.5"), "windows", /^line 7 .* the service time 2.5/],
  [VRP.replace("2 2\n", "2 11\n"), "loads", /^line 14 has the demand 11, above/],
  [VRP.replace("2 2\n", "2 two\n"), "loads", /^line 14 has "two"/],
  [VRP.replace("2 2\n", ""), "loads", /^DEMAND_SECTION at line 12 has 3 nodes, expected 4/],
  [VRP.replace(/DEMAND_SECTION[^A-Z]*/, ""), "loads", /CAPACITY, but DEMAND_SECTION is missing/],
  [`${PLAIN}#: demands 0 5\n`, "loads", /^line 5 .*"#: demands".*"#: capacity"/],
  [
    TIMED.replace("1 1 1.1", "1 1 1.125"),
    "windows",
    /^line 19, with times multiplied by 100, .* 112.5/,
  ],
  [
    SOLOMON.replace("10    60", "61    60"),
    "windows",
    /^line 12.* 6100.* 6000/,
  ],
];

Deno.test("a fault in a group is kept with its place, through a conversion too, and the file is still read", () => {
  for (const [text, group, message] of FAULTS) {
    const instance = parseInstance(text, { seeds: 1 });
    assert.deepEqual(
      [Object.keys(instance.faults ?? {}), instance[group]],
      [[group], undefined],
      text,
    );
    assert.match(instance.faults![group]!, message);
    assert.deepEqual(parseInstance(formatInstance(instance)).faults, instance.faults);
  }
});
