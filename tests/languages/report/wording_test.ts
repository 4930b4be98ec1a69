// The one place that pins how a ratio is put into words, and how a term reaches its readers.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { compare } from "../../../lib/cli/commands/compare.ts";
import { commandHelp } from "../../../lib/cli/help.ts";
import { TERMS } from "../../../lib/languages/report/glossary.ts";
import { makeReport } from "../../../lib/languages/report/report.ts";
import { predicate } from "../../../lib/languages/report/sentences/wording.ts";
import { countRange } from "../../../lib/render/format.ts";
import { ROOT } from "../../support/data.ts";
import { invented } from "../../support/invented.ts";
import { AS_FAST } from "../../support/phrases.ts";

const ratio = (value: number, ...interval: number[]) => ({
  ratio: value,
  instances: 3,
  interval: interval.length > 0 ? interval as [number, number] : undefined,
});
const say = (figure: ReturnType<typeof ratio>, changes = {}) =>
  predicate({ ratio: figure, isTuning: false, ...changes }, { than: "C++" });

Deno.test("a ratio is a time, unless tuning has won or the code is over ten times as fast", () => {
  assert.deepEqual([
    say(ratio(1.8, 1.7, 1.9)),
    say(ratio(0.7, 0.6, 0.8)),
    say(ratio(0.5, 0.4, 0.8), { isTuning: true }),
    say(ratio(1.2), { isTuning: true }),
    say(ratio(0.05)),
    say({ ...ratio(1.02, 1.003, 1.04), ...{ mayBePlacement: true } }),
  ], [
    "takes 1.80 times as long as C++ (95% interval 1.70 to 1.90)",
    "takes 0.70 times as long as C++ (95% interval 0.60 to 0.80)",
    "is 2.00 times as fast as C++ (95% interval 1.25 to 2.50)",
    "takes 1.20 times as long as C++",
    "is 20.0 times as fast as C++",
    "takes 1.02 times as long as C++ (95% interval 1.003 to 1.04; perhaps only placement)",
  ]);
});

Deno.test("a mean has its range, and a tie says what it may hide", () => {
  const parts = [{ benchmark: "lns", ratio: ratio(0.8, 0.7, 0.9) }, {
    benchmark: "split",
    ratio: ratio(0.2),
  }];
  assert.deepEqual([
    say(ratio(0.4), { parts, isTuning: true }),
    say(ratio(1.03, 0.98, 1.08)),
    say(ratio(0.4, 0.1, 1.6), { parts }),
  ], [
    "is 2.50 times as fast as C++ (from 1.25 on lns to 5.00 on split)",
    "cannot be told apart from C++ (it may take from 2% less to 8% more time)",
    "cannot be told apart from C++ overall (from 0.20 on split to 0.80 on lns), but can on lns (0.80 times as long)",
  ]);
});

Deno.test("no other file words a ratio", () => {
  const others = ["languages/analysis", "languages/report", "cli"].flatMap((folder) =>
    readdirSync(join(ROOT, "lib", folder), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".ts") && !/\b(wording|glossary)\.ts$/.test(name))
      .filter((name) => {
        const code = Deno.readTextFileSync(join(ROOT, "lib", folder, name));
        return /times as (long|fast)/.test(code.replace(/\/\*\*[^]*?\*\/|\/\/.*/g, ""));
      })
  );
  assert.deepEqual(others, []);
});

Deno.test("a whole report gives a figure one way round, and a term one meaning", async () => {
  const summary = invented({ "cpp": 1, "cpp-double": 0.7, "cpp-pgo": 0.9, "go": 2 }, ["sisr"]);
  const files = await makeReport([summary.set], [summary]),
    page = files.get("report.html") as string;
  assert.match(page, /cpp-double takes 0\.70 /);
  assert.match(say(ratio(0.7), { isTuning: true }), AS_FAST);
  for (const otherWay of [/[ >]1\.43[ <]/, AS_FAST]) {
    assert.doesNotMatch(page + files.get("summary.md"), otherWay);
  }
  const { meaning } = TERMS.find(({ name }) => name === "launch")!;
  const help = commandHelp(compare);
  for (const text of [page, help, Deno.readTextFileSync(join(ROOT, "docs/glossary.md"))]) {
    assert.ok(text.replace(/\s+/g, " ").includes(meaning));
  }
});

Deno.test("a count agrees with its noun", () => {
  assert.deepEqual([[1, 1], [4, 3], [1, 9, 5]].map((counts) => countRange(counts, "launch")), [
    "1 launch",
    "3 or 4 launches",
    "1 to 9 launches",
  ]);
});
