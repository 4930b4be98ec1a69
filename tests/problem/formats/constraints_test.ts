// What each format asks of routes beyond one depot and one capacity, and its number of vehicles.
import assert from "node:assert/strict";
import {
  BACKHAULS,
  DEPOTS,
  DURATION_LIMIT as LIMIT,
  MIXED_FLEET,
  PICKUPS,
  WINDOWS,
} from "../../../lib/problem/constraints.ts";
import { readInstance } from "../../../lib/problem/formats/parse.ts";
import { smallVrp } from "../../support/cvrp.ts";

const MATRIX = [[0, 1, 2], [1, 0, 1], [2, 1, 0]];
const orTools = (more: object) =>
  JSON.stringify({
    distance_matrix: MATRIX,
    demands: [0, 1, 1],
    vehicle_capacities: [2, 2],
    ...more,
  });
const VAN = { start_index: 0, end_index: 0, capacity: [2] };
const job = (location_index: number, more = {}) => ({ location_index, delivery: [1], ...more });
const vroom = (vehicles: object[], jobs = [job(1), job(2)]) =>
  JSON.stringify({ vehicles, jobs, matrices: { car: { durations: MATRIX } } });
const cordeau = (first: string, limits: string) =>
  `${first}\n${limits}\n0 0 0 0 0 0 0\n1 30 0 0 4 1 1 1\n2 0 40 0 5 1 1 1\n`;

const CASES: [text: string, constraints: string[], vehicles?: number][] = [
  [smallVrp("TYPE : CVRP\nBEST : 140\nDISTANCE : 0\nSERVICE_TIME : 9"), []],
  [smallVrp("VEHICLES : 3"), [], 3],
  [smallVrp("COMMENT : (No of trucks: 4, Optimal value: 140)"), [], 4],
  [smallVrp("COMMENT : (Min no of trucks: 4)"), []],
  [smallVrp("TYPE : DCVRP\nDISTANCE : 90"), [LIMIT]],
  [smallVrp("TYPE : OVRP"), ["routes that need not return to the depot"]],
  [smallVrp("TYPE : CCVRP"), ['the problem type "CCVRP"']],
  [smallVrp("", "DEPOT_SECTION\n1\n2\n-1"), [DEPOTS]],
  [smallVrp("TYPE : VRPB", "BACKHAUL_SECTION\n2 -1"), [BACKHAULS]],
  [smallVrp("", "PRIZE_SECTION\n2 9"), ["optional customers with prizes"]],
  [smallVrp("", "TIME_WINDOW_SECTION\n1 0 9"), [WINDOWS]],
  [smallVrp("", "CAPACITY_SECTION\n1 10\n2 12").replace("CAPACITY : 10", ""), [MIXED_FLEET], 2],
  [smallVrp("", "CAPACITY_SECTION\n1 10\n2 10").replace("CAPACITY : 10", ""), [], 2],
  ["x,y,demand,address\n0,0,0,a\n30,40,1,b\n", []],
  ["x,y,demand,pickup\n0,0,0,0\n30,40,1,2\n", [`${PICKUPS} ("pickup")`]],
  ["name,x,y,demand\ndepot 1,0,0,0\ndepot 2,9,9,0\nshop,30,40,1\n", [DEPOTS]],
  ["2 10 999999 0\n0 0\n30 0 4\n0 40 5\n", []],
  ["2 10 200 10\n0 0\n30 0 4\n0 40 5\n", [LIMIT]],
  [cordeau("0 3 2 1", "0 10"), [], 3],
  [cordeau("1 3 2 2", "90 10\n90 12"), [LIMIT, "visits on several days"], 3],
  [
    "C1\nVEHICLE\nNUMBER CAPACITY\n25 200\nCUSTOMER\n0 0 0 0 0 99 0\n1 30 40 5 0 99 1\n",
    [WINDOWS],
    25,
  ],
  [
    "7 10 1\n0 0 0 0 0 99 0 0 0\n1 30 0 4 0 99 0 0 2\n2 0 40 -4 0 99 0 1 0\n",
    [WINDOWS, PICKUPS],
    7,
  ],
  [orTools({ num_vehicles: 5, starts: [0, 0], ends: [0, 0] }), [], 5],
  [orTools({ starts: [0, 0], ends: [0, 1] }), [DEPOTS, MIXED_FLEET], 2],
  [orTools({ vehicle_capacities: [2, 3] }), [MIXED_FLEET], 2],
  [orTools({ max_distance: 3 }), [LIMIT], 2],
  [vroom([VAN, VAN]), [], 2],
  [
    vroom([{ ...VAN, end_index: undefined }]),
    ["routes that need not return to the depot"],
    1,
  ],
  [vroom([VAN], [job(1, { skills: [1] })]), ["customers that only some vehicles may serve"], 1],
];

Deno.test("a file's constraints are named, and its vehicles counted", () => {
  for (const [text, constraints, vehicles] of CASES) {
    const file = readInstance(text, text.length, { seeds: 1 });
    assert.deepEqual([file.asked, file.vehicles], [constraints, vehicles], text);
  }
});
