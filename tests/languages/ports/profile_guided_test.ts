// A build that ignored its profile would give the same checksums. But a compiler that reads one puts
// the functions that ran often in the section .text.hot, and those that never ran in .text.unlikely.
import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { findBuiltIn, findRecipe } from "../../../lib/languages/runners/built_in.ts";
import { stageInstance } from "../../../lib/languages/runners/staging.ts";
import { generateInstance, parseInstance } from "../../../mod.ts";
import { brouteOk, execute, succeed, type Temporary, temporary } from "../../support/cli.ts";
import { programs, testNeeding } from "../../support/needs.ts";

/** It compiles at once, unlike the port. The first letter of the benchmark chooses a function. */
const SMALL_PROGRAM = `volatile int sink;
extern "C" [[gnu::noinline]] void on_g(int i) { if (i % 3) sink = i; }
extern "C" [[gnu::noinline]] void on_s(int i) { if (i % 5) sink = -i; }
int main(int, char** argv) {
  for (int i = 0; i < 100000; i++) {
    if (argv[1][0] == 'g') on_g(i);
    if (argv[1][0] == 's') on_s(i);
  }
}`;

async function smallCopy(folder: Temporary, command: string) {
  await brouteOk(["init", folder.path("copy"), "--from", `cpp-pgo@${command}`]);
  folder.write("copy/main.cpp", SMALL_PROGRAM);
  return folder.path("copy/build.sh");
}

async function lineOf(symbol: string, file: string) {
  const { stdout } = await succeed(["objdump", "-t", file]);
  return stdout.split("\n").find((line) => line.endsWith(` ${symbol}`))!;
}

for (const compiler of ["g++", "clang++"]) {
  testNeeding(
    programs(compiler, "objdump", ...compiler === "clang++" ? ["llvm-profdata"] : []),
    `slow: with ${compiler}, a copy of cpp-pgo is arranged by its latest training alone`,
    async () => {
      using folder = temporary();
      const build = await smallCopy(folder, compiler), script = folder.read("copy/train.sh");
      const trainOn = async (benchmark: string) => {
        const others = new RegExp(`^train (?!${benchmark} ).*$`, "gm");
        folder.write("copy/train.sh", script.replace(others, ""));
        await succeed([build], { env: { GCOV_PREFIX: folder.path("elsewhere") } });
        if (compiler === "g++") {
          await succeed(["g++", "-c", "port.s"], { cwd: folder.path("copy") });
        }
        const lines = ["on_g", "on_s"].map((name) => lineOf(name, folder.path("copy/port.o")));
        return (await Promise.all(lines)).map((line) => /\.text\.(\w+)/.exec(line)?.[1]);
      };
      assert.deepEqual(await trainOn("granular"), ["hot", "unlikely"]);
      assert.deepEqual(await trainOn("sisr"), ["unlikely", "hot"]);

      const offsets = ["port", "port-1", "port-2", "port-3"].map(async (program) =>
        parseInt(await lineOf("on_s", folder.path("copy", program)), 16) % 64
      );
      assert.equal(new Set(await Promise.all(offsets)).size, 4);
    },
  );
}

testNeeding(
  programs("g++"),
  "slow: cpp-pgo has hot code, and cpp has none",
  async () => {
    const instance = stageInstance({
      name: "test",
      instance: generateInstance({ n: 5, seeds: 1 }),
    });
    const hasHotCode = async (name: string) => {
      const job = { benchmark: "lns", instance, untimedPasses: 0, labelMegabytes: 512 } as const;
      const server = (await findBuiltIn(name))!.serve(job);
      await server.solve({ first: 0, count: 1 }).finally(() => server.close());
      const assembly = join(dirname(server.transcript!.command[0]), "port.s");
      return Deno.readTextFileSync(assembly).includes(".text.hot");
    };
    assert.deepEqual(await Promise.all(["cpp-pgo", "cpp"].map(hasHotCode)), [true, false]);
  },
);

testNeeding(
  programs("clang++"),
  "slow: a profile-guided build says which tool it lacks",
  async () => {
    const causeOf = async (command: string, env = {}) => {
      using folder = temporary();
      const { code, stderr } = await execute([await smallCopy(folder, command)], { env });
      assert.equal(code, 1);
      return stderr.split("\n")[0];
    };
    const lacksRuntime = /profile runtime/;
    const cause = await causeOf("clang++ -resource-dir=absent");
    assert.match(cause, lacksRuntime);
    assert.match(cause, /^error: .* needs the compiler's .* Install compiler-rt/);
    assert.match(
      await causeOf("clang++", { LLVM_PROFDATA: "absent" }),
      /^error: .* needs llvm-profdata, and absent was not found\. Install/,
    );
    assert.match(
      await causeOf("clang++", { LLVM_PROFDATA: "false" }),
      /^error: false cannot read the counts from training\. Install .* own version/,
    );
    assert.doesNotMatch(await causeOf("clang++ -labsent"), lacksRuntime);
  },
);

testNeeding(
  programs("g++"),
  "slow: training is always on the same instances, of its own",
  async () => {
    const [first, second] = [await findRecipe("cpp-pgo"), await findRecipe("cpp-pgo")];
    assert.deepEqual(first!.sources, second!.sources);
    const files = Object.entries(first!.sources).filter(([name]) => name.startsWith("training/"));
    assert.equal(files.length, 2);
    // Generated points are whole numbers, so their distances are near 100 times the root of one.
    const isGenerated = (distance: number) =>
      Math.abs(100 * Math.sqrt(Math.round((distance / 100) ** 2)) - distance) < 5;
    assert.ok(generateInstance({ n: 150, seeds: 0 }).distances.every(isGenerated));
    for (const [name, text] of files) {
      const { distances } = parseInstance(text, { name });
      assert.ok(!distances.every(isGenerated), name);
    }
  },
);
