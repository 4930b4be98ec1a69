import assert from "node:assert/strict";
import { digestSources } from "../../../lib/languages/runners/fingerprint.ts";
import { broute, brouteOk, succeed, temporary } from "../../support/cli.ts";
import { UNIFORM_20 } from "../../support/externals.ts";
import { programs, testNeeding } from "../../support/needs.ts";
import { ALL_STORED } from "../../support/phrases.ts";

Deno.test("code and project files count, and what builds and runs leave does not", () => {
  using folder = temporary();
  folder.write(
    "build.sh",
    'git describe >version.h\necho "// $(date)" > "gen/when.c"\ncat a >b.h\n',
  );
  for (const mark of ["obj/project.assets.json", "cm/CMakeCache.txt", "results/failures.csv"]) {
    folder.write(mark, "");
  }
  const counts = (name: string) => {
    const before = digestSources(folder.path(), "build.sh");
    folder.write(name, "new");
    return digestSources(folder.path(), "build.sh") !== before;
  };
  const sources = [
    ...["port.csproj", "Directory.Build.props", "global.json", "Cargo.toml", ".cargo/config.toml"],
    ...["go.mod", "pom.xml", "build.gradle", "CMakeLists.txt", "package.json", "b.h", "Main.hs"],
    "src/main/java/org/example/routing/moves/TwoOpt.java",
  ];
  assert.deepEqual(sources.filter((name) => !counts(name)), []);
  const others = [
    ...[
      "obj/Release/Info.cs",
      "cm/Makefile",
      "results/debug/repeat.sh",
      "target/a.rs",
      ".git/a.sh",
    ],
    ...["version.h", "gen/when.c", "port", "Main.class", "out/port.deps.json", "notes.txt"],
  ];
  assert.deepEqual(others.filter(counts), []);
});

Deno.test("plain sources keep the fingerprint that stored results hold", () => {
  using folder = temporary();
  for (const name of ["serve.sh", "Makefile", "src/a.cpp", "src/a.hpp", "port", "build/b.c"]) {
    folder.write(name, name);
  }
  assert.equal(digestSources(folder.path(), "build.sh"), "ffc9eb91a3494746");
});

testNeeding(
  programs("dotnet", "git"),
  "slow: a C# copy changes with its project, and not with a commit",
  async () => {
    using folder = temporary();
    // The variable is one that MSBuild would take for the project's version.
    const options = { cwd: folder.path(), env: { VERSION: "latest" } };
    const commit = () =>
      succeed([
        ...["git", "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"],
        ...["commit", "--allow-empty", "--message=unrelated"],
      ], options);
    const compare = [
      ...["compare", UNIFORM_20, "--benchmark=lns", "--cold", "--repeat=1", "--out=out"],
      ...["--impl=mine", "--external=mine"],
    ];
    await succeed(["git", "init"], options);
    await brouteOk(["init", "mine", "--from=csharp"], options);
    await brouteOk(compare, options);
    await commit();
    assert.match((await brouteOk(compare, options)).stderr, ALL_STORED);

    const project = folder.read("mine/port.csproj");
    folder.write("mine/port.csproj", project.replace("</Prop", "<Optimize>false</Optimize></Prop"));
    const { code, stderr } = await broute(compare, options);
    assert.match(stderr, /source of mine .*changed/);
    assert.equal(code, 2);
  },
);
