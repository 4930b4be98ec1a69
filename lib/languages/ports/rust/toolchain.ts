import { join } from "node:path";
import { CAN_PAD, linkedCopies, PLACE_SCRIPT, programIn } from "../placement.ts";
import {
  inForce,
  locate,
  probe,
  type Recipe,
  splitAtFlags,
  type Toolchain,
  versionNumber,
  wordsFrom,
} from "../toolchain.ts";
import { SOURCES } from "./sources.generated.ts";

const FLAGS = ["--edition=2021", "-Copt-level=3", "-Ccodegen-units=1", "-Cpanic=abort"];

/** The Rust port, with a `--cfg` option for the part that a variant changes. */
export function rustToolchain(variant?: "unchecked"): Toolchain {
  const switches = variant ? [`--cfg=${variant}`] : [];
  return {
    install: "install rustc, or set RUSTC",
    isPrecompiled: true,
    async find(command: string[] = wordsFrom("RUSTC") ?? ["rustc"]): Promise<Recipe | undefined> {
      const words = locate(command);
      if (!words) return undefined;
      // A launcher such as sccache, and rustup's +toolchain, come before any flag.
      const [compiler, ownFlags] = splitAtFlags(words);
      const banner = await probe([...compiler, "--version"]);
      if (!banner) return undefined;
      const channel = /^rustc [\d.]+(-[\w.]+)/m.exec(banner)?.[1] ?? "";
      const flags = [...wordsFrom("RUSTFLAGS") ?? [], ...ownFlags];
      // The script that makes the copies takes the linker's place, and calls cc.
      const canPlace = CAN_PAD && !flags.some((flag) => /linker(-flavor)?=|^--target/.test(flag));
      return {
        version: ["rustc", versionNumber(banner) + channel, ...flags].join(" "),
        identity: banner,
        flags: inForce(FLAGS, flags),
        sources: SOURCES,
        build: (folder) => [
          ...[...compiler, ...FLAGS, ...switches, ...flags],
          ...canPlace ? [`-Clinker=${join(folder, PLACE_SCRIPT)}`] : [],
          ...[join(folder, "main.rs"), "-o", programIn(folder)],
        ],
        placing: canPlace ? linkedCopies("padding.c", { linker: "cc" }) : undefined,
        command: (folder, copy) => [programIn(folder, copy)],
      };
    },
  };
}
