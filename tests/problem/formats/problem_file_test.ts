// Files read as problems, seen through what the judge says of some routes for them.
import assert from "node:assert/strict";
import { join } from "node:path";
import { type ProblemOptions, readProblemFile } from "../../../lib/problem/formats/problem_file.ts";
import { judge } from "../../../lib/problem/solutions/judge.ts";
import { chooseRule } from "../../../lib/problem/solutions/rule_choice.ts";
import { smallVrp } from "../../support/cvrp.ts";
import { DATA } from "../../support/data.ts";
import { factsIn } from "../../support/reading.ts";

const sample = (name: string) => Deno.readTextFileSync(join(DATA, name));
const read = (text: string, options: ProblemOptions = {}) =>
  readProblemFile(text, text.length, options);

/** The cost, and then the kind of each fault, with the numbers and names in its message. */
function judged(text: string, routes: number[][], options?: ProblemOptions) {
  const { cost, violations } = judge(chooseRule(read(text, options), {}).problem, { routes });
  return [cost, ...violations.map(({ kind, message }) => [kind, ...factsIn(message)])];
}

const SIX = sample("solutions/six.vrp"), RIGHT = [[1, 2, 3], [4, 5, 6]];

Deno.test("each rule gives its own cost", () => {
  const [native, dimacs, exact] = (["native", "dimacs", "exact"] as const)
    .map((distance) => judged(SIX, RIGHT, { distance })[0] as number);
  assert.deepEqual([native, dimacs, exact.toFixed(4)], [263, 263.3, "263.6046"]);
  assert.throws(
    () => read("0,1,2\n1,0,3\n2,3,0\n", { distance: "exact" }),
    /needs x,y coordinates/,
  );
});

Deno.test("the rule is the one under which the best known solution has its stated cost, or else the own one", () => {
  const ruleFor = (...costs: (string | undefined)[]) => {
    const [known, own] = costs.map((statedCost) => ({ routes: RIGHT, statedCost }));
    return chooseRule(read(SIX), { known, own }).problem.metric.name;
  };
  // The routes cost 263, 263.3 and 263.6046. Only a far nearer rule takes the place of the file's.
  const rules = {
    native: ["263", "999", "266", undefined],
    dimacs: ["263.3", "2633"],
    exact: ["263.60", "264", "263.6047", "263.62", "26360"],
  };
  for (const [rule, costs] of Object.entries(rules)) {
    for (const cost of costs) assert.equal(ruleFor(cost), rule, cost);
  }
  assert.deepEqual(
    [ruleFor("263.3", "263"), ruleFor(undefined, "263.60"), ruleFor(undefined, "263.62")],
    ["dimacs", "exact", "native"],
  );
});

Deno.test("a cost in thousandths tells that rule from no rounding", () => {
  // Each of the four arcs is 1.41421 long.
  const file = read("x,y\n0,0\n1,1\n-1,1\n");
  const ruleFor = (statedCost: string) =>
    chooseRule(file, { known: { routes: [[1], [2]], statedCost } }).problem.metric.name;
  assert.deepEqual(["5656", "5.656", "5.657", "5.66"].map(ruleFor), [
    "thousandths",
    "thousandths",
    "exact",
    "exact",
  ]);
});

Deno.test("a file's limit, fleet and windows are kept, in its own units", () => {
  const pairs = [[1, 3], [2, 4]];
  assert.deepEqual(judged(smallVrp("DISTANCE : 90\nSERVICE_TIME : 5\nVEHICLES : 2"), pairs), [140]);
  assert.deepEqual(judged(smallVrp("DISTANCE : 89\nSERVICE_TIME : 5\nVEHICLES : 1"), pairs), [
    140,
    ["limit", 2, 90, 89],
    ["vehicles", 2, 1],
  ]);
  assert.deepEqual(judged("2 10 139 10\n0 0\n30 0 4\n0 40 5\n", [[1, 2]]), [
    120,
    ["limit", 1, 140, 139],
  ]);
  const windows = sample("solutions/six-windows.vrp"), late = [[3, 2, 1], [4, 5, 6]];
  assert.deepEqual(judged(windows, late), [
    263,
    ["window", 1, 1, 112, 60, 1, 2],
  ]);
  // The paper's rule multiplies the distances by 100, and a vehicle's speed with them.
  assert.match(
    `${judged(windows, late, { distance: "broute" })[1]}`,
    /^window,1,1,112\.\d+,60,/,
  );
  assert.deepEqual(judged(windows, late, { ignoresConstraints: true }), [263]);
  assert.deepEqual(
    judged("name,x,y,demand\nDepot,0,0,0\nInn,3,4,0.1\nMill,3,0,0.2\n", [[1, 2], [2]], {
      capacity: 0.3,
    }),
    [18, ["repeated", 2, 2, 1, 2, "Mill"]],
  );
});

Deno.test("a limit, a fleet and a missing road each have their sentence", () => {
  const sentences = (text: string, routes: number[][]) =>
    judge(chooseRule(read(text), {}).problem, { routes }).violations.map(({ message }) => message);
  assert.deepEqual(
    sentences(smallVrp("DISTANCE : 89\nSERVICE_TIME : 5\nVEHICLES : 1"), [[1, 3], [2, 4]]),
    [
      "Route 2 takes 90 in travel and service, but the limit is 89",
      "There are 2 routes, but only 1 vehicle",
    ],
  );
  assert.deepEqual(sentences("[[0, 1, 2], [1, 0, null], [2, 1, 0]]", [[1, 2]]), [
    "Route 1 goes from customer 1 to customer 2, but there is no road",
  ]);
});

Deno.test("a fault names its customer as the file does", () => {
  const nameIn = (text: string) => chooseRule(read(text), {}).problem.nameOf?.(1);
  assert.deepEqual(
    [SIX, sample("deliveries/vroom-spare-row.json")].map(nameIn).map((name) => name?.split(" ")[0]),
    ["node", "job"],
  );
});

Deno.test("an arc that the file lacks is no road, and has no cost", () => {
  const matrix = JSON.stringify({ distances: [[0, 1, 2], [1, 0, null], [2, 1.5, 0]] });
  assert.deepEqual(judged(matrix, [[2, 1]]), [4.5]);
  assert.deepEqual(judged(matrix, [[1, 2]]), [
    Infinity,
    ["no-road", 1, 1, 2],
  ]);
});

Deno.test("a VROOM job is a customer, and windows take the durations", () => {
  assert.equal(read(sample("deliveries/vroom-spare-row.json")).terms.n, 3);
  assert.deepEqual(judged(sample("deliveries/vroom-spare-row.json"), [[1, 2]]), [30]);
  const grid = (entry: number) => [[0, entry], [entry, 0]];
  const vroom = (matrices: object, job: object = {}) =>
    JSON.stringify({
      vehicles: [{ start_index: 0, end_index: 0 }],
      jobs: [{ id: 8, location_index: 1 }, { id: 9, location_index: 1, ...job }],
      matrices: { car: matrices },
    });
  const timed = { distances: grid(100), durations: grid(10) },
    priced = { ...timed, costs: grid(1) };
  assert.deepEqual(judged(vroom(timed), [[1, 2]]), [20]);
  assert.deepEqual(judged(vroom(priced), [[1, 2]]), [2]);
  assert.deepEqual(judged(vroom(priced, { time_windows: [[0, 9]] }), [[1, 2]]), [
    2,
    ["window", 1, 2, 10, 9, 2, 9],
  ]);
  const uncheckedIn = (matrices: object, job: object) => read(vroom(matrices, job)).unsupported;
  assert.deepEqual(uncheckedIn(timed, { remarks: "ring twice" }), []);
  assert.deepEqual(uncheckedIn(timed, { setup: 5 }), ['"setup"']);
  assert.match(
    uncheckedIn({ distances: grid(100) }, { time_windows: [[0, 9]] })[0],
    /no matrix of durations/,
  );
});

Deno.test("slow: points need no matrix, up to 100,000 of them", () => {
  const inLine = (n: number) => `x,y\n${Array.from({ length: n }, (_, i) => `${i},0\n`).join("")}`;
  const route = Array.from({ length: 99_999 }, (_, i) => i + 1);
  assert.deepEqual(judged(inLine(100_000), [route]), [2 * 99_999]);
  assert.throws(() => read(inLine(100_001)), /100,?000/);
});
