// Externals with serve.sh, whose times are invented and whose faults a test chooses.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { shellWord } from "../../lib/base/system/programs.ts";
import type { Temporary } from "./cli.ts";
import { records, ROOT } from "./data.ts";
import { UNIFORM_20 } from "./externals.ts";

const PROGRAM = join(import.meta.dirname!, "fake_server.ts");

/** The code is the body of a function of `request`, which may change its `checksum` and `time`. */
export function server(folder: Temporary, name: string, code = "") {
  folder.write(`${name}/behaviour.js`, code);
  const words = [
    Deno.execPath(),
    "run",
    "-A",
    "--no-lock",
    "--config",
    join(ROOT, "deno.json"),
    PROGRAM,
  ];
  folder.write(`${name}/serve.sh`, `exec ${words.map(shellWord).join(" ")} "$@"\n`);
  return ["--external", folder.path(name)];
}

/** The process ids of a server's starts. */
export function startsOf(folder: Temporary, name: string) {
  return existsSync(folder.path(name, "starts"))
    ? folder.read(`${name}/starts`).trim().split("\n")
    : [];
}

/** A comparison of servers on 2-opt, with the first as the baseline. */
export function compareServers(
  folder: Temporary,
  codes: Record<string, string>,
  file = UNIFORM_20,
) {
  const names = Object.keys(codes);
  return [
    ...["compare", file, "--benchmark", "2-opt", "--impl", names.join(), "--baseline", names[0]],
    ...Object.entries(codes).flatMap(([name, code]) => server(folder, name, code)),
    ...["--out", folder.path("out")],
  ];
}

export function steadyRow(folder: Temporary, name: string) {
  return records(folder.read("out/steady.csv")).find((row) => row.implementation === name)!;
}
