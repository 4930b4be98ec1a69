import assert from "node:assert/strict";
import { join } from "node:path";
import { assertRefused, broute, brouteOk, temporary } from "../../support/cli.ts";
import { CASES, records } from "../../support/data.ts";
import { UNIFORM_20 } from "../../support/externals.ts";
import { programs, testNeeding } from "../../support/needs.ts";
import { CYCLES } from "../../support/phrases.ts";

const LNS = ["run", UNIFORM_20, "--benchmark", "lns", "--format", "csv", "--impl"];
const NO_TOOLS = {
  PATH: "",
  JAVA_HOME: "",
  PYTHON: "none",
  PYPY: "",
  CXX: "",
  RUSTC: "",
  JULIA: "",
  DOTNET: "",
  GO: "",
};

Deno.test("slow: a missing toolchain is skipped with a line, unless it was asked for by name", async () => {
  const { stdout, stderr } = await brouteOk([...LNS, "all"], { env: NO_TOOLS });
  assert.match(stderr, /^Skipping rust, rust-unchecked: install rustc/m);
  assert.deepEqual(records(stdout).map((row) => row.implementation), [
    "ts",
    "ts-nested",
    "ts-static",
    "ts-tuned",
  ]);
  await assertRefused([...LNS, "ts,rust"], /"rust": its toolchain is missing: install/, {
    env: NO_TOOLS,
  });
  const listed = (await brouteOk(["list"], { env: NO_TOOLS })).stdout;
  assert.match(listed, /^rust +like-for-like +\S.* +missing$/m);
  assert.match(listed, /^To run rust, rust-unchecked: install rustc/m);
  assert.match(listed, /^ts-tuned +tuned +all.* +deno \d/m);
});

testNeeding(
  programs("g++", "clang++"),
  "slow: two compilers and flag sets run side by side",
  async () => {
    const env = { CXX: "clang++", CXXFLAGS: "-O1" };
    const { stdout } = await brouteOk([...LNS, "cpp,cpp@g++ -O0"], { env });
    const [first, second] = records(stdout);
    assert.match(first.version, /^clang\+\+ [\d.]+ -O1$/);
    assert.match(second.version, /^g\+\+ [\d.]+ -O1 -O0$/);
    assert.deepEqual([second.implementation, second.checksum], ["cpp@g++ -O0", "1559028"]);
  },
);

testNeeding(
  programs("g++"),
  "slow: processes that build at once end with one build, which is reused",
  async () => {
    using folder = temporary();
    const log = folder.path("log");
    const compiler = folder.write("cxx", `#!/bin/sh\necho "$1" >>'${log}'\nexec g++ "$@"\n`, 0o755);
    const env = { BROUTE_CACHE: folder.path("cache"), CXX: compiler, CXXFLAGS: "-O0" };
    await Promise.all([1, 2, 3].map(() => brouteOk([...LNS, "cpp"], { env })));
    assert.equal([...Deno.readDirSync(env.BROUTE_CACHE)].length, 1);
    Deno.removeSync(log);
    await brouteOk([...LNS, "cpp"], { env });
    assert.equal(folder.read("log"), "--version\n");
  },
);

testNeeding(
  programs("g++"),
  "slow: a failed build is reported, and the others still run",
  async () => {
    const { code, stdout, stderr } = await broute([...LNS, "cpp@g++ --no-such-flag,ts"]);
    assert.match(stderr, /could not be built .*--no-such-flag/);
    assert.deepEqual([code, records(stdout).map((row) => row.implementation)], [1, ["ts"]]);
  },
);

Deno.test("slow: no implementation hangs where 2-opt cycles, or outgrows the label limit", async () => {
  const all = ["--impl", "all", "--format", "csv"];
  const cycling = await broute([
    "run",
    join(CASES, "asymmetric-10.txt"),
    "--benchmark",
    "2-opt",
    ...all,
  ]);
  assert.match(cycling.stderr.match(/2-opt on asymmetric-10.txt: .*/)![0], CYCLES);
  assert.deepEqual([cycling.code, records(cycling.stdout)], [2, []]);

  const labels = ["--benchmark", "espprc,espprc-index", "--label-memory", "1", "--seeds", "1"];
  using folder = temporary();
  await brouteOk(["generate", "--n", "130", "--seeds", "1", "--out", folder.path("large.txt")]);
  const large = await broute(["run", folder.path("large.txt"), ...labels, ...all]);
  assert.match(large.stderr, /outgrew the memory limit .*\(1 MB\): raise it with --label-memory/);
  // The tuned kernels prune by bounds, and so stay within the limit.
  const plainRows = records(large.stdout).filter(({ track }) => track !== "tuned");
  assert.deepEqual([large.code, plainRows], [2, []]);
});

Deno.test("slow: a toolchain is found through its variable, and not if it is too old", async () => {
  using folder = temporary();
  const versions = async (julia: string, go: string, dotnet: string) => {
    const tool = (name: string, banner: string) =>
      folder.write(name, `#!/bin/sh\necho '${banner}'\n`, 0o755);
    const env = {
      ...NO_TOOLS,
      JULIA: tool("j", `julia version ${julia}`),
      GO: tool("g", `go version go${go} linux/amd64`),
      DOTNET: tool("d", `6.0.100 [/sdk]\n${dotnet} [/sdk]`),
    };
    const { stdout } = await brouteOk(["list"], { env });
    return ["julia", "go", "csharp"].map((name) =>
      new RegExp(`^${name} .*  ([^ :][^:\\n]*)`, "m").exec(stdout)![1]
    );
  };
  assert.deepEqual(await versions("1.11.2", "1.23.4", "10.0.100"), [
    "julia 1.11.2",
    "go 1.23.4",
    ".NET SDK 10.0.100",
  ]);
  assert.deepEqual(await versions("1.4.2", "1.9.7", "7.0.400"), ["missing", "missing", "missing"]);
});

testNeeding(
  programs("/usr/bin/rustc"),
  "slow: the Rust port builds with the distribution's own compiler",
  async () => {
    const { stdout } = await brouteOk([...LNS, "rust@/usr/bin/rustc -Copt-level=0"]);
    assert.equal(records(stdout)[0].checksum, "1559028");
  },
);

Deno.test("slow: a default implementation that cannot be built is skipped with a note", async () => {
  using folder = temporary();
  const RUSTC = folder.write(
    "rustc",
    '#!/bin/sh\n[ "$1" = --version ] && echo rustc 1.20.0 && exit\necho "error: too old" >&2; exit 1\n',
    0o755,
  );
  const args = [
    "compare",
    UNIFORM_20,
    "--benchmark=lns",
    "--cold",
    "--repeat=1",
    "--out",
    folder.path("out"),
  ];
  const { stderr } = await brouteOk(args, { env: { ...NO_TOOLS, RUSTC } });
  assert.match(stderr, /^Skipping rust: rustc 1.20.0 cannot build it: .*too old/m);
});
