// The choice among a JSON file's matrices, and what stands beside them.
import assert from "node:assert/strict";
import { join } from "node:path";
import { DATA } from "../../support/data.ts";
import { customersOf, read } from "../../support/reading.ts";

const D = [[0, 1, 2], [3, 0, 4], [5, 6, 0]];
const times = (factor: number) => D.map((row) => row.map((distance) => factor * distance));
const json = (value: object, ...readAs: string[]) => customersOf(JSON.stringify(value), { readAs });
const NEVER = 500_000_000_000;

Deno.test("distances come before costs, and those before durations, unless a hint chooses", () => {
  const car = { costs: times(2), durations: times(3) };
  assert.deepEqual(json({ matrices: { car } }).rows, times(2));
  assert.deepEqual(json({ matrices: { car } }, "durations").rows, times(3));
  assert.deepEqual(json({ ...car, distances: D }).rows, D);
  assert.deepEqual(json({ ...car, distances: D }, "costs").rows, times(2));
  assert.deepEqual(json({ time_matrix: times(3), distance_matrix: D }, "durations").rows, times(3));
  assert.deepEqual(json({ durations: [[0, 1], [2, "far"]], distances: D }).rows, D);
  assert.throws(() => json(car, "distances"), /no matrix of distances.*--read-as costs/);
});

Deno.test("Valhalla's rows of objects give either matrix", () => {
  const sources_to_targets = D.map((row, from_index) =>
    row.map((distance, to_index) => ({ from_index, time: 3 * distance, distance, to_index }))
  );
  assert.deepEqual(json({ sources_to_targets }).rows, D);
  assert.deepEqual(json({ sources_to_targets }, "durations").rows, times(3));
});

Deno.test("a faulty entry is named by its row and column, with another matrix only if that is sound", () => {
  assert.throws(
    () => read(Deno.readTextFileSync(join(DATA, "customers/osrm-one-negative.json"))),
    /row 2, column 3 of "distances".* -3.4.*--read-as durations$/,
  );
  for (const entry of [-1, "far", [1], 6e8 + 1]) {
    const distances = [[0, 4e8, 3e8], [3e8, 0, 2e8], [1e8, entry, 0]];
    assert.throws(
      () => json({ distances, durations: distances }),
      /\(row 3, column 2 of "distances"\) has [^.]*$/,
    );
  }
});

Deno.test("a depot in the middle moves to the front, with its lists, and each arc keeps its direction", () => {
  const { rows, loads, windows, notes } = json({
    time_matrix: D,
    starts: [1, 2],
    demands: [4, 0, 5],
    vehicle_capacities: [6, 9],
    time_windows: [[1, 2], [0, 99], [3, 4]],
    service_time: 7,
    penalties: [1, 1, 1],
  });
  assert.deepEqual(rows, [[0, 3, 4], [1, 0, 2], [6, 5, 0]]);
  assert.deepEqual([loads, windows], ["9: 0 4 5", "0 1 3 / 99 2 4 / 0 7 7"]);
  for (const note of [/further depots/, /ignored: .*"penalties"/, /largest/]) {
    assert.match(notes, note);
  }
  assert.throws(() => json({ distance_matrix: D, depot: 3 }), /depot has "3", expected a row/);
  assert.match(json({ distance_matrix: D, demands: [0, 1] }).faults!.loads!, /list of 2, expected/);
});

Deno.test("VROOM's jobs are matched to rows, and what cannot be kept is said", () => {
  const { loads, windows, notes } = json({
    vehicles: [{ start_index: 0, end_index: 1, capacity: [9, 2], skills: [1] }],
    jobs: [
      { location_index: 2, delivery: [3, 1], service: 5, time_windows: [[1, 2], [7, 8]] },
      { location_index: 2, amount: [4, 1], service: 6, pickup: [1, 1] },
    ],
    matrices: { car: { durations: D, costs: D } },
  });
  assert.deepEqual([loads, windows], ["9: 0 0 7", `0 0 1 / ${NEVER} ${NEVER} 2 / 0 0 11`]);
  for (
    const note of [
      /further depots/,
      /share a row/,
      /1 of the matrix's rows/,
      /used with the costs as travel times/,
      /ignored: .*kinds of load.*back to the depot.*several time windows/,
    ]
  ) assert.match(notes, note);

  const shipments = [{
    amount: [4],
    pickup: { location_index: 2 },
    delivery: { location_index: 1 },
  }];
  assert.equal(json({ vehicles: [{ capacity: [9] }], shipments, matrix: D }).loads, "9: 0 0 4");
  const jobs = [{ location_index: 1, delivery: ["many"] }];
  assert.match(json({ jobs, matrix: D }).faults!.loads!, /^jobs\[0\].delivery\[0\] has "many"/);
  assert.throws(() => json({ jobs: [{ location_index: 3 }], matrix: D }), /location_index has "3"/);
});
