// An external implementation on a node of a cluster. The submitting machine has built it, and the
// nodes share its folder.
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../../base/system/files.ts";
import { instructionSet } from "../../base/system/machine.ts";
import { scratchFolder } from "../../base/system/scratch.ts";
import { NATIVE_FLAG } from "../ports/toolchain.ts";
import { BUILD_SCRIPT, externalRunner } from "./external.ts";
import type { Runner } from "./runner.ts";

/** Code that was built for another kind of processor, `builtOn`, is built again in a private copy. */
export function externalOnNode(name: string, folder: string, builtOn: string): Runner {
  const script = join(folder, BUILD_SCRIPT);
  const isNative = existsSync(script) &&
    NATIVE_FLAG.test(readText(script).replace(/^\s*#.*/gm, ""));
  if (!isNative || builtOn === instructionSet()) return externalRunner(name, folder, false);
  const copy = Deno.makeTempDirSync({ dir: scratchFolder() });
  cpSync(folder, copy, { recursive: true });
  return externalRunner(name, copy, true);
}
