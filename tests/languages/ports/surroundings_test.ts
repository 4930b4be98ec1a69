// The user's folder, variables and saved settings must not put a figure under a false label.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { findProgram } from "../../../lib/base/system/programs.ts";
import {
  assertRefused,
  broute,
  brouteOk,
  type Options,
  succeed,
  type Temporary,
  temporary,
} from "../../support/cli.ts";
import { records } from "../../support/data.ts";
import { UNIFORM_20 } from "../../support/externals.ts";
import { programs, testNeeding } from "../../support/needs.ts";
import { allVerified } from "../../support/phrases.ts";

const LNS = ["run", UNIFORM_20, "--benchmark=lns", "--format=csv", "--impl"];

async function versionOf(implementation: string, options: Options) {
  return records((await brouteOk([...LNS, implementation], options)).stdout)[0].version;
}

/** The bytes of each program in the test's cache, as text. */
function builtPrograms(folder: Temporary) {
  return readdirSync(folder.path("cache")).map((key) => folder.read(`cache/${key}/port`));
}

testNeeding(
  programs("rustup", "/usr/bin/rustc"),
  "slow: the Rust that is named is the one that built",
  async () => {
    using folder = temporary();
    const say = async (...command: string[]) => (await succeed(command)).stdout.trim();
    const rustc = join(dirname(findProgram("rustup")!), "rustc");
    const env = { RUSTUP_HOME: folder.path("rustup"), BROUTE_CACHE: folder.path("cache") };
    Deno.mkdirSync(folder.path("rustup/toolchains"), { recursive: true });
    Deno.symlinkSync(
      await say(rustc, "--print", "sysroot"),
      folder.path("rustup/toolchains/usual"),
    );
    Deno.symlinkSync("/usr", folder.path("rustup/toolchains/debian"));
    folder.write(
      "rustup/settings.toml",
      'version = "12"\ndefault_toolchain = "usual"\n[overrides]\n',
    );
    folder.write("project/rust-toolchain.toml", '[toolchain]\nchannel = "debian"\n');
    const number = (await say("/usr/bin/rustc", "--version")).split(" ")[1];
    assert.ok(!(await say(rustc, "--version")).includes(number));

    const label = `rustc ${number} -Copt-level=0`;
    const inProject = { env, cwd: folder.path("project") };
    assert.equal(await versionOf(`rust@${rustc} -Copt-level=0`, inProject), label);
    assert.equal(await versionOf(`rust@${rustc} +debian -Copt-level=0`, { env }), label);
    const namesIt = (program: string) =>
      program.includes(`rustc-${number}`) || program.includes(`rustc version ${number}`);
    assert.deepEqual(builtPrograms(folder).map(namesIt), [true, true]);
  },
);

testNeeding(
  programs("go"),
  "slow: what go env -w saves is in the label, and goes when it is removed",
  async () => {
    using folder = temporary();
    const env = { GOENV: folder.path("settings"), BROUTE_CACHE: folder.path("cache") };
    await succeed(["go", "env", "-w", "GOFLAGS=-gcflags=-N"], { env });
    assert.match(await versionOf("go", { env }), /^go [\d.]+ GOFLAGS=-gcflags=-N$/);
    await brouteOk(["init", folder.path("mine"), "--from=go"], { env });
    const copy = await brouteOk([...LNS, "mine", "--external", folder.path("mine")], { env });
    assert.equal(records(copy.stdout)[0].version, "GOFLAGS=-gcflags=-N");

    await succeed(["go", "env", "-u", "GOFLAGS"], { env });
    assert.match(await versionOf("go", { env }), /^go [\d.]+$/);
    const isUnoptimised = (program: string) => program.includes("-gcflags=-N");
    assert.deepEqual(builtPrograms(folder).map(isUnoptimised).sort(), [false, true]);
  },
);

Deno.test("slow: a go.mod that asks for another Go does not change the label", async () => {
  using folder = temporary();
  // Go 1.21 and later hand over to the version in go.mod, unless they are told to stay.
  const GO = folder.write(
    "go",
    '#!/bin/sh\n[ "$GOTOOLCHAIN" = local ] && echo go version go1.21.0 || echo go version go1.25.0\n',
    0o755,
  );
  assert.match((await brouteOk(["list"], { env: { GO } })).stdout, /^go .* go 1\.21\.0$/m);
});

const PROJECT_SETTINGS = { VERSION: "latest", PLATFORM: "linux/amd64", TargetName: "other" };

testNeeding(
  programs("dotnet"),
  "slow: C# is built by the SDK that is named, whatever is around",
  async () => {
    using folder = temporary();
    // The real installation, beside a newer SDK that cannot build.
    const home = dirname(Deno.realPathSync(findProgram("dotnet")!));
    const number = (await succeed(["dotnet", "--version"])).stdout.trim();
    const DOTNET = folder.write("net/dotnet", Deno.readFileSync(join(home, "dotnet")), 0o755);
    folder.write("net/sdk/99.0.100/dotnet.dll", "");
    for (const part of ["host", "shared", "packs", `sdk/${number}`]) {
      Deno.symlinkSync(join(home, part), folder.path("net", part));
    }
    folder.write("project/global.json", JSON.stringify({ sdk: { version: number } }));
    folder.write("other/global.json", JSON.stringify({ sdk: { version: "6.0.100" } }));
    folder.write("other/Directory.Build.rsp", "-p:TargetName=other");
    const env = { ...PROJECT_SETTINGS, DOTNET, BROUTE_CACHE: folder.path("other/cache") };
    assert.equal(
      await versionOf("csharp", { env, cwd: folder.path("project") }),
      `.NET SDK ${number}`,
    );
  },
);

testNeeding(programs("javac"), "slow: a flag that Java refuses is refused", async () => {
  const typo = "-XX:+UseParalelGC", message = /Unrecognized VM option 'UseParalelGC'/;
  await assertRefused([...LNS, `java@java ${typo}`], message);
  await assertRefused([...LNS, "java@java -XX:+UseSerialGC -XX:+UseG1GC"], /garbage collectors/);
  using folder = temporary();
  const env = { JAVA_TOOL_OPTIONS: typo, TMPDIR: folder.path() };
  const { code, stdout, stderr } = await broute([...LNS, "java"], { env });
  assert.match(stderr, /^java could not be built .*Unrecognized VM option/m);
  assert.deepEqual([code, records(stdout)], [1, []]);
});

testNeeding(
  programs("javac", "node"),
  "slow: a runtime's log is kept apart from the answers",
  async () => {
    using folder = temporary();
    // So small a space for new objects is collected in mid-run.
    const java = "java -XX:+UseSerialGC -Xmn2m";
    const logging = `${java} -verbose:gc -XX:+PrintCompilation`;
    await brouteOk(["init", folder.path("mine"), `--from=java@${java} -Xlog:gc`]);
    const { stdout, stderr } = await brouteOk([
      ...["compare", UNIFORM_20, "--benchmark=espprc", "--cold", "--repeat=1"],
      ...[`--impl=java@${logging},ts-node@node --trace-gc,mine`, "--external", folder.path("mine")],
      ...["--out", folder.path("out")],
    ]);
    assert.match(stdout, allVerified(3));
    const logs = [...stderr.matchAll(/besides its answers is kept in (.*)/g)]
      .map(([, path]) => /Pause Young|Scavenge/.test(Deno.readTextFileSync(path)));
    assert.deepEqual(logs, [true, true, true]);
  },
);
