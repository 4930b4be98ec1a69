// A caller in JavaScript can pass anything, and a value read from a form is a string.
import assert from "node:assert/strict";
import { espprc, generateInstance, maxFlow, solveRoutes, twoOpt, verifyRoutes } from "../../mod.ts";

const MATRIX = [[0, 4, 5], [4, 0, 3], [5, 3, 0]];
const LOADS = { capacity: 5, demands: [0, 1, 1] };
const any = (value: unknown) => value as never;
const solve = (options: object) => solveRoutes(MATRIX, { ...LOADS, iterations: 9, ...options });

Deno.test("a value of the wrong type is refused with its type", async () => {
  const cases: [() => unknown, string][] = [
    [() => solve({ iterations: "50" }), 'iterations is the string "50", expected a whole number'],
    [() => solve({ iterations: 50n }), "iterations is the bigint 50,"],
    [() => solve({ iterations: [50] }), "iterations is an array,"],
    [() => solve({ iterations: 0.5 }), "iterations is 0.5,"],
    [() => solve({ iterations: undefined, seconds: "1" }), 'seconds is the string "1",'],
    [() => solve({ capacity: "5" }), 'the vehicle has the string "5" for the capacity,'],
    [() => solve({ demands: [0, true, 1] }), "vertex 1 has the boolean true for the demand,"],
    [() => verifyRoutes(MATRIX, [[1, 2]], any({ maxDuration: "9" })), 'is the string "9",'],
    [() => twoOpt(any([[0, "4"], [4, 0]]), [0, 1]), 'row 0, column 1 has the string "4",'],
    [() => maxFlow(any([0, 4, "4", 0]), 0, 1), 'row 1, column 0 has the string "4",'],
    [() => twoOpt(MATRIX, any([0, "1", 2])), 'it has the string "1" for vertex,'],
    [() => espprc(MATRIX, any([0, "1", 1])), 'dual 1 is the string "1",'],
    [() => generateInstance(any({ n: "5" })), 'the string "5" for the number of vertices'],
    [() => generateInstance(any({ n: 5, seed: "1" })), 'the string "1" for the seed'],
  ];
  for (const [call, words] of cases) {
    await assert.rejects(async () => await call(), ({ name, message }: Error) => {
      assert.ok(name === "InputError" && message.includes(words), message);
      return true;
    });
  }
});
