// What `list` and the report say about bounds checks, and whether the variants do as they say.
import assert from "node:assert/strict";
import { join } from "node:path";
import { versionTable } from "../../../lib/languages/report/tables/machine_tables.ts";
import { findBuiltIn, findRecipe } from "../../../lib/languages/runners/built_in.ts";
import { brouteOk, succeed, temporary } from "../../support/cli.ts";
import { ROOT } from "../../support/data.ts";
import { testNeeding } from "../../support/needs.ts";
import { HEADER, lines, setOf } from "../../support/rows.ts";

const RUST = { rustc: await findBuiltIn("rust") !== undefined };
const JULIA = { julia: await findBuiltIn("julia") !== undefined };

testNeeding(
  RUST,
  "slow: rust's kernels check their indices, and rust-unchecked's do not",
  async () => {
    using folder = temporary();
    const checksOf = async (name: string) => {
      const build = (await findRecipe(name))!.build!(join(ROOT, "lib/languages/ports/rust"));
      await succeed([...build.slice(0, -1), folder.path(`${name}.ll`), "--emit=llvm-ir"]);
      const code = folder.read(`${name}.ll`);
      // A check that fails says in which file it stands, so the program holds that file's name.
      return {
        count: code.match(/call .*panic_bounds_check/g)!.length,
        inMatrix: code.includes("matrix.rs"),
      };
    };
    const [checked, unchecked] = await Promise.all(["rust", "rust-unchecked"].map(checksOf));
    assert.deepEqual([checked.inMatrix, unchecked.inMatrix], [true, false]);
    // Those that remain are in the code that reads and prepares an instance.
    assert.ok(5 * unchecked.count < checked.count, `${unchecked.count} of ${checked.count} remain`);
  },
);

testNeeding(JULIA, "slow: julia-checked ignores our @inbounds, and julia obeys it", async () => {
  const probe = `script = ARGS[1]
empty!(ARGS)
include(script)
using InteractiveUtils
for kernel in (two_opt_once!, or_opt_once!)
    code = sprint(code_llvm, kernel, Tuple{FlatGrid{Int32},Tour})
    println(occursin(r"bounds_?error"i, code))
end`;
  const hasChecks = async (name: string) => {
    const command = (await findRecipe(name))!.command(join(ROOT, "lib/languages/ports/julia"));
    return (await succeed(command.toSpliced(-2, 0, "-e", probe))).stdout;
  };
  assert.deepEqual(
    await Promise.all(["julia", "julia-checked"].map(hasChecks)),
    ["false\nfalse\n", "true\ntrue\n"],
  );
});

Deno.test("slow: the table of versions says who checks bounds, where that is known", () => {
  const checksIn = (text: string) => {
    const { columns, rows } = versionTable(setOf(text));
    const column = columns.findIndex(({ title }) => title === "bounds checks");
    return Object.fromEntries(rows.map((row) => [row[0], row[column]]));
  };
  const cases = [
    ["cpp", "like-for-like", "g++ 12", "no"],
    ["cpp@clang++", "like-for-like", "clang++ 14 -march=native", "no"],
    ["rust", "like-for-like", "rustc 1.95", "yes"],
    ["rust-unchecked", "like-for-like", "rustc 1.95", "no"],
    ["julia-checked", "like-for-like", "julia 1.12", "yes"],
    ["ts-tuned", "tuned", "deno 2.9", "memory only"],
    ["julia", "like-for-like", "julia 1.12 --check-bounds=yes", "see version"],
    ["numba", "like-for-like", "numba 0.56 NUMBA_BOUNDSCHECK=1", "see version"],
    ["go@go -gcflags=-B", "like-for-like", "go 1.26 -gcflags=-B", "see version"],
    ["java", "external", "mine", "not known"],
  ];
  const rows = cases.map(([name, track, version]) =>
    `${name},L,flat,${version},lns,i0,20,10,-7,1,${track},h1\n`
  );
  assert.deepEqual(
    checksIn(`${HEADER.trim()},track,instance_hash\n${rows.join("")}`),
    Object.fromEntries(cases.map(([name, , , checks]) => [name, checks])),
  );
  // In the paper's files, this name stands for the author's program.
  assert.deepEqual(checksIn(HEADER + lines("julia", [1])), { julia: "not known" });
});

Deno.test("slow: list gives each language and its bounds checks, within 100 columns", async () => {
  const env = { PATH: "", JAVA_HOME: "", DOTNET: "", JULIA: "" };
  const { stdout } = await brouteOk(["list"], { env });
  assert.match(stdout, /^csharp +like-for-like +all +C# +yes +missing$/m);
  assert.match(stdout, /^julia +like-for-like +all +Julia +no +missing$/m);
  assert.match(stdout, /^ts-tuned +tuned +all +TypeScript +memory only +deno /m);
  assert.match(
    stdout,
    /^java-static .* 2-opt, Or-opt, +Java .*\n +lns, granular,\n +time-windows, sisr$/m,
  );
  assert.match(stdout, /^track: like-for-like code [^]*^bounds checks: whether /m);
  assert.deepEqual(stdout.split("\n").filter((line) => line.length > 100), []);
});
