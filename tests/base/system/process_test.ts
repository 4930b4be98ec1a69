import assert from "node:assert/strict";
import { describeExit } from "../../../lib/base/system/exit.ts";

const crash = (...lines: string[]) =>
  describeExit({ code: 1, timedOut: false, stdout: "", stderr: lines.join("\n") });

Deno.test("a crash is described by the line that gives its reason", () => {
  assert.equal(
    crash("thread 'main' panicked at main.rs:4:9:", "index out of bounds", "note: run with more"),
    "exit status 1: index out of bounds",
  );
  assert.equal(
    crash("Traceback (most recent call last):", '  File "main.py", line 4', "IndexError: range"),
    "exit status 1: IndexError: range",
  );
  assert.equal(
    crash('Exception in thread "main" java.lang.OutOfMemoryError', "\tat Main.main(Main.java:4)"),
    'exit status 1: Exception in thread "main" java.lang.OutOfMemoryError',
  );
  assert.equal(crash("starting", "no licence"), "exit status 1: no licence");
  assert.equal(crash(), "exit status 1");
});
