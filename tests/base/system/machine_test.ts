import assert from "node:assert/strict";
import { modelIn } from "../../../lib/base/system/machine.ts";
import { inKibibytes } from "../../../lib/languages/worker/clock.ts";
import { execute, temporary } from "../../support/cli.ts";
import { ROOT } from "../../support/data.ts";

Deno.test("ARM processors are told apart by their parts", () => {
  const core = (part: string) =>
    `processor\t: 0\nFeatures\t: fp asimd\nCPU implementer\t: 0x41\nCPU part\t: ${part}\n\n`;
  assert.equal(modelIn(core("0xd0c") + core("0xd0c")), "ARM, maker 0x41, part 0xd0c");
  assert.equal(modelIn(core("0xd40") + core("0xd05")), "ARM, maker 0x41, part 0xd05 and 0xd40");
  assert.equal(modelIn("cpu family\t: 6\nmodel name\t: Xeon Gold\ncpu MHz\t: 2000\n"), "Xeon Gold");
});

Deno.test("a peak in bytes is told from one in kibibytes", () => {
  const resident = 40 * 2 ** 20;
  assert.deepEqual([50 * 2 ** 20, 50 * 2 ** 10].map((peak) => inKibibytes(peak, resident)), [
    51_200,
    51_200,
  ]);
});

Deno.test("where the system calls itself Windows, measuring points to WSL", async () => {
  const script = `const { main } = await import("./lib/cli/main.ts");
    Object.defineProperty(Deno, "build", { value: { ...Deno.build, os: "windows" } });
    Deno.exit(await main(["run"]));`;
  const { code, stderr } = await execute([Deno.execPath(), "eval", script], { cwd: ROOT });
  assert.deepEqual([code, /within WSL/.test(stderr)], [2, true]);
});

Deno.test("where the system calls itself macOS, inactive pages count as available", async () => {
  using folder = temporary();
  folder.write(
    "vm_stat",
    `#!/bin/sh
echo 'Mach Virtual Memory Statistics: (page size of 16384 bytes)
Pages free:                                 100.
Pages active:                            400000.
Pages inactive:                            2000.
Pages speculative:                           30.
Pages wired down:                         90000.'`,
    0o755,
  );
  const script = `const { availableMemoryKib } = await import("./lib/base/system/memory.ts");
    Object.defineProperty(Deno, "build", { value: { ...Deno.build, os: "darwin" } });
    Deno.readTextFileSync = () => "";
    console.log(String(availableMemoryKib()));`;
  const { stdout } = await execute([Deno.execPath(), "eval", script], {
    cwd: ROOT,
    env: { PATH: folder.path() },
  });
  assert.equal(Number(stdout), 2130 * 16);
});
