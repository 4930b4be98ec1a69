// A port that ran its kernel twice would give the same checksum. So a copy of each port is made to
// print a mark whenever it enters 2-opt, and the marks are counted.
import assert from "node:assert/strict";
import { findBuiltIn } from "../../../lib/languages/runners/built_in.ts";
import { brouteOk, succeed, temporary } from "../../support/cli.ts";
import { UNIFORM_20 } from "../../support/externals.ts";
import { testNeeding } from "../../support/needs.ts";

const [SEEDS, MOVES] = [20, 678];
/** A scan for each move, and a last one for each seed that finds none. */
const SCANS = MOVES + SEEDS;

const PROBES: Record<string, [file: string, opening: RegExp, mark: string, expected: number]> = {
  ts: ["languages/kernels/two_opt.ts", /function twoOpt\(.*/, 'console.error("mark");', SEEDS],
  cpp: ["tours.hpp", /bool two_opt_once\(.*/, 'std::fputs("mark\\n", stderr);', SCANS],
  rust: ["tours.rs", /fn two_opt_once\(.*/, 'eprintln!("mark");', SCANS],
  java: ["Tours.java", /long twoOpt\(.*/, 'System.err.println("mark");', SEEDS],
  csharp: ["Tours.cs", /long TwoOpt\(.*\s*\{/, 'System.Console.Error.WriteLine("mark");', SEEDS],
  go: ["tours.go", /func twoOptOnce\(.*/, 'println("mark")', SCANS],
  julia: ["tours.jl", /function two_opt_once!\(.*/, 'println(stderr, "mark")', SCANS],
  python: ["tours.py", /def two_opt_once\(.*/, '    __import__("os").write(2, b"mark\\n")', SCANS],
  cython: ["tours.pyx", /def two_opt\(.*/, '        __import__("os").write(2, b"mark\\n")', SEEDS],
};

for (const [name, [file, opening, mark, expected]] of Object.entries(PROBES)) {
  const needs = { "its toolchain": await findBuiltIn(name) !== undefined };
  testNeeding(needs, `slow: ${name} runs its kernel once for each seed`, async () => {
    using folder = temporary();
    await brouteOk(["init", folder.path("copy"), "--from", name === "cpp" ? "cpp@g++ -O0" : name]);
    const source = folder.read(`copy/${file}`).replace(opening, (line) => `${line}\n${mark}`);
    folder.write(`copy/${file}`, (name === "cpp" ? "#include <cstdio>\n" : "") + source);
    const script = `./build.sh >/dev/null && echo 0 ${SEEDS} | ./serve.sh "$0" 2-opt`;
    const { stdout, stderr } = await succeed(["sh", "-c", script, UNIFORM_20], {
      cwd: folder.path("copy"),
    });
    assert.match(stdout, new RegExp(`^ready\\n${MOVES} `));
    assert.equal(stderr.match(/^mark$/gm)?.length, expected);
  });
}
