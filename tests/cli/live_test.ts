// What compare shows while it measures, and when it is interrupted.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { shellWord } from "../../lib/base/system/programs.ts";
import { BROUTE, brouteOk, start, type Temporary, temporary, until } from "../support/cli.ts";
import { programs, testNeeding } from "../support/needs.ts";
import { UNFINISHED } from "../support/phrases.ts";
import { compareServers } from "../support/servers.ts";

/** `mine` takes twice as long as `base`, and never answers in its launch of the given number. */
function stuckIn(folder: Temporary, launch: number) {
  const mine = `request.time *= 2;
if (request.launch === ${launch}) {
  Deno.writeTextFileSync("stuck", String(Deno.ppid));
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
}`;
  return [...BROUTE, ...compareServers(folder, { base: "", mine }), "--seeds=20"];
}

async function untilStuck(folder: Temporary) {
  await until(
    "it is stuck",
    () => existsSync(folder.path("mine/stuck")) && folder.read("mine/stuck"),
  );
  return Number(folder.read("mine/stuck"));
}

Deno.test("in a pipe, each launch of the solver sends its table to standard error", async () => {
  using folder = temporary();
  const args = compareServers(folder, { base: "", mine: "request.time *= 1 + request.number;" });
  const { stdout, stderr } = await brouteOk([...args.with(3, "sisr,2-opt"), "--seeds=2"]);
  const figures = (text: string) =>
    [...text.matchAll(/^ +mine +(\S+ \(.*?\))/gm)].map(([, one]) => one);
  // The launches have the ratios 2, 3 and 4, whose logarithms have s = 0.348.
  assert.deepEqual(figures(stderr), ["2.00 (1 launch)", "2.45 (2 launches)", "2.88 (1.21–6.85)"]);
  assert.deepEqual(figures(stdout), ["2.88 (1.21–6.85)"]);
});

for (const [signal, status] of [["SIGINT", 130], ["SIGTERM", 143]] as const) {
  Deno.test(`${signal} prints the screen for what is stored, and writes the report`, async () => {
    using folder = temporary();
    const { child, ended } = start(stuckIn(folder, 3));
    await untilStuck(folder);
    child.kill(signal);
    const { code, stdout, stderr } = await ended;
    assert.match(stdout, /^ +mine +2\.00 \(2 launches\)[^]*unfinished: 2 runs to go[^]*^Report: /m);
    assert.match(stdout, UNFINISHED);
    assert.match(stderr, /Interrupted\. The same command resumes from here\.\n$/);
    assert.match(
      folder.read("out/report.html"),
      /mine takes 2\.00 [^.]* base\. There are too few runs/,
    );
    assert.deepEqual([code, folder.read("out/failures.csv").trim().split("\n").length], [
      status,
      1,
    ]);
  });
}

Deno.test("an implementation that has had no launch yet is named", async () => {
  using folder = temporary();
  await brouteOk([...compareServers(folder, { base: "", late: "", mine: "" }), "--repeat=1"]);
  folder.write("out/results.csv", folder.read("out/results.csv").replace(/^late,.*\n/m, ""));
  const { stdout } = await brouteOk(["report", folder.path("out"), "--out", folder.path("out")]);
  assert.match(stdout, /have not had a launch yet: late\.$/m);
});

Deno.test("a second signal stops at once, with no report", async () => {
  using folder = temporary();
  const { child, ended } = start(stuckIn(folder, 2));
  await untilStuck(folder);
  // Opening a pipe that nobody writes to holds the report up for good.
  await start(["mkfifo", folder.path("out/report.html")]).ended;
  const again = setInterval(() => child.kill("SIGINT"), 100);
  const { code } = await child.status.finally(() => clearInterval(again));
  assert.deepEqual([code, (await ended).stdout], [130, ""]);
});

testNeeding(
  programs("script"),
  "on a terminal, the table is drawn over the one before",
  async () => {
    using folder = temporary();
    const args = stuckIn(folder, 3).with(BROUTE.length + 3, "sisr");
    const command = `stty rows 24 cols 100; exec ${args.map(shellWord).join(" ")} --no-report`;
    const { ended } = start(["script", "-qfec", command, folder.path("screen")], {
      env: { TERM: "xterm" },
    });
    const pid = await untilStuck(folder);
    await until(
      "the table is drawn twice",
      () => folder.read("screen").split("2 launches").length > 2,
    );
    const drawn = folder.read("screen"), live = visible(drawn);
    Deno.kill(pid, "SIGINT");
    await ended;
    assert.equal(live.filter((line) => / mine /.test(line)).length, 1);
    assert.match(
      live.join("\n"),
      /mine +2\.00 \(2 launches\).*\n\n\[#*-*\] 2 measurements done.*: whole solver, .*$/,
    );
    // What the terminal echoes for Ctrl-C must not lengthen a line, which could then wrap.
    assert.equal(visible(`${drawn}^C`).at(-1)!.length, live.at(-1)!.length);
    const last = visible(folder.read("screen")).join("\n");
    assert.deepEqual([last.match(/^ +mine /gm)!.length, /measurements done/.test(last)], [
      1,
      false,
    ]);
  },
);

/** The lines that a terminal shows after some output, by the few controls that BROUTE uses. */
function visible(output: string) {
  let lines = [""], row = 0, column = 0;
  // deno-lint-ignore no-control-regex
  for (const [token, count, control] of output.matchAll(/\x1b\[(\d*)(\w)|[^]/gu)) {
    if (control === "A") row -= Number(count);
    else if (control === "K" || control === "J") lines[row] = lines[row].slice(0, column);
    else if (token === "\r") column = 0;
    else if (token === "\n") lines[++row] ??= "";
    else if (!control) {
      lines[row] = lines[row].slice(0, column) + token + lines[row].slice(++column);
    }
    if (control === "J") lines = lines.slice(0, row + 1);
  }
  return lines;
}
