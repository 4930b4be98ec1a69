// The files in data/customers, each with its right reading, and others of their kinds.
import assert from "node:assert/strict";
import { join } from "node:path";
import { DATA } from "../../support/data.ts";
import { customersOf, read, reading } from "../../support/reading.ts";

const textOf = (name: string) => Deno.readTextFileSync(join(DATA, "customers", name));
const WINDOWS = "0 50 200 60 400 / 900 120 260 300 500 / 0 10 10 10 10";
const [FIVE, FOUR] = ["0 50 60 50 98", "0 50 60 98"];

type Right = { fromDepot: string; loads?: string; windows?: string; note?: RegExp };
const RIGHT: Record<string, Right> = {
  "backhaul.vrp": { fromDepot: FOUR, loads: "10: 0 6 0 0", note: /ignored: backhauls/ },
  "capacity-section.vrp": { fromDepot: FIVE, loads: "12: 0 3 4 5 6", note: /the largest, 12/ },
  "customers-with-demands.csv": {
    fromDepot: FIVE,
    loads: "450: 0 30 40 50 60",
    windows: WINDOWS,
    note: /no capacity.* 450/,
  },
  "depot-has-no-demand-row.vrp": { fromDepot: FOUR, loads: "10: 0 3 4 5" },
  "depot-not-first.csv": { fromDepot: "0 50 60 50", note: /line 5 is marked as the depot/ },
  "evrptw-footer.txt": {
    fromDepot: "0 50 60",
    loads: "200: 0 20 10",
    windows: "0 50 200 / 900 120 260 / 0 10 10",
    note: /ignored: .*charging stations/,
  },
  "fractional-demands.vrp": {
    fromDepot: FIVE,
    loads: "750: 0 250 400 125 600",
    note: /multiplied by 100/,
  },
  "geo-decimal-degrees.tsp": { fromDepot: "0 72 82 48", note: /warning: .* 99 cannot be minutes/ },
  "lkh-pdptw.vrp": {
    fromDepot: FIVE,
    loads: "10: 0 4 0 6 0",
    windows: WINDOWS,
    note: /pickups and deliveries/,
  },
  "orlib-vrpnc.txt": { fromDepot: FIVE, loads: "160: 0 7 30 16 9" },
  "ortools-data-model.json": {
    fromDepot: "0 50 60 70",
    loads: "10: 0 6 7 8",
    note: /number of vehicles/,
  },
  "osrm-one-negative.json": { fromDepot: "0 312 951 603", note: /the matrix is "durations"/ },
  "sartori-pdptw.txt": {
    fromDepot: "0 7 9",
    loads: "50: 0 9 0",
    windows: "0 20 60 / 240 140 180 / 0 5 5",
    note: /pickups and deliveries/,
  },
  "tsptw-matrix-and-windows.txt": {
    fromDepot: "0 19 17 34",
    windows: "0 60 180 300 / 400 80 210 330 / 0 0 0 0",
    note: /no service times/,
  },
  "two-depots.vrp": { fromDepot: FIVE, loads: "10: 0 0 4 5 6", note: /further depots/ },
  "valhalla-concise.json": { fromDepot: "0 410 1204", note: /sources_to_targets.distances/ },
  "vroom-depot-and-jobs.json": {
    fromDepot: "0 50 60 70",
    loads: "10: 0 6 7 8",
    windows: "0 50 200 60 / 900 120 260 300 / 0 10 10 10",
    note: /the depot has the index 3/,
  },
  "xcord.csv": { fromDepot: FOUR, loads: "167: 0 10 30 10", note: /taken as 167/ },
};

for (const { name } of Deno.readDirSync(join(DATA, "customers"))) {
  Deno.test(`customers/${name} is read as it was meant`, () => {
    const readAs = name.startsWith("osrm") ? ["durations"] : [];
    const { fromDepot, loads, windows, faults, notes } = customersOf(textOf(name), { readAs });
    const { note = /^native distances.*$/, ...right } = RIGHT[name];
    assert.deepEqual(
      { fromDepot, loads, windows, faults },
      { loads: undefined, windows: undefined, faults: undefined, ...right },
    );
    assert.match(notes, note);
    assert.equal(new Set(notes.split("\n")).size, notes.split("\n").length, "a note is repeated");
  });
}

Deno.test("a capacity that is given replaces the file's own, in the file's unit, or is said to be ignored", () => {
  const loads = (name: string, capacity: number) => customersOf(textOf(name), { capacity }).loads;
  assert.equal(loads("xcord.csv", 40), "40: 0 10 30 10");
  assert.equal(loads("xcord.csv", 40.5), "405: 0 100 300 100");
  assert.equal(loads("fractional-demands.vrp", 8), "800: 0 250 400 125 600");
  const broute = "2 1\n0 4\n4 0\n0 1 0\n#: demands 0 5\n";
  assert.equal(customersOf(broute, { capacity: 6 }).loads, "6: 0 5");
  assert.match(
    customersOf(textOf("xcord.csv"), { capacity: 20 }).faults!.loads!,
    /^line 4 .* 30, above .* 20/,
  );
  const plain = customersOf(textOf("depot-not-first.csv"), { capacity: 20 });
  assert.equal(plain.loads, undefined);
  assert.match(plain.notes, /--capacity is ignored/);
  for (const capacity of [0, -1, NaN, 1e12]) {
    assert.throws(() => loads("xcord.csv", capacity), /Cannot use the capacity/);
  }
});

Deno.test("an assumed capacity is never below a demand, and demands that cannot be made whole are a fault", () => {
  const withDemands = (...demands: number[]) =>
    customersOf(`x,y,demand\n${demands.map((demand, i) => `${99 * i},0,${demand}\n`).join("")}`);
  assert.match(withDemands(0, 100, ...Array(19).fill(1)).loads!, /^100: 0 100 1/);
  assert.equal(withDemands(0, 0.1 + 0.2, 1.1).loads, "70: 0 3 11");
  assert.match(withDemands(0, 1 / 3, 9).faults!.loads!, /^line 3 .* too many decimals/);
  assert.match(withDemands(0, -2, 9).faults!.loads!, /^line 3 has the demand -2/);
  assert.match(withDemands(7, 1).notes, /line 2 .* depot .* 7\b.* 0\b/);
});

Deno.test("a VRPLIB file names each part that is ignored, in one note", () => {
  const extras = "VEHICLES 3\nDISTANCE: 99\nPRIZE_SECTION\n1 0\nRELEASE_TIME_SECTION\n1 0\n" +
    "DRAFT_LIMIT_SECTION\n1 0\nDEPOT_SECTION";
  const { notes, loads } = customersOf(
    textOf("depot-has-no-demand-row.vrp").replace("DEPOT_SECTION", extras),
  );
  assert.equal(loads, "10: 0 3 4 5");
  const weighted = textOf("backhaul.vrp").replace("EOF", "EDGE_WEIGHT_SECTION\n1 2 3 4 5 6");
  assert.match(reading(weighted).notes, /ignored: .*EDGE_WEIGHT_SECTION/);
  assert.match(
    notes,
    /ignored: .*duration.*prizes.*release times.*DRAFT_LIMIT_SECTION.*number of vehicles/,
  );
});

Deno.test("only a depot may lack its row of a VRPLIB section", () => {
  const text = textOf("two-depots.vrp");
  assert.equal(customersOf(text.replace("1 0\n2 0\n", "")).loads, "10: 0 0 4 5 6");
  assert.match(customersOf(text.replace("5 6\n", "")).faults!.loads!, /node 5 is missing/);
});

Deno.test("where LKH-3's tasks are not paired, their deliveries are the demands", () => {
  const rows = [0, 4, 5, 6, 7].map((amount, i) => `${i + 1} 0 0 0 0 ${i} ${amount}\n`).join("");
  const { loads, windows, notes } = customersOf(
    textOf("lkh-pdptw.vrp").replace("PDPTW", "VRPSPD").replace(
      /(?<=DELIVERY_SECTION\n)[^A-Z]*/,
      rows,
    ),
  );
  assert.deepEqual([loads, windows], ["10: 0 4 5 6 7", undefined]);
  assert.match(notes, /ignored: loads that go back/);
});

Deno.test("an OR-Library file's first line is never a point, and its count is checked", () => {
  const text = textOf("orlib-vrpnc.txt");
  const hinted = customersOf(text, { readAs: ["points"] });
  assert.equal(hinted.fromDepot, FIVE);
  assert.match(hinted.notes, /--read-as points is ignored/);
  assert.match(
    reading(text.replace("999999 0", "200 10")).notes,
    /ignored: a limit on a route's duration/,
  );
  assert.throws(
    () => read(text.replace(" 90 40 9\n", "")),
    /3 customers.* line 1 .* 4/,
  );
  assert.throws(() => read(`${text}1 2 3\n`), /line 7 .* 4 customers/);
  assert.throws(() => read(text.replace("0 30", "0")), /line 4 has 2 numbers, expected x, y and/);
});

Deno.test("a TSPTW file of any size is known by its windows, which are scaled with its matrix", () => {
  for (const n of [2, 3, 40]) {
    const all = [...Array(n).keys()];
    const matrix = all.map((i) => all.map((j) => Math.abs(i - j) + 0.5).join(" ")).join("\n");
    const windows = all.map((i) => `${i} ${i + 9}`).join("\n");
    const { instance } = reading(`${n}\n${matrix}\n${windows}\n# Sum of service times: 1\n`);
    assert.deepEqual([instance.distances[1], instance.windows!.close[n - 1]], [15, 10 * (n + 8)]);
  }
  const cut = customersOf(textOf("tsptw-matrix-and-windows.txt").replace("300 330\n", ""));
  assert.match(cut.faults!.windows!, /ends at line 8, after 3 of 4 windows/);
});

Deno.test("a workbook is named, with what to do about it", () => {
  const zip = (entry: string) =>
    new TextEncoder().encode(`PK\x03\x04\x14${"\0".repeat(25)}${entry}`);
  assert.throws(() => read(zip("xl/workbook.xml")), /an Excel workbook. Save the sheet as CSV/);
  assert.throws(() => read(zip("notes.txt")), /a zip archive/);
  const old = Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1, 0, 0);
  assert.throws(() => read(old), /Excel.*CSV/);
});
