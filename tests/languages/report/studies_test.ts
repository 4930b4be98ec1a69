// The studies of choices, on invented times whose ratios are known.
import assert from "node:assert/strict";
import { ResultSet } from "../../../lib/languages/analysis/result_set.ts";
import { findStudies } from "../../../lib/languages/analysis/studies.ts";
import { summarise } from "../../../lib/languages/analysis/summary.ts";
import { studySentences } from "../../../lib/languages/report/sentences/study_sentences.ts";
import type { Launch } from "../../../lib/languages/results/launch.ts";
import { HEADER, setOf } from "../../support/rows.ts";

const LANGUAGES: Record<string, string> = { cpp: "C++", pypy: "Python", python: "Python" };

/** One number stands for three instances that all take that time. */
type Times = Record<string, number | number[]>;

function rows(benchmark: string, times: Times, n = 60): string {
  return Object.entries(times).flatMap(([name, own]) => {
    const [stem] = name.split(/[-@]/), language = LANGUAGES[stem] ?? stem;
    return (typeof own === "number" ? [own, own, own] : own).map((time, i) =>
      `${name},${language},flat,v1,${benchmark},n${n}-${i},${n},10,-7,${time}\n`
    );
  }).join("");
}

const studiesOf = (set: ResultSet) =>
  Object.fromEntries(findStudies(summarise(set)!).map((study) => [study.id, study]));

/** The sentences of a study, without the one that introduces it. */
const answers = (id: string, ...texts: string[]) =>
  studySentences(studiesOf(setOf(HEADER + texts.join("")))[id]).slice(1);

Deno.test("the study of number types gives each type's verdict and range", () => {
  assert.deepEqual(
    answers(
      "numbers",
      rows("lns", { "cpp": 2, "cpp-int64": [1.8, 2, 2 / 0.9], "cpp-double": 3 }),
      rows("split", { "cpp": 4, "cpp-int64": 5, "cpp-double": 8 }),
    ),
    [
      "Using doubles costs time. Against cpp, cpp-double goes from 1.50 times as long on lns to 2.00 times as long on split.",
      "Using 64-bit integers costs time in 1 of 2 cases. Against cpp, cpp-int64 goes from 1.000 times as long on lns " +
      "to 1.25 times as long on split. They cannot be told apart on lns.",
    ],
  );
});

Deno.test("a profile-guided build is compared with the same compiler's plain one", () => {
  const [lns, split] = [2, 3.2].map((time, i) =>
    rows(["lns", "split"][i], { "cpp": 1, "cpp@clang++": 4, "cpp-pgo@clang++": time })
  );
  const [answer, ...others] = answers("pgo", lns, split);
  assert.match(
    answer,
    /^A profile-guided build saves time\. Against cpp@clang\+\+, cpp-pgo@clang\+\+ /,
  );
  assert.deepEqual([answer.match(/\d\.\d+|lns|split/g), others], [
    ["0.50", "lns", "0.80", "split"],
    [],
  ]);
});

Deno.test("the cost of bounds checks is checked over unchecked time, whichever is the variant", () => {
  const times = { "cpp": 1, "rust": 3, "rust-unchecked": 2, "julia": 4, "julia-checked": 10 };
  const [rust, julia] = answers("bounds", rows("lns", times));
  assert.match(
    rust,
    /^Checking bounds costs time\. .* rust takes 1\.50 [a-z ]* rust-unchecked /,
  );
  assert.match(
    julia,
    /costs time\. .* julia-checked takes 2\.50 [a-z ]* julia /,
  );
});

Deno.test("a verdict claims no more than the intervals show", () => {
  const verdict = (time: Times[string]) =>
    answers("linked", rows("granular", { "cpp": 1, "cpp-linked": time }))[0];
  assert.match(
    verdict([1, 1.5, 2.2]),
    /^Keeping routes as linked lists makes no clear difference\./,
  );
  // These rows do not say that the code's place in memory varied.
  assert.match(verdict(1.02), /^[^.]*no clear difference\./);
  assert.match(verdict([2]), /^On granular, cpp-linked takes 2\.00 [a-z ]* cpp\.$/);
});

const BY_SIZE = [[1000, 1.25], [100, 0.8], [5000, 2]];
const SOLVER_ROWS = BY_SIZE.map(([n, time]) => rows("sisr", { "cpp": 1, "cpp-linked": time }, n));

Deno.test("the whole solver is given at each size", () => {
  assert.deepEqual(answers("linked", ...SOLVER_ROWS), [
    "Keeping routes as linked lists saves time in some cases, and costs time in others. On the whole solver, " +
    "cpp-linked against cpp: 0.80 times as long at n = 100, 1.25 times as long at n = 1000 and 2.00 times as long at n = 5000.",
  ]);
});

Deno.test("so is its steady speed, where there is any", () => {
  const { stored, checks, cold } = setOf(HEADER + SOLVER_ROWS.join(""));
  const launches = cold.rowsOf("cpp-linked", "sisr").map((row): Launch => {
    const traces = Object.entries({ "cpp": 1, "cpp-linked": 2 * row.time }).map(
      ([implementation, seconds]) => {
        const slices = [{ first: 0, count: 10, seconds, pacerSeconds: 1, otherThreadSeconds: 0 }];
        return { implementation, isSettled: true, warmUp: slices, steady: slices };
      },
    );
    return { ...row, hash: "h", cpu: "A", mismatches: [], seconds: 1, spent: 1, traces };
  });
  const { linked } = studiesOf(new ResultSet({ ...stored, launches }, checks));
  assert.match(
    studySentences(linked)[1],
    /: 1\.60 .* at n = 100, 2\.50 .* at n = 1000 and 4\.00 .* at n = 5000\.$/,
  );
  // A chart's subtitle names these.
  assert.deepEqual(linked.comparison.main.map(({ n }) => n), [100, 1000, 5000]);
});

Deno.test("no variant stands for a language or a runtime, and no command is taken for one", () => {
  const names = `cpp cpp-double cpp-pgo cpp@/opt/gcc-pgo cpp@/opt/gcc julia-checked rust
    rust-unchecked pypy pypy-nested python python-flat`.split(/\s+/);
  const studies = studiesOf(
    setOf(HEADER + rows("lns", Object.fromEntries(names.map((name) => [name, 1])))),
  );
  const pairs = (id: string) =>
    studies[id].contrasts.map(({ implementation, reference }) =>
      `${implementation} / ${reference}`
    );
  assert.deepEqual(pairs("languages"), ["pypy / cpp", "rust / cpp"]);
  assert.deepEqual(pairs("python"), ["python / pypy"]);
  assert.deepEqual(pairs("pgo"), ["cpp-pgo / cpp"]);
});
