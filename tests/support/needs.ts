import { findProgram } from "../../lib/base/system/programs.ts";

const IS_CI = Boolean(Deno.env.get("CI"));

/** A test whose name starts with this is run by `deno task test:slow`, and any other by `deno task test`. */
export const SLOW = "slow: ";

export function programs(...names: string[]) {
  return Object.fromEntries(names.map((name) => [name, findProgram(name) !== undefined]));
}

/** A test that is skipped, by a name that says why, where something is missing. In CI it fails. */
export function testNeeding(
  needs: Record<string, boolean>,
  name: string,
  fn: (context: Deno.TestContext) => void | Promise<void>,
) {
  const missing = Object.keys(needs).filter((need) => !needs[need]).join(", ");
  if (!missing) return Deno.test(name, fn);
  Deno.test(`${name} [needs ${missing}]`, { ignore: !IS_CI }, () => {
    throw new Error(`CI lacks ${missing}`);
  });
}
