// What a report says of the tools is held against what the tools were really asked.
import assert from "node:assert/strict";
import { findProgram, shellWord } from "../../../lib/base/system/programs.ts";
import { inForce } from "../../../lib/languages/ports/toolchain.ts";
import { brouteOk, temporary } from "../../support/cli.ts";
import { UNIFORM_20 } from "../../support/externals.ts";
import { programs, testNeeding } from "../../support/needs.ts";

/** Each implementation's tools, and the options without which its times would mislead. */
const CASES: Record<string, { tools: string[]; needed?: string[] }> = {
  "cpp": { tools: ["g++"], needed: ["-O3"] },
  "rust": { tools: ["rustc"], needed: ["-Copt-level=3", "-Ccodegen-units=1"] },
  "java": { tools: ["java", "javac"], needed: ["-XX:-UseDynamicNumberOfCompilerThreads"] },
  "csharp": { tools: ["dotnet"], needed: ["--configuration=Release"] },
  "go": { tools: ["go"] },
  "julia": { tools: ["julia"] },
  "pypy": { tools: ["pypy3"] },
  "ts-node": { tools: ["node"] },
};
const TOOLS = Object.values(CASES).flatMap(({ tools }) => tools);
/** Options that say only where things are, or keep the user's surroundings out. */
const NEUTRAL =
  /^(-o|-c|-S|-Wa,--defsym,broute_shift=\d+|-DPADDING=\d+|-Wl,-u,broute_padding|-Clinker=.*|-cp|-B|--output=.*|--startup-file=no|--disable-build-servers|-noAutoResponse|-p:ImportDirectory.*)$/;
const optionsAmong = (words: string[]) =>
  words.filter((word) => word.startsWith("-") && !NEUTRAL.test(word)).sort();

testNeeding(
  programs(...TOOLS),
  "slow: a report prints the flags that were used, and no others",
  async () => {
    using folder = temporary();
    for (const tool of TOOLS) {
      const log = shellWord(folder.path(`${tool}.log`)), real = shellWord(findProgram(tool)!);
      const script = `#!/bin/sh\nprintf '%s\\0' "$PWD" "$@" "#end" >>${log}\nexec ${real} "$@"\n`;
      folder.write(`bin/${tool}`, script, 0o755);
    }
    const env = {
      PATH: `${folder.path("bin")}:${Deno.env.get("PATH")}`,
      JAVA_HOME: folder.path(),
      BROUTE_CACHE: folder.path("cache"),
    };
    await brouteOk([
      ...["compare", UNIFORM_20, "--benchmark=lns", "--cold", "--repeat=1", "--out=out"],
      `--impl=${Object.keys(CASES)}`,
    ], { env, cwd: folder.path(), hasReport: true });
    const methods = folder.read("out/methods.txt").replace(/\s+/g, " ");

    for (const [name, { tools, needed = [] }] of Object.entries(CASES)) {
      const printed = new RegExp(` ${name} \\((.*?)\\)`).exec(methods)![1].split(" ");
      const calls = tools.flatMap((tool) => folder.read(`${tool}.log`).split("#end\0"))
        .map((call) => call.split("\0"));
      const work = calls.filter((words) => words.some((word) => word.startsWith(env.BROUTE_CACHE)));
      assert.ok(work.length > 0, name);
      assert.deepEqual(optionsAmong(printed), [...new Set(optionsAmong(work.flat()))], name);
      assert.deepEqual(needed.filter((flag) => !printed.includes(flag)), [], name);
      // A version manager chooses the tool by the folder. .NET's is pinned by a file instead.
      if (name !== "csharp") assert.ok(work.every(([cwd]) => cwd === folder.path()), name);
    }
  },
);

Deno.test("slow: a flag of ours that the user overrules is not printed", () => {
  assert.deepEqual(inForce(["-std=c++17", "-O3"], ["-O1"]), ["-std=c++17"]);
  assert.deepEqual(inForce(["-O3"], ["-Xlinker", "-O1", "-Wl,-O1"]), ["-O3"]);
  assert.deepEqual(inForce(["-Copt-level=3", "-Cpanic=abort"], ["-C", "opt-level=1"]), [
    "-Cpanic=abort",
  ]);
  assert.deepEqual(inForce(["-XX:-One", "-XX:+Two"], ["-XX:+One"]), ["-XX:+Two"]);
});
