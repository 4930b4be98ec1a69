// The table of the ways to run Python, on invented times whose ratios are known.
import assert from "node:assert/strict";
import { ResultSet } from "../../../lib/languages/analysis/result_set.ts";
import { summarise, type Summary } from "../../../lib/languages/analysis/summary.ts";
import { captionedTables } from "../../../lib/languages/report/tables/captioned_tables.ts";
import { codeLinesIn } from "../../../lib/languages/runners/build_facts.ts";
import { invented } from "../../support/invented.ts";

function cellsOf(summary: Summary) {
  const found = captionedTables(summary).find(({ id }) => id === "python-ways");
  return found && [found.table.columns.map(({ title }) => title), ...found.table.rows];
}

Deno.test("each Python way is ranked beside C++, with its start, its lines and its calls", () => {
  const ratios = { cpp: 1, python: 50, rust: 1.1, numba: 2, "python-cpp": 1.5, cython: 1.2 };
  const { set: { stored, checks } } = invented(ratios, ["sisr"]);
  const launches = stored.launches!.map((launch, i) => ({
    ...launch,
    builds: {
      cython: { buildSeconds: 4.25, compiledLines: 210 },
      "python-cpp": { buildSeconds: 7, compiledLines: 300 },
    },
    traces: launch.traces.map((trace) =>
      trace.implementation === "python-cpp" ? { ...trace, coreCalls: [5, 6, 8.5][i] } : trace
    ),
  }));
  // Each interval reaches a factor of 1.0504 each way.
  assert.deepEqual(cellsOf(summarise(new ResultSet({ ...stored, launches }, checks))!), [
    ["implementation", "sisr", "95% interval", "warm-up", "build", "compiled lines", "calls"],
    ["Python (Cython)", "1.20", "1.14 to 1.26", "0.00 s", "4.25 s", "210", ""],
    ["Python (C++ core)", "1.50", "1.43 to 1.58", "0.00 s", "7.00 s", "300", "6.5"],
    ["Python (Numba)", "2.00", "1.90 to 2.10", "4.50 s", "", "0", ""],
    ["Python (CPython)", "50.0", "47.6 to 52.5", "0.00 s", "", "0", ""],
  ]);
});

Deno.test("the ratios are to C++ whatever the baseline, and without C++ there is no table", () => {
  const rows = cellsOf(invented({ numba: 1, cpp: 0.5 }, ["sisr"]))!;
  assert.deepEqual(rows[1].slice(0, 3), ["Python (Numba)", "2.00", "1.90 to 2.10"]);
  assert.equal(cellsOf(invented({ ts: 1, numba: 2 }, ["sisr"])), undefined);
});

Deno.test("blank lines and comments are not counted as code", () => {
  const source = '// a\n#include <x>\n\n  int a; // b\n# c\n    """d"""\ncdef int e\n';
  assert.equal(codeLinesIn(source), 3);
});
