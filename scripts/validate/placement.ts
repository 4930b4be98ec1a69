// Whether varying the placement keeps a change of nothing from showing, and lets a small one show.
import { join } from "node:path";
import { Random } from "../../lib/base/statistics/random.ts";
import { createFiles, readText, removeQuietly, writeWhole } from "../../lib/base/system/files.ts";
import { linkedCopies, PLACE_SCRIPT, programIn } from "../../lib/languages/ports/placement.ts";
import { runTool } from "../shell.ts";
import { broute, compare, INSTANCE, isCalledDifferent, OUT, type Steady } from "./comparison.ts";
import { percent } from "./percent.ts";

const MOST_STATEMENTS = 400;

/** By port: its main file, and that file with a function of some statements that never runs. */
const DEAD_CODE: Record<string, { file: string; add(source: string, length: number): string }> = {
  cpp: {
    file: "main.cpp",
    add: (source, length) =>
      `[[gnu::used]] static void dead(volatile int* cell) {${
        "*cell = 1;".repeat(length)
      }}\n${source}`,
  },
  // Functions lie in the order of their mangled names, and a name of ten letters comes first.
  rust: {
    file: "main.rs",
    add: (source, length) =>
      source.replace(
        /fn main\(.*\{/,
        "$& if std::env::args().count() > 99 { dead_first(&mut 0); }",
      ) +
      `#[inline(never)] fn dead_first(cell: &mut i32) { unsafe {${
        "std::ptr::write_volatile(cell, 1);".repeat(length)
      }} }\n`,
  },
};

/** Where, in its cache line, the middle one of a built copy's own functions starts. */
async function placeOfCode(folder: string): Promise<number> {
  const symbols = await runTool("nm", ["--numeric-sort", programIn(folder)]);
  const own = symbols.match(/^\w+ [tT] _ZN4main/gm) ?? symbols.match(/^\w+ [tTW] _Z/gm)!;
  return parseInt(own[own.length >> 1], 16) % 64;
}

/** Two copies from `init`, with dead code of random lengths: eight pairs on each of five benchmarks. */
export async function deadCode(port: "cpp" | "rust"): Promise<void> {
  const random = new Random(1), { file, add } = DEAD_CODE[port];
  const rows: Steady[] = [];
  let moved = 0;
  for (let pair = 1; pair <= 8; pair++) {
    const folders = ["one", "other"].map((name) => join(OUT, "externals", name));
    for (const folder of folders) {
      removeQuietly(folder);
      await broute(["init", folder, "--from", port]);
      const path = join(folder, file);
      writeWhole(path, add(readText(path), 1 + random.below(MOST_STATEMENTS)));
    }
    const found = await compare(`dead-code-${port}-${pair}`, [
      ...[INSTANCE, "--benchmark=2-opt,Or-opt,lns,espprc-index,maxflow", "--seeds=20"],
      ...[`--seed=${pair}`, "--impl=one,other", "--baseline=one"],
      ...folders.map((folder) => `--external=${folder}`),
    ]);
    rows.push(...found.rows);
    const [one, other] = await Promise.all(folders.map(placeOfCode));
    if (one !== other) moved++;
  }
  const different = rows.filter(isCalledDifferent).length;
  console.log(
    `Dead code, ${port}: ${different} of ${rows.length} called different. ` +
      `It moved the code within a cache line in ${moved} of 8 pairs`,
  );
}

const EXTRA_PERCENT = 3;

/** A C++ program against itself with more work. In each experiment, their code lies further apart. */
export async function sensitivity(): Promise<void> {
  const built = join(OUT, "extra-work"), { files, copies } = linkedCopies("padding.cpp");
  const object = join(built, "port.o");
  removeQuietly(built);
  createFiles(built, files);
  await runTool("g++", [
    "-std=c++17",
    "-O3",
    "-c",
    "scripts/validate/extra_work.cpp",
    "-o",
    object,
  ]);
  const link = ["g++", join(built, "padding.cpp"), object, "-o", programIn(built)];
  await runTool("sh", [join(built, PLACE_SCRIPT), ...link]);
  Deno.copyFileSync(programIn(built), `${programIn(built)}-0`);

  const results = [];
  for (let experiment = 1; experiment <= 10; experiment++) {
    const sides = { original: [0, 0], more: [EXTRA_PERCENT, experiment] };
    const externals = Object.entries(sides).map(([name, [extra, shift]]) => {
      const folder = join(built, name), copy = `$(((BROUTE_LAUNCH + ${shift}) % ${copies}))`;
      removeQuietly(folder);
      createFiles(folder, {
        "serve.sh": `# varies placement\nexec ../port-${copy} ${extra} "$1"\n`,
      });
      return `--external=${folder}`;
    });
    results.push(
      await compare(`sensitivity-${experiment}`, [
        ...[INSTANCE, "--benchmark=2-opt", ...externals, "--impl=original,more"],
        ...["--baseline=original", `--seed=${experiment}`, "--budget=58"],
      ]),
    );
  }
  const rows = results.flatMap(({ rows }) => rows), wanted = 1 + EXTRA_PERCENT / 100;
  const right = rows.filter((row) =>
    isCalledDifferent(row) && Math.abs(row.ratio - wanted) <= 0.01
  );
  const longest = Math.max(...results.map(({ seconds }) => seconds));
  console.log(
    `Sensitivity: ${right.length} of ${rows.length} told them apart and found 2% to 4% more, in at ` +
      `most ${longest.toFixed(0)} s: ${rows.map(({ ratio }) => percent(ratio)).join(" ")}`,
  );
}
