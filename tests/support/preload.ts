// Runs before each test file. It gives every test a time limit, which also ends an endless loop,
// and keeps either the quick tests or the slow ones.
import { SLOW } from "./needs.ts";

const wantsSlow = Deno.args.includes("slow");
const timeout = 1000 * (wantsSlow ? 900 : 60);
const register = Deno.test;

Object.assign(Deno, {
  test: Object.assign((name: string, ...rest: unknown[]) => {
    const fn = rest.pop() as Deno.TestDefinition["fn"];
    if (name.startsWith(SLOW) === wantsSlow) register({ name, fn, timeout, ...rest[0] as object });
  }, register),
});
