import assert from "node:assert/strict";
import { readRows } from "../../../lib/languages/results/read_rows.ts";
import { isResult } from "../../../lib/languages/results/rows.ts";
import { keepApart } from "../../../lib/languages/results/stored_results.ts";
import { HEADER, lines } from "../../support/rows.ts";

const read = (text: string) => readRows(text, "a.csv");

Deno.test("a file that a spreadsheet has saved gives the same rows", () => {
  const text = HEADER + lines("cpp", [0.125, 1.5]);
  const saved = text.trim().split("\n")
    .map((line) => line.split(",").reverse().join(";").replaceAll(".", ","));
  assert.deepEqual(read(`\uFEFF${saved.join("\r\n")}`), read(text));
});

Deno.test("quotes in mid-field and checksums past 2^53 are kept", () => {
  const line = 'java,Java,flat,openjdk "17.0.15" 2025,LNS,i,20,10,-9007199254740993,0.5\n';
  const [{ version, checksum, benchmark }] = read(HEADER + line).filter(isResult);
  assert.deepEqual([version, checksum, benchmark], [
    'openjdk "17.0.15" 2025',
    -9007199254740993n,
    "lns",
  ]);
});

Deno.test("a faulty result file is refused with the place", () => {
  assert.throws(() => read(HEADER.replace(",time", "")), /"a.csv": .* lacks the column "time"/);
  assert.throws(() => read(HEADER + lines("a", [1, -1])), /line 3 has "-1" for time/);
  assert.throws(() => read(`${HEADER}a,L,f,v,lns,i,20,10,1.2E+11,1\n`), /line 2 .* for checksum/);
});

Deno.test("warm and cold runs, and two versions of a toolchain, are never pooled", () => {
  const rows = read(
    `${HEADER.trim()},warmup\n` + "a,L,f,v1,lns,i,20,10,1,1,0\n" + "a,L,f,v2,lns,i,20,10,1,1,0\n" +
      "a,L,f,v1,lns,i,20,10,1,1,3\n",
  );
  const sets = keepApart({ label: "x", rows, machines: [] });
  assert.deepEqual(
    sets.map(({ label, rows }) => [label, ...rows.map((row) => row.implementation)]),
    [
      ["x (warm-up 0)", "a@v1", "a@v2"],
      ["x (warm-up 3)", "a"],
    ],
  );
});

Deno.test("a semicolon in every row's names is not taken for the delimiter", () => {
  assert.deepEqual(read(HEADER + lines("a;b", [1, 2])).map((row) => row.implementation), [
    "a;b",
    "a;b",
  ]);
});

Deno.test("a thousands separator is never read as a decimal comma", () => {
  const figures = (...tails: string[]) =>
    read(
      `${HEADER.trim()},peak_memory_kib\n${
        tails.map((tail) => `a,L,f,v,lns,i,20,${tail}\n`).join("")
      }`,
    )
      .filter(isResult).map((row) => [row.seeds, row.checksum, row.time, row.peakMemoryKib])[0];
  assert.deepEqual(figures('10,5,1.125,"47,436"'), [10, 5n, 1.125, 47436]);
  assert.deepEqual(figures('"1,000","35,110","1,234.5",1', "10,5,0.5,1"), [
    1000,
    35110n,
    1234.5,
    1,
  ]);
  assert.deepEqual(figures('10,5,"47,436",1', "10,5,0.5,1"), [10, 5n, 47436, 1]);
  assert.deepEqual(figures('10,5,"47,436",1', '10,5,"0,5",1'), [10, 5n, 47.436, 1]);
  assert.throws(() => figures('10,5,"47,436",1'), /line 2 has "47,436" for time/);
});
