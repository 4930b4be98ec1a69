// External implementations of a few lines, whose behaviour a test chooses.
import { join } from "node:path";
import type { Temporary } from "./cli.ts";
import { CASES } from "./data.ts";

/** Its 2-opt checksum is 678, and its lns checksum 1559028. */
export const UNIFORM_20 = join(CASES, "uniform-20.txt");

/** Shell code that prints a row for UNIFORM_20. */
export const printRow = (checksum: number, time = "0.5", version = "v1") =>
  `echo 'own,Shell,flat,${version},'"$2"',uniform-20.txt,20,20,${checksum},${time}'`;

/** Writes an implementation, and gives its folder. */
export function external(folder: Temporary, name: string, script: string) {
  folder.write(`${name}/run_benchmark.sh`, `#!/bin/sh\n${script}\n`, 0o755);
  return folder.path(name);
}

/** Whether a process is running. One that has ended but is not yet reaped is not. */
export function isRunning(pid: string) {
  const { stdout } = new Deno.Command("ps", { args: ["-o", "stat=", "-p", pid] }).outputSync();
  return /^\s*[^Z\s]/.test(new TextDecoder().decode(stdout));
}
