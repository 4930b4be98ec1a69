import assert from "node:assert/strict";
import { withOtherThreads } from "../../../lib/base/system/threads.ts";

Deno.test("other threads are charged once, and reading a request is not charged", () => {
  const time = (reported: number, ...threads: number[]) => withOtherThreads(reported, threads).time;
  assert.equal(time(100, 103), 100);
  // An idle first thread, the one that answers, and a compiler that the report leaves out.
  assert.equal(time(100, 0, 103, 250), 350);
  // The report already holds 40 of the collector's 50.
  assert.equal(time(100, 60, 50), 110);
  // A script whose children did the work.
  assert.equal(time(100, 2), 100);
});
