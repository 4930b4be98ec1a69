import { join } from "node:path";
import {
  locate,
  probe,
  type Recipe,
  type Toolchain,
  versionNumber,
  wordsFrom,
} from "../toolchain.ts";
import { SOURCES } from "./sources.generated.ts";

const FLAGS = ["--edition=2021", "-Copt-level=3", "-Ccodegen-units=1", "-Cpanic=abort"];

export const RUST_TOOLCHAIN: Toolchain = {
  install: "install rustc, or set RUSTC",
  isPrecompiled: true,
  async find(command: string[] = wordsFrom("RUSTC") ?? ["rustc"]): Promise<Recipe | undefined> {
    const [compiler, ...ownFlags] = locate(command) ?? [];
    const banner = compiler && await probe([compiler, "--version"]);
    if (!banner) return undefined;
    const flags = [...wordsFrom("RUSTFLAGS") ?? [], ...ownFlags];
    return {
      version: ["rustc", versionNumber(banner), ...flags].join(" "),
      flags: FLAGS.join(" "),
      sources: SOURCES,
      build: [compiler, ...FLAGS, ...flags, "main.rs", "-o", "port"],
      command: (folder) => [join(folder, "port")],
    };
  },
};
