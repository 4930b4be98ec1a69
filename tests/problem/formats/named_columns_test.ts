// The demands, windows and depot in a table.
import assert from "node:assert/strict";
import {
  customersOf,
  factsIn,
  MATRIX,
  offersFor,
  read,
  refusalOf,
  table,
} from "../../support/reading.ts";

const ROWS = [[0, 0, 0, 0, 900, 0], [30, 40, 3, 50, 120, 10], [60, 0, 4, 200, 260, 15]];
const RIGHT = ["0 50 60", "35: 0 3 4", "0 50 200 / 900 120 260 / 0 10 15"];
const NAMES = ["x", "y", "demand", "open", "close", "service"];
const NEVER = 500_000_000_000;

/** The names in the note on what is ignored. */
const ignoredIn = (text: string) => factsIn(/^ignored: .*/m.exec(customersOf(text).notes)?.[0]);

function valuesOf(text: string) {
  const { fromDepot, loads, windows } = customersOf(text);
  return [fromDepot, loads, windows];
}

Deno.test("columns are known by their usual names, in any case and order", () => {
  const headers = [
    NAMES,
    ["XCOORD.", "YCOORD.", "DEMAND", "READY TIME", "DUE DATE", "SERVICE TIME"],
    ["XCord", "YCord", "Demand (kg)", "twStart", "twEnd", "serviceTime"],
    ["x [m]", "y [m]", "demand_kg", "time_window_start", "time_window_end", "service_time_min"],
    ["X", "Y", "Qty", "Earliest", "Latest", "Service duration"],
    ["x", "y", "load", "start", "end", "service_time"],
    ["x", "y", "customer_demand", "start_time", "end_time", "ServiceTime"],
  ];
  for (const header of headers) {
    for (const order of [[0, 1, 2, 3, 4, 5], [5, 4, 1, 3, 2, 0]]) {
      const rows = [header, ...ROWS].map((row) => order.map((column) => row[column]));
      for (const mark of [",", ";"]) {
        assert.deepEqual(valuesOf(table(rows, mark)), RIGHT, `${header}`);
      }
    }
  }
});

Deno.test("a row of units under a header is left out, and a row that lacks its point is not", () => {
  for (
    const units of [["km", "km", "pallets", "", "", ""], ["[m]", "[m]", "-", "s", "s", "s"], [
      "-",
      "-",
      "kg",
      "-",
      "-",
      "-",
    ]]
  ) {
    for (const mark of [",", "\t", " "]) {
      assert.deepEqual(valuesOf(table([NAMES, units, ...ROWS], mark)), RIGHT, `${units}`);
    }
  }
  assert.match(customersOf("from,to,distance\n,,km\na,b,4\n").notes, /line 2 holds units/);
  assert.deepEqual(read(",b,a\n,km,km\na,7,0\nb,0,8\n"), [[0, 7], [8, 0]]);
  assert.throws(() => read("name,x,y\nM,,\nA,1,2\nB,3,4\n"), /line 2 has "" for x/);
});

Deno.test("a last row with no coordinates and the sum of the demands is a total in any language", () => {
  const above = "name;x;y;demand\nDepot;0;0;\nA;30;40;4\nB;60;0;5\n";
  for (const last of ["Summe;;;9", "合計;-;-;9,0", ";;;9\n;;;"]) {
    const { fromDepot, loads, notes } = customersOf(above + last, { capacity: 10 });
    assert.deepEqual([fromDepot, loads], ["0 50 60", "10: 0 4 5"], last);
    assert.match(notes, /line 5 holds totals/);
  }
  // Any other such row may be a customer whose coordinates are missing.
  for (const last of ["Summe;;;8", "Summe;;;", "Summe;;;9\nC;1;1;0", "Summe;;7;9"]) {
    assert.deepEqual(factsIn(refusalOf(above + last)), [5, ""], last);
  }
  assert.deepEqual(factsIn(refusalOf(`${above}Summe;;;9`, "no-totals")), [5, ""]);
});

Deno.test("the depot is the row that is marked, and takes its values along", () => {
  const marks = [
    ["type", "customer", "Depot", "customer"],
    ["node_type", "shop", "warehouse", "shop"],
    ["is_depot", "FALSE", "TRUE", "FALSE"],
    ["Depot", "0", "1", "0"],
    ["depot", "", "x", ""],
    ["name", "Home Depot", "DEPOT", "B"],
  ];
  const rows = [NAMES, ROWS[1], ROWS[0], ROWS[2]];
  for (const mark of marks) {
    assert.deepEqual(valuesOf(table(rows.map((row, i) => [...row, mark[i]]))), RIGHT, `${mark}`);
  }
  assert.equal(customersOf("A,30,40\nB,60,0\nDepot,0,0\nC,0,70\n").fromDepot, "0 50 60 70");
  assert.equal(customersOf("x,y,depot\n0,0,0\n30,40,1\n60,0,1\n").fromDepot, "0 50 60");
  const two = customersOf("x,y,type\n30,40,\n0,0,depot\n60,0,depot\n");
  assert.equal(two.fromDepot, "0 50 60");
  assert.match(two.notes, /depots.* line 4/);
});

Deno.test("a place called Depot comes first in a matrix, a triangle and a list of edges", () => {
  const names = ["A", "B", "Depot", "C", "D"], order = [2, 0, 1, 3, 4];
  const forms = [
    [["", ...names], ...MATRIX.map((row, i) => [names[i], ...row])],
    MATRIX.map((row, i) => [names[i], ...row.slice(0, i + 1)]),
    MATRIX.flatMap((row, i) => row.map((distance, j) => [names[i], names[j], distance])),
  ];
  for (const form of forms) {
    assert.deepEqual(read(table(form)), order.map((i) => order.map((j) => MATRIX[i][j])));
  }
});

Deno.test("a capacity, blank times and decimal commas are read, and other columns are named", () => {
  const { loads, windows, notes } = customersOf(
    "id;x;y;demand;capacity;open;close;prize;Notes\n1;0;0;;7,5;;;0;\n2;30;40;2,5;;5;9;8;\n",
  );
  assert.deepEqual([loads, windows], ["75: 0 25", `0 5 / ${NEVER} 9 / 0 0`]);
  assert.match(notes, /^ignored: the column "prize"$/m);
  const shops = "x,y,open,delivery\n0,0,yes,no\n30,40,no,yes\n";
  assert.equal(customersOf(shops).faults, undefined);
  assert.deepEqual(ignoredIn(shops), ["open", "delivery"]);
  assert.match(notes, /blank.* line 2/);
  assert.deepEqual(ignoredIn("x,y,service\n0,0,0\n30,40,5\n"), ["service"]);
  assert.match(customersOf("lat,lon,open,close\n0,0,0,9\n1,1,0,9\n").notes, /warning: its times/);
});

Deno.test("a faulty column rules out its group alone, with the line and the cause", () => {
  const cases: [string, "loads" | "windows", RegExp][] = [
    ["x,y,demand\n0,0,0\n3,4,\n", "loads", /^line 3 has nothing for "demand"/],
    ["x,y,demand\n0,0,0\n3,4,many\n", "loads", /^line 3 has "many" for "demand"/],
    ['x,y,demand\n0,0,0\n3,4,"1,500"\n', "loads", /"1,500" in line 3 could be .*decimal-point/],
    ["x,y,demand_kg,demand_l\n0,0,0,0\n3,4,1,2\n", "loads", /both "demand_kg" and "demand_l"/],
    ["x,y,open,close\n0,0,08:00,17:00\n3,4,0,9\n", "windows", /^line 2 has "08:00" .* unit/],
    ["x,y,due\n0,0,9\n3,4,9\n", "windows", /^line 1 has "due", but no column of opening/],
  ];
  for (const [text, group, cause] of cases) {
    const { faults = {} } = customersOf(text);
    assert.deepEqual(Object.keys(faults), [group], text);
    assert.match(faults[group]!, cause);
  }
});

Deno.test("a row of another width is never a point, and no reading is offered that would fail", () => {
  const points = "11 40 7\n60 12 30\n35 19 16\n90 44 9\n";
  const odd = [[`4 160 9 9 9 9\n${points}`, [1, 6, 3]], [`${points}77 78\n`, [5, 2, 3]]] as const;
  for (const [text, facts] of odd) {
    assert.deepEqual(offersFor(text), []);
    assert.deepEqual(factsIn(refusalOf(text, "points")), facts);
  }
  assert.deepEqual(offersFor(points), ["points", "points,labels"]);
  assert.equal(read(`5,5,\n${points.replaceAll(" ", ",")}`, "points").length, 5);
  // A reading that would fail is left out, and where both would, the cause is given instead.
  assert.deepEqual(offersFor("x,y,lat,lon\n0,0,0,0\n3,4,95,0\n"), ["points"]);
  assert.deepEqual(factsIn(refusalOf("x,y,lat,lon\n0,0,0,0\n3,far,95,0\n")), [3, "far"]);
});

Deno.test("a hint chooses among the columns of edges", () => {
  const text = "from,to,distance,minutes\na,b,40,7\n";
  assert.deepEqual([read(text)[0], read(text, "durations")[0]], [[0, 40], [0, 7]]);
  assert.deepEqual(ignoredIn(text), ["minutes"]);
  assert.throws(() => read(text, "costs"), /no column of costs/);
  assert.match(customersOf(table(MATRIX), { readAs: ["costs"] }).notes, /costs is ignored/);
});
